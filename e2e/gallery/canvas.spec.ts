import { openGallery, reveal } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';
import { alike, takePicture } from '../looks/picture.js';

const textOf = (driver, selector) => driver.evaluate((selector) => $(selector).textContent, selector);
const lastCommit = (driver, example) =>
  driver.evaluate((example) => $$(`#${example} .log .change span`).at(-1)?.textContent ?? null, example);

async function pointIn(driver, selector, across, down = 0.7) {
  const { x, y, width, height } = await driver.box(selector);
  return { x: x + width * across, y: y + height * down };
}

test.beforeEach(({ driver }) => openGallery(driver, 'canvas'));

test('each of the four painters takes a drag or keys', async ({ driver }) => {
  await reveal(driver, '#painters canvas');
  for (const name of ['Material', 'Fluent']) {
    const slider = `#painters [aria-label=${name}]`;
    const end = name === 'Fluent' ? 0 : 1;
    await driver.drag(await pointIn(driver, slider, 0.6), await pointIn(driver, slider, end));
    expect(await lastCommit(driver, 'painters')).toBe(String(100 * end));
  }
  await driver.press('Shift+Tab', 'Shift+Tab', 'ArrowRight');
  expect(await lastCommit(driver, 'painters')).toBe('[20,71]');
  await driver.press('Tab', 'Tab', 'Tab', 'PageUp');
  await driver.click('#painters [aria-label=Apply]');
  expect(await lastCommit(driver, 'painters')).toBe('60');
});

test("one's own painter and the widget in a worker both draw what is dragged", async ({ driver }) => {
  for (const [example, value] of [
    ['own-painter', '20'],
    ['worker', '100'],
  ]) {
    const canvas = `#${example} canvas`;
    await reveal(driver, canvas);
    const [probe, ground] = [await pointIn(driver, canvas, 0.77, 0.6), await pointIn(driver, canvas, 0.45, 0.1)];
    const isFilled = async () => {
      const picture = await takePicture(driver);
      return picture.within({ ...probe, width: 8, height: 1 }).some((color) => !alike(color, picture.at(ground), 100));
    };
    await driver.drag(await pointIn(driver, canvas, 0.3), await pointIn(driver, canvas, 1));
    await expect.poll(() => lastCommit(driver, example)).toBe(value);
    await expect.poll(isFilled).toBe(true);
    await driver.press('Home');
    await expect.poll(() => lastCommit(driver, example)).toBe('0');
    await expect.poll(isFilled).toBe(false);
  }
});

test('the inspector shows a hover, a long press and a key', async ({ driver }) => {
  const fields = () => textOf(driver, '#inspector .stage pre');
  await reveal(driver, '#inspector canvas');
  await driver.moveTo(await driver.centre('#inspector [aria-label=Pan]'));
  await expect.poll(fields).toMatch(/inspected +Pan/);
  await driver.hold(await pointIn(driver, '#inspector canvas', 0.8));
  await expect.poll(fields).toMatch(/pointermove, simulated.*1, for \d+ ms/s);
  await driver.mouse.up();
  await driver.press('q');
  await expect.poll(fields).toMatch(/keyup.*q KeyQ/s);
});
