import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { sampleFiles } from '../../e2e/image/sample-files.js';
import { checkFile } from '../../e2e/image/suite/files.js';
import * as library from './node.js';
import { platform } from './platform.js';

const { Bitmap, IconSet } = library;
const samples = await sampleFiles();
const folder = mkdtempSync(join(tmpdir(), 'détent #1 50% '));
for (const { name, bytes } of samples) writeFileSync(join(folder, name), bytes);
afterAll(() => rmSync(folder, { recursive: true }));

test.each(samples)('$name by path and by file URL', async (sample) => {
  const path = join(folder, sample.name);
  for (const source of [path, relative('.', path), pathToFileURL(path), pathToFileURL(path).href]) {
    await checkFile(library, source, sample);
  }
});

test('a file that is too large never reaches the decoder', async () => {
  const decode = vi.spyOn(platform, 'decode');
  for (const { bytes } of samples.filter(({ tooLarge }) => tooLarge)) {
    await expect(Bitmap.load(bytes)).rejects.toThrow(RangeError);
  }
  expect(decode).not.toHaveBeenCalled();
  await Bitmap.load(samples[0].bytes);
  expect(decode).toHaveBeenCalledOnce();
});

test('a picture cut off at any byte is refused', async () => {
  for (const { name, bytes } of samples.filter(({ name }) => /^(plain|progressive|loss|sized)/.test(name))) {
    const needed = name.endsWith('.gif') ? bytes.length - 1 : bytes.length;
    for (let length = 0; length < needed; length++) {
      await expect(Bitmap.load(bytes.subarray(0, length)), `${name} at ${length}`).rejects.toThrow(
        /empty|cut off|not an image/,
      );
    }
  }
});

test('a file with a damaged byte loads or is refused by name', async () => {
  const good = fc.constantFrom(...samples.filter(({ name }) => /^(plain|lossless|sized)/.test(name)));
  const damaged = fc.asyncProperty(good, fc.nat(), fc.nat(255), async ({ bytes }, at, value) => {
    const copy = Uint8Array.from(bytes).fill(value, at % bytes.length, (at % bytes.length) + 1);
    const outcome = await Bitmap.load(copy).then((bitmap) => bitmap.dispose(), String);
    if (outcome) expect(outcome).toMatch(/Cannot load \d+ bytes: \w/);
  });
  await fc.assert(damaged, { seed: 6, numRuns: 200 });
});

test('bytes from another realm are read', async () => {
  const buffer = runInNewContext('Uint8Array.from(bytes).buffer', { bytes: samples[0].bytes });
  expect((await Bitmap.load(buffer)).width).toBe(48);
});

test('an SVG that blends is refused, since the canvas would draw it wrong', async () => {
  const blending = (mode) => Buffer.from(`<svg><rect width="9" height="9" style="mix-blend-mode: ${mode}"/></svg>`);
  await expect(Bitmap.load(blending('multiply'))).rejects.toThrow(/cannot draw its mix-blend-mode/);
  expect((await Bitmap.load(blending('normal'))).pixels()[3]).toBe(255);
});

test('a missing file and a folder are told apart', async () => {
  await expect(Bitmap.load(join(folder, 'absent.png'))).rejects.toThrow(/absent.png": the file was not found/);
  await expect(Bitmap.load(folder)).rejects.toThrow(/it is a folder/);
});

test('icons come from packs, then from the folder of their style, then from the other', async () => {
  const save = async (path, color) => {
    mkdirSync(join(folder, path, '..'), { recursive: true });
    writeFileSync(join(folder, path), Buffer.from(await (await new Bitmap(1, 1).clear(color).encode()).arrayBuffer()));
  };
  await save('dark/both.png', 'red');
  await save('light/both.png', 'lime');
  await save('light/both-large.png', 'blue');
  await save('light/what? #2.png', 'blue');
  await save('dark/packed.png', 'red');
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const icons = new IconSet()
    .addSearchPath(join(folder, 'dark'), 'dark')
    .addSearchPath(pathToFileURL(join(folder, 'light')), 'light')
    .addPack(new Bitmap(1, 1).clear('blue'), [{ name: 'packed', x: 0, y: 0, width: 1 }]);
  const colour = async (name, style) => (await icons.get(name, { style }))?.pixels().slice(0, 3).join();

  expect(await colour('both')).toBe('255,0,0');
  expect(await colour('both.png', 'light')).toBe('0,255,0');
  expect(await colour('both:large', 'light')).toBe('0,0,255');
  expect(await colour('what? #2', 'dark')).toBe('0,0,0');
  expect(await colour('packed')).toBe('0,0,255');
  expect((await Bitmap.load('both.png')).path).toBe(join(folder, 'dark/both.png'));
  await expect(Bitmap.load('absent.png')).rejects.toThrow(
    /"absent.png": the file was not found.*also in .*dark, .*light/,
  );

  expect([await icons.get('packed:huge'), await icons.get('packed:huge')]).toEqual([null, null]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"packed:huge".*have it in medium.*dark.packed-huge.png/)]]);
  await save('late/packed-huge.png', 'lime');
  icons.addSearchPath(join(folder, 'late'));
  expect(await colour('packed:huge')).toBe('0,255,0');
});
