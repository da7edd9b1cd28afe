import { expect, test } from '../harness/test.js';
import { alike, columns, grown, inEveryLook, LOOKS, partBoxes, styleOf, takePicture } from './picture.js';

const MAGENTA = [255, 0, 255];
const isMagenta = (colour) => alike(colour, MAGENTA, 70);

/** For each declaration on an ancestor: the part that must turn magenta, and what else the slider needs. */
const COLOURS = [
  ['--dt-track-color: #f0f', 'track'],
  ['--dt-fill: linear-gradient(#f0f, #f0f)', 'fill'],
  ['--dt-thumb-color: #f0f', 'thumb'],
  ['--dt-thumb-border-color: #f0f', 'thumb'],
  ['--dt-tick-color: #f0f', 'tick', 'ticks step=20'],
  ['--dt-minor-tick-color: #f0f; --dt-tick-size: 8px', 'minor-tick', 'ticks step=any'],
  ['--dt-secondary-color: #f0f; --dt-secondary-fill-opacity: 1', 'fill'],
  ['--dt-secondary-color: #f0f; --dt-secondary-fill-opacity: 0; --dt-secondary-tick-opacity: 0', 'thumb'],
  [
    '--dt-secondary-color: #f0f; --dt-secondary-tick-opacity: 1; --dt-secondary-thumb-opacity: 0',
    'tick',
    'ticks step=20',
  ],
];

test('every look obeys the colours that an ancestor sets', async ({ driver }) => {
  const row = ([style, , attributes = ''], index) =>
    inEveryLook(
      (look) => `<div style="${style}; width: 250px">
        <dt-slider class=row${index} look=${look} thumb-visibility=always ${attributes}></dt-slider></div>`,
    );
  for (let first = 0; first < COLOURS.length; first += 3) {
    const cases = COLOURS.slice(first, first + 3);
    await driver.mount(columns(3) + cases.map(row).join(''), 'looks');
    const picture = await takePicture(driver);
    for (const [index, [style, part]] of cases.entries()) {
      const boxes = await partBoxes(driver, part, `.row${index}`);
      // Of ticks, the last but one is clear of the fill, the thumb and the bar's corner.
      const obeying = LOOKS.filter((_, look) => picture.within(boxes[look].at(-2) ?? boxes[look][0]).some(isMagenta));
      expect.soft(obeying, style).toEqual(LOOKS);
    }
  }
});

test('every look obeys the sizes, the font and the disabled colours', async ({ driver }) => {
  const style = `--dt-track-size: 30px; --dt-thumb-size: 26px; --dt-tick-size: 7px; --dt-tick-label-gap: 11px;
    --dt-tick-label-color: #f0f; --dt-disabled-fill-color: #f00; --dt-disabled-track-color: #0f0;
    --dt-disabled-thumb-color: #00f; --dt-fill: #ff0; --dt-secondary-color: #0ff; font-family: monospace`;
  const slider = (look) =>
    `<dt-slider look=${look} label=A ticks step=25 disabled><option value=25>B</option></dt-slider>`;
  await driver.mount(`<div style="${style}">${inEveryLook(slider)}</div>`, 'looks');
  const found = await driver.evaluate(() =>
    $$('dt-slider').map(({ shadowRoot }) => {
      const find = (part) => shadowRoot.querySelector(`[part~=${part}]`);
      const [box, style] = [(part) => find(part).getBoundingClientRect(), (part) => getComputedStyle(find(part))];
      const gap = box('mark-label').top - shadowRoot.querySelector('.control').getBoundingClientRect().bottom;
      return {
        sizes: [box('track').height, box('thumb').width, box('tick').height, gap].map(Math.round),
        colours: ['fill', 'track', 'thumb'].map((part) => style(part).backgroundColor),
        text: [style('mark-label').color, style('label').fontFamily],
      };
    }),
  );
  const expected = {
    sizes: [30, 26, 7, 11],
    colours: ['rgb(255, 0, 0)', 'rgb(0, 255, 0)', 'rgb(0, 0, 255)'],
    text: ['rgb(255, 0, 255)', 'monospace'],
  };
  expect(found).toEqual(LOOKS.map(() => expected));
});

test('every look takes the accent, the focus colour and the active fill', async ({ driver }) => {
  const style = 'body { --dt-accent: #080; --dt-focus-color: #f0f; --dt-fill-active: #f0f }';
  const slider = (look) => `<dt-slider id=${look} look=${look} value=80></dt-slider>`;
  await driver.mount(`${columns(2)}<style>${style}</style>${inEveryLook(slider)}`, 'looks');
  for (const look of LOOKS) {
    const [fill, thumb] = [await driver.centre(`#${look} >> .fill`), await driver.box(`#${look} >> .thumb`)];
    await driver.press('Tab');
    const focused = await takePicture(driver);
    const [red, green, blue] = focused.at(fill);
    expect(green - Math.max(red, blue), `${look} accent`).toBeGreaterThan(20);
    expect(focused.within(grown(thumb, 5)).some(isMagenta), `${look} ring`).toBe(true);

    await driver.hold(await driver.centre(`#${look} >> .thumb`));
    await expect.poll(() => styleOf(driver, `#${look} >> .fill`, 'backgroundColor')).toBe('rgb(255, 0, 255)');
    expect(await styleOf(driver, `#${look} >> .thumb`, 'outlineStyle'), `${look} by pointer`).toBe('none');
    await driver.mouse.up();
  }
});

test('every part can be styled from outside in every look', async ({ driver }) => {
  const parts = 'label value hint track fill thumb tick minor-tick mark mark-label tooltip actions apply discard';
  const rules = parts.split(' ').map((part) => `.${part}::part(${part}) { background: #f0f; opacity: 1 }`);
  const slider = (look) => `<dt-slider look=${look} label=A hint=B ticks step=any commit=confirm class="${parts}">
    <option value=25>C</option></dt-slider>`;
  await driver.mount(`<style>${rules.join('')}</style>${inEveryLook(slider)}`, 'looks');
  const styled = await driver.evaluate(async () => {
    const found = $$('dt-slider').map(() => new Set());
    for (const showValue of ['text', 'tooltip']) {
      for (const slider of $$('dt-slider')) slider.showValue = showValue;
      await drawn();
      for (const [index, { shadowRoot }] of $$('dt-slider').entries()) {
        for (const each of shadowRoot.querySelectorAll('[part]')) {
          if (getComputedStyle(each).backgroundColor === 'rgb(255, 0, 255)') found[index].add([...each.part].at(-1));
        }
      }
    }
    return found.map((names) => [...names].sort());
  });
  expect(styled).toEqual(LOOKS.map(() => parts.split(' ').sort()));
});

test('a border on the track or the fill reaches the edge of the slider through ::before', async ({ driver }) => {
  const style = '<style>#track::part(track)::before, #fill::part(fill)::before { border: 2px solid #f0f }</style>';
  await driver.mount(`${style}<dt-slider id=track></dt-slider><dt-slider id=fill></dt-slider>`, 'looks');
  const picture = await takePicture(driver);
  const [track, fill] = [await driver.box('#track'), await driver.box('#fill')];
  expect(picture.at({ x: track.right - 3, y: track.y + track.height / 2 })).toEqual(MAGENTA);
  expect(picture.at({ x: fill.left + 3, y: fill.y + fill.height / 2 })).toEqual(MAGENTA);
});
