import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { NPM_FLAGS, run } from './harness/shell.js';
import { expect, outside, test } from './harness/test.js';

const filesOf = (app) => readdirSync(outside(app, 'node_modules/detent/dist'), { recursive: true }).sort();

test('an install from a git URL builds the same files, and brings in no framework', async () => {
  // A repository of the files as they are now, committed or not.
  const files = (await run('git ls-files -z --cached --others --exclude-standard', '.')).split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, outside('repository', file));
  const author = '-c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false';
  await run(`git init -q && git add -A && git ${author} commit -qm Test`, outside('repository'));

  const app = outside('from-git');
  mkdirSync(app);
  writeFileSync(`${app}/package.json`, '{ "private": true }');
  await run(`npm install "git+${pathToFileURL(outside('repository'))}" ${NPM_FLAGS}`, app);

  expect(filesOf('from-git')).toEqual(filesOf('apps'));
  expect(await run(`node -e "import('detent').then((all) => console.log(typeof all.SliderElement))"`, app)).toBe(
    'function\n',
  );
  for (const name of ['react', 'vue', 'svelte', '@napi-rs/canvas'])
    expect(existsSync(`${app}/node_modules/${name}`), name).toBe(false);
});
