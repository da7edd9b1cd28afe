import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '../harness/test.js';

const SCRIPT = `
  const { Bitmap } = await import('detent/image');
  try { console.log(new Bitmap(1, 1).clear('red').pixels().join()); } catch (error) { console.log(error.message); }
  await Bitmap.load(new TextEncoder().encode('<svg/>')).then(({ width }) => console.log(width), (error) => console.log(error.message));`;

const runIn = (cwd) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', SCRIPT], { cwd, encoding: 'utf8', env: {} })
    .trim()
    .split('\n');

test('Node gets the native canvas, or is told at first use what to install', () => {
  expect(runIn('.')).toEqual(['255,0,0,255', '300']);
  const bare = mkdtempSync(join(tmpdir(), 'detent-'));
  try {
    for (const path of ['package.json', 'dist', 'node_modules/image-dimensions'])
      cpSync(path, join(bare, path), { recursive: true });
    expect(runIn(bare)).toEqual(Array(2).fill(expect.stringContaining('npm install @napi-rs/canvas')));
  } finally {
    rmSync(bare, { recursive: true });
  }
});

test('a browser bundle does not reach for it', async ({ driver }) => {
  await driver.open('image.html');
  const scripts = readdirSync('.cache/site/assets').map((file) => readFileSync(`.cache/site/assets/${file}`, 'utf8'));
  const withBitmap = scripts.filter((script) => script.includes('The bitmap has been disposed'));
  expect(withBitmap).not.toEqual([]);
  expect(withBitmap.filter((script) => /@napi-rs|node:fs/.test(script))).toHaveLength(0);
});
