import { expect, test } from '../harness/test.js';
import { at, mountCanvas } from './stage.js';

const [RED, GREEN, BLUE, YELLOW] = ['255,0,0,255', '0,255,0,255', '0,0,255,255', '255,255,0,255'];

test('a widget in a worker takes posted events and draws on an OffscreenCanvas', async ({ driver }) => {
  await mountCanvas(
    driver,
    () => {
      const canvas = $('canvas');
      const worker = startWorker();
      const offscreen = canvas.transferControlToOffscreen();
      worker.postMessage(offscreen, [offscreen]);
      worker.onmessage = ({ data }) => seen.push(data);
      for (const type of ['pointerdown', 'pointermove', 'pointerup', 'keydown', 'keyup']) {
        canvas.addEventListener(type, (event) => worker.postMessage(toWidgetEvent(event, canvas)));
      }
    },
    '<canvas width="228" height="40" tabindex="0"></canvas>',
  );
  await driver.drag(await at(driver, 54, 20), await at(driver, 100, 20), await at(driver, 134, 20));
  await driver.press('PageUp', 'PageUp');
  await expect.poll(() => driver.evaluate(() => seen.map(({ value }) => value))).toEqual([60, 70, 80]);
  expect(await driver.evaluate(() => [seen[0].pixels, seen[2].pixels])).toEqual([
    [RED, GREEN, BLUE, YELLOW],
    [RED, RED, GREEN, YELLOW],
  ]);
});
