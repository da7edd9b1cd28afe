import { openGallery, reveal } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';
import { LOOKS, styleOf, takePicture } from '../looks/picture.js';
import { dragAlong, holdAlong, onTrack, shownValue } from '../slider/track.js';

const textOf = (driver, selector) => driver.evaluate((selector) => $(selector).textContent, selector);
const isIn = (driver, slider, state) =>
  driver.evaluate((selector) => Boolean($(selector)), `${slider}:state(${state})`);

test.beforeEach(({ driver }) => openGallery(driver, 'looks'));

test('each of the six looks can be dragged', async ({ driver }) => {
  await reveal(driver, '#six .stage');
  for (const look of LOOKS) await dragAlong(driver, [0.1, 0.25], `#six [look=${look}]`);
  expect(await driver.events('change')).toEqual(Array(6).fill('change 25'));
});

test('the states can be seen in each look', async ({ driver }) => {
  await reveal(driver, '#states .stage');
  for (const look of LOOKS) {
    await driver.click(`#states input[value=${look}]`);
    expect(await driver.evaluate(() => [...new Set($$('#states dt-slider').map((each) => each.look))])).toEqual([look]);
  }
  await driver.stopClock();
  for (const state of ['Failed', 'Saving', 'Pending']) {
    const slider = `#states [label=${state}]`;
    await reveal(driver, slider);
    await driver.click(await onTrack(driver, 0.8, slider));
    await expect.poll(() => isIn(driver, slider, state.toLowerCase())).toBe(true);
  }
  await driver.tick(2500);
  expect(await isIn(driver, '#states [label=Saving]', 'saving')).toBe(false);
});

test('the prominent examples change colour with their values', async ({ driver }) => {
  const cases = [
    ['#sides', 0.2, 'Red by 30', 'warm'],
    ['#sides', 0.8, 'Blue by 30', 'cool'],
    ['#temperature', 0.25, '0°C', 'cool'],
    ['#temperature', 0.9, '26°C', 'warm'],
  ];
  for (const [example, fraction, text, tone] of cases) {
    const slider = `${example} dt-slider`;
    await reveal(driver, slider);
    await driver.click(await onTrack(driver, fraction, slider));
    expect(await textOf(driver, `${slider} >> [part~=value]`)).toBe(text);
    const picture = await takePicture(driver);
    const fill = await driver.box(`${slider} >> [part~=fill]`);
    const [red, , blue] = picture.at({ x: fill.x + fill.width / 2, y: fill.y + 8 });
    expect(red > blue ? 'warm' : 'cool').toBe(tone);
  }
});

test('the orange look has a gradient and no thumb, and the badge rides on its thumb', async ({ driver }) => {
  await reveal(driver, '#orange dt-slider');
  await dragAlong(driver, [0.2, 0.4], '#orange dt-slider');
  expect(await shownValue(driver, '#orange dt-slider')).toBe(40);
  expect(await styleOf(driver, '#orange dt-slider >> [part~=fill]', 'backgroundImage')).toContain('linear-gradient');
  expect(await styleOf(driver, '#orange dt-slider >> [part~=thumb]', 'backgroundColor')).toBe('rgba(0, 0, 0, 0)');

  await reveal(driver, '#badge dt-slider');
  await holdAlong(driver, [0.7, 0.5, 0.25], '#badge dt-slider');
  expect(await textOf(driver, '#badge .stage b')).toBe('Poor');
  const thumb = await driver.centre('#badge dt-slider >> [part~=thumb]');
  await expect.poll(async () => Math.abs((await driver.centre('#badge .stage b')).x - thumb.x)).toBeLessThan(1);
  await driver.mouse.up();
});
