import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { run } from './harness/shell.js';
import { expect, outside, test } from './harness/test.js';

const installed = (file) => outside('apps/node_modules/detent', file);

test('publint finds nothing', async () => {
  expect(await run(`publint run "${outside('detent.tgz')}" --strict`, outside('apps'))).toContain('All good');
});

test('the types resolve for every entry point', async () => {
  const options = '--profile esm-only --no-definitely-typed';
  await run(`attw "${outside('detent.tgz')}" ${options}`, outside('apps'));
});

test("the DOM's own calls know the elements", async () => {
  await run(`tsc -p "${outside('apps/typed')}"`, '.');
});

test('every entry point imports in Node with no DOM, and says nothing', async () => {
  const { exports } = JSON.parse(readFileSync(installed('package.json'), 'utf8'));
  // Angular's own packages load only through its build, which its test runs.
  const modules = Object.keys(exports).filter((path) => !/(\.css|\.json|\/angular)$/.test(path));
  const imports = modules.map((path) => `import 'detent${path.slice(1)}';`);
  writeFileSync(outside('apps/import-all.js'), `${imports.join('\n')}\nconsole.log(typeof document);`);
  expect(await run('node import-all.js', outside('apps'))).toBe('undefined\n');
});

test('the tarball holds the build and no tests, and marks the wrappers for the client', () => {
  expect(readdirSync(installed('.')).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  expect(readdirSync(installed('dist'), { recursive: true }).filter((file) => file.includes('.test.'))).toEqual([]);
  expect(readFileSync(installed('dist/react/index.js'), 'utf8')).toMatch(/^'use client';/);
  expect(readFileSync(installed('dist/bundle.licenses.txt'), 'utf8')).toContain('Apache License');
});

const ALL = ['dt-slider', 'dt-dial', 'dt-pad', 'dt-entry', 'dt-group', 'dt-viewport'];

/** Text that survives minifying and is in one part of the library only. */
const TRACES = {
  'dt-slider': '--dt-glide-duration',
  'dt-dial': 'conic-gradient',
  'dt-pad': 'crosshair',
  'dt-entry': '--dt-placeholder-color',
  'dt-group': 'clearHistory',
  'dt-viewport': '--dt-scrollbar-size',
  prominent: '--dt-upper-color',
  canvas: 'SliderWidget',
  image: 'has been disposed',
};

const PROGRAMS = [
  ["import 'detent';", ALL],
  ["import 'detent/bundle';", [...ALL, 'prominent']],
  ["import 'detent/slider';", ['dt-slider']],
  ["import 'detent/entry';", ['dt-entry']],
  ["import 'detent/dial';", ['dt-dial']],
  ["import 'detent/pad';", ['dt-pad']],
  ["import 'detent/group';", ['dt-group']],
  ["import 'detent/viewport';", ['dt-viewport']],
  ["import 'detent/looks/compact';", ['dt-slider']],
  ["import 'detent/looks/prominent';", ['dt-slider', 'prominent']],
  ["import { Slider } from 'detent/react'; globalThis.used = Slider;", ['dt-slider']],
  ["import { Group, Viewport } from 'detent/react'; globalThis.used = [Group, Viewport];", ['dt-group', 'dt-viewport']],
  ["import { Slider } from 'detent/vue'; globalThis.used = Slider;", ['dt-slider']],
  ["import { SliderWidget } from 'detent/canvas'; globalThis.used = SliderWidget;", ['canvas']],
  ["import { Bitmap } from 'detent/image'; globalThis.used = Bitmap;", ['image']],
  [
    "import 'detent/canvas'; import 'detent/image'; import 'detent/core'; import 'detent/vue'; globalThis.used = 1;",
    [],
  ],
];

test('a production bundle registers what was imported, and drops the rest', async ({ page }) => {
  const input = outside('apps/program.js');
  for (const [program, parts] of PROGRAMS) {
    writeFileSync(input, program);
    const options = { write: false, rolldownOptions: { input } };
    const { output } = await build({ configFile: false, root: outside('apps'), logLevel: 'error', build: options });
    const [{ code }] = output;
    const kept = Object.keys(TRACES).filter((part) => code.includes(TRACES[part]));
    expect.soft(kept, program).toEqual(parts);

    await page.goto('about:blank');
    await page.addScriptTag({ type: 'module', content: `${code};globalThis.hasRun = true;` });
    await page.waitForFunction(() => globalThis.hasRun);
    const defined = await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), ALL);
    expect.soft(defined, program).toEqual(ALL.filter((tag) => parts.includes(tag)));
  }
});
