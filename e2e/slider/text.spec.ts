import { expect, test } from '../harness/test.js';
import { holdAlong, onTrack } from './track.js';

test('ticks are one for each step, thinned to what fits, and major and minor when continuous', async ({ driver }) => {
  await driver.mount(`<dt-slider id="few" max="10" ticks></dt-slider><dt-slider id="many" max="1000000" ticks></dt-slider>
    <dt-slider id="any" step="any" ticks></dt-slider><dt-slider id="none"></dt-slider>`);
  const count = (selector) => driver.evaluate((selector) => $$(selector).length, selector);
  expect(await count('#few >> [part~=tick]')).toBe(11);
  expect(await count('#many >> [part~=tick]')).toBe(101);
  expect(await count('#any >> [part=tick]')).toBe(11);
  expect(await count('#any >> [part~=minor-tick]')).toBe(90);
  expect(await count('#none >> [part~=tick]')).toBe(0);
  await driver.set('#many', { style: 'width: 218px' });
  await expect.poll(() => count('#many >> [part~=tick]')).toBe(21);
});

test('active ticks show only during a gesture', async ({ driver }) => {
  await driver.mount('<dt-slider max="10" ticks="active"></dt-slider>');
  const shown = () => driver.evaluate(() => $('dt-slider >> [part~=tick]').checkVisibility({ opacityProperty: true }));
  await expect.poll(shown).toBe(false);
  await holdAlong(driver, [0.5]);
  await expect.poll(shown).toBe(true);
  await driver.mouse.up();
  await expect.poll(shown).toBe(false);
});

test('marks follow their option children, and their labels stand under them', async ({ driver }) => {
  await driver.mount('<dt-slider><option value="25">Quarter</option></dt-slider>');
  const { x } = await onTrack(driver, 0.25);
  expect((await driver.centre('dt-slider >> [part=mark]')).x).toBeCloseTo(x, 0);
  expect((await driver.centre('dt-slider >> [part=mark-label]')).x).toBeCloseTo(x, 0);
  await driver.evaluate(() => $('dt-slider').append(new Option('Full', '100')));
  expect(await driver.evaluate(() => $('dt-slider').marks)).toEqual([
    { value: 25, label: 'Quarter' },
    { value: 100, label: 'Full' },
  ]);
});

test('the shown value keeps its width, so the track does not shift', async ({ driver }) => {
  await driver.mount('<dt-slider min="-10" max="1000" step="0.5" show-value="text"></dt-slider>');
  const widths = await driver.evaluate(() =>
    [0, -9.5, 7, 888.5, 1000].map((value) => {
      $('dt-slider').value = value;
      return $('dt-slider >> [part=track]').offsetWidth;
    }),
  );
  expect(new Set(widths).size).toBe(1);
});

test('tooltips that would overlap merge, and part again', async ({ driver }) => {
  await driver.mount('<dt-slider value="20 21 80" show-value="tooltip"></dt-slider>');
  const texts = () => driver.evaluate(() => $$('dt-slider >> [part=tooltip]').map((each) => each.textContent));
  expect(await texts()).toEqual(['20 — 21', '80']);
  await driver.press('Tab', 'Home');
  expect(await texts()).toEqual(['0', '21', '80']);
});

test('markup in a label, a hint, a mark or a value is shown as text', async ({ driver }) => {
  await driver.mount('<dt-slider show-value="text" commit="confirm"></dt-slider>');
  const text = '<img src=x>';
  const seen = await driver.evaluate((text) => {
    const marks = [{ value: 5, label: text }];
    Object.assign($('dt-slider'), { label: text, hint: text, applyLabel: text, marks, format: () => text });
    const parts = ['label', 'hint', 'apply', 'mark-label', 'value'];
    return [$$('dt-slider >> img').length, ...parts.map((name) => $(`dt-slider >> [part=${name}]`).textContent)];
  }, text);
  expect(seen).toEqual([0, ...Array(5).fill(text)]);
});

test('the fill runs from the origin, or from the first thumb to the last', async ({ driver }) => {
  const cases = [
    ['value="30"', 0, 0.3],
    ['value="30" origin="center"', 0.3, 0.5],
    ['value="30" origin="end"', 0.3, 1],
    ['value="30" origin="10"', 0.1, 0.3],
    ['value="30 50 90"', 0.3, 0.9],
  ];
  await driver.mount(
    cases.map(([attributes], index) => `<dt-slider id="s${index}" ${attributes}></dt-slider>`).join(''),
  );
  for (const [index, [attributes, from, to]] of cases.entries()) {
    const [rail, fill] = [await driver.box(`#s${index} >> .rail`), await driver.box(`#s${index} >> [part=fill]`)];
    const share = (x) => Math.max(0, Math.min(1, (x - rail.x) / rail.width));
    expect([share(fill.left), share(fill.right)], attributes).toEqual([
      expect.closeTo(from, 1.6),
      expect.closeTo(to, 1.6),
    ]);
  }
});
