import { expect, test } from './harness/test.js';

const LOOKS = ['default', 'compact', 'prominent', 'material', 'fluent', 'cupertino'];
const LONG = 'A text that is long enough to need a second line in a narrow column';

const slider = (attributes, children = '') => `<dt-slider ${attributes}>${children}</dt-slider>`;
const entry = (attributes, children = '') => `<dt-entry ${attributes}>${children}</dt-entry>`;
const viewport = (attributes) =>
  `<dt-viewport ${attributes} style="max-height: 60px"><p data-fixed>${LONG} ${LONG}</p></dt-viewport>`;
const row = (markup) => `<div style="display: flex">${markup}<i data-fixed>Next</i></div>`;

const RANGE = '<input type="range" aria-label="Level">';

const slidersIn = (look) => [
  slider(look),
  slider(`${look} label="Volume" show-value="text" ticks commit="confirm"`),
  slider(`${look} label="${LONG}" hint="${LONG}"`),
  slider(`${look} show-value="tooltip" value="20 80"`),
  slider(`${look} max="1" tick-labels='["Off", "On"]'`),
  slider(`${look} marks='[{ "value": 5, "label": "Five" }]'`),
  slider(`${look} marks="[5]" style="--dt-thumb-size: 36px; --dt-track-size: 30px"`),
  slider(look, '<b slot="label">Pan</b><i slot="start">L</i><option value="50">Centre</option>'),
  slider(`${look} label="Price" hint="Hint"`, RANGE + RANGE),
  row(slider(`${look} show-value="tooltip"`, `${RANGE}<option value="50">Centre</option>`)),
  row(slider(`${look} orientation="vertical"`, RANGE)),
  slider(`${look} label="Price"`, '<p slot="backdrop" style="height: 40px; margin: 0"></p><p slot="preview">0:00</p>'),
  row(slider(look)),
  row(slider(`${look} orientation="vertical"`)),
];

const CASES = [
  ...LOOKS.flatMap((look) => slidersIn(`look="${look}"`)),
  slider('hidden style="display: block"'),
  ...['dial', 'pad'].flatMap((name) =>
    [
      '>',
      'show-value="text" commit="confirm">',
      `show-value="none" label="${LONG}" hint="${LONG}">`,
      'label="Gain" hint="Hint" show-value="text" style="width: 140px">',
      '><b slot="label">Pan</b><option value="50">C</option>',
    ].map((rest) => row(`<dt-${name} data-fixed ${rest}</dt-${name}>`)),
  ),
  entry(''),
  entry(`label="${LONG}" hint="${LONG}"`),
  entry('type="number" commit="confirm"', '<b slot="label">Width</b><i slot="icon">W</i>'),
  slider('id="paired"') + entry('for="paired" style="width: 5em"'),
  row(entry('')),
  entry(`label="${LONG}" hint="${LONG}"`, '<input style="height: 90px; margin: 9px; padding: 4px">'),
  row(entry('', '<input type="number"><b slot="label">Width</b>')),
  `<dt-group commit="confirm">${slider('name="a"')}<p data-fixed>Text</p><button slot="actions">Go</button></dt-group>`,
  viewport(''),
  viewport('scrollbar="always"'),
  viewport('scrollbar="always" axis="x"'),
  viewport('scrollbar-y="always" axis="both"'),
];

/** Marks' labels above a hint are right only where the line height is a factor. */
const CROWDED = slider(`label="Pan" hint="Hint" show-value="tooltip"`, '<option value="50">Centre</option>');

/** Defines the elements, and tells of each case in which a box changed by more than the pixel that lines are rounded to. */
async function shiftsIn(driver, cases, font, prepare = () => {}) {
  const sections = cases.map((markup) => `<section style="width: 300px; font: ${font}">${markup}</section>`);
  await driver.mount(sections.join(''), 'preflight');
  await driver.evaluate(prepare);
  return driver.evaluate(async (cases) => {
    const measure = () =>
      $$('section').map((section) =>
        [section, ...section.querySelectorAll('dt-slider, dt-entry, dt-group, dt-viewport, [data-fixed]')].flatMap(
          (element) => {
            const { x, y, width, height } = element.getBoundingClientRect();
            return height ? [x, y - section.getBoundingClientRect().y, width, height] : [0, 0, 0, 0];
          },
        ),
      );
    const before = measure();
    if ($('dt-slider:defined')) return ['The elements were defined too early'];
    await load();
    await drawn();
    if ($(':not(:defined)')) return ['The elements were not defined'];
    return measure().flatMap((after, index) => {
      const moves = after.map((length, at) => length - before[index][at]);
      return moves.some((move) => Math.abs(move) > 1)
        ? `${cases[index]} by ${moves.map((move) => +move.toFixed(1))}`
        : [];
    });
  }, cases);
}

test('nothing shifts when the elements are defined, in any look and with any line height', async ({ driver }) => {
  expect.soft(await shiftsIn(driver, [...CASES, CROWDED], '16px / 1.5 sans-serif')).toEqual([]);
  expect.soft(await shiftsIn(driver, CASES, '14px / 20px sans-serif')).toEqual([]);
  expect.soft(await shiftsIn(driver, CASES, '16px serif')).toEqual([]);
});

const WITH_UTILITIES = [
  row(slider('orientation="vertical" class="h-20"')),
  row(slider('orientation="vertical" class="h-80"')),
  slider('label="Volume" hint="Hint" class="block"'),
  slider('class="hidden"'),
  slider('', '<i slot="start" class="block">L</i>'),
  row(entry('text-width="4" class="w-20"')),
  row(entry('class="max-w-20"')),
  `<dt-group class="flex">${slider('name="a"')}${slider('name="b"')}</dt-group>`,
  `<dt-group class="absolute w-20">${slider('name="a"')}</dt-group>`,
];

test('nothing shifts under a reset and utility classes, in layers before or after its own', async ({ driver }) => {
  const styles = `<style id="layers">
    @layer base { *, ::before, ::after { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid } }
    @layer utilities {
      .block { display: block } .flex { display: flex } .hidden { display: none } .absolute { position: absolute }
      .h-20 { height: 80px } .h-80 { height: 320px } .w-20 { width: 80px } .max-w-20 { max-width: 80px }
    }</style>`;
  const cases = [...CASES, ...WITH_UTILITIES, styles];
  const font = '16px / 1.5 sans-serif';
  expect.soft(await shiftsIn(driver, cases, font), 'after').toEqual([]);
  expect.soft(await shiftsIn(driver, cases, font, () => document.head.prepend($('#layers'))), 'before').toEqual([]);
});

test('nothing shifts on a touch screen', async ({ driver, touch: _ }) => {
  expect(await shiftsIn(driver, [...CASES, CROWDED], '16px / 1.5 sans-serif')).toEqual([]);
  expect(await driver.evaluate(() => matchMedia('(pointer: coarse)').matches)).toBe(true);
});
