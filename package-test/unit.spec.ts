import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { docSamples } from '../scripts/samples.js';
import { sourceLines } from './harness/manual.js';
import { run } from './harness/shell.js';
import { prepareStack } from './harness/stack.js';
import { expect, test } from './harness/test.js';

const app = prepareStack('unit');

// Jest's configuration is the manual's, and so are the stores' lines and one of the tests.
test.beforeAll(() => {
  const [example, config] = docSamples().filter(
    ({ name, language }) => name.startsWith('testing-') && language === 'js',
  );
  writeFileSync(join(app.folder, 'manual.test.js'), example.code);
  writeFileSync(join(app.folder, 'jest.config.js'), config.code);
  writeFileSync(join(app.folder, 'sources.js'), `export default ${JSON.stringify(sourceLines())};`);
});

// The same test files, with no set-up file, under each runner.
const RUNS = [
  ['Vitest with jsdom', 'vitest run --globals --environment jsdom'],
  ['Vitest with happy-dom', 'vitest run --globals --environment happy-dom'],
  ['Jest with jsdom', 'jest -i --env jsdom'],
  ['Jest with happy-dom', 'jest -i --env @happy-dom/jest-environment'],
  ["Jest's own ESM", 'jest -i --env jsdom --config {}', { NODE_OPTIONS: '--experimental-vm-modules --no-warnings' }],
];

for (const [name, command, env] of RUNS) {
  test(`a user's unit tests pass and log nothing, in ${name}`, async () => {
    const output = await run(`${command} --testTimeout 60000`, app.folder, { NODE_ENV: 'test', NO_COLOR: '1', ...env });
    expect(output).toMatch(/Tests:? +\d+ passed/);
    expect(output).not.toMatch(/stderr|console\.(warn|error)/);
  });
}
