import { focus } from '../group/panel.js';
import { openGallery, reveal } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';
import { dragAlong } from '../slider/track.js';

/** The RGBA bytes of a canvas at each point. */
function colours(driver, canvas, ...points) {
  return driver.evaluate(
    ([canvas, points]) => points.map(([x, y]) => [...$(canvas).getContext('2d').getImageData(x, y, 1, 1).data]),
    [canvas, points],
  );
}

async function slide(driver, slider, to) {
  await reveal(driver, slider);
  await dragAlong(driver, [0.5, to], slider);
}

test('the examples of blend modes, filters and sprites follow their sliders', async ({ driver }) => {
  await openGallery(driver, 'images');

  const whereDiscsMeet = () => colours(driver, '#blend canvas', [150, 160], [450, 160], [750, 160]);
  await slide(driver, '#blend dt-slider', 1);
  expect((await whereDiscsMeet()).map(String)).toEqual(['0,0,255,255', '255,255,255,255', '0,0,0,255']);
  await slide(driver, '#blend dt-slider', 0);
  expect((await whereDiscsMeet()).map(String)).toEqual(['24,24,32,255', '24,24,32,255', '238,238,238,255']);

  const column = (x) => colours(driver, '#filters canvas', ...Array.from({ length: 20 }, (_, row) => [x, row * 20]));
  const [left, right] = [await column(100), await column(600)];
  await slide(driver, '#filters [name=blur]', 1);
  expect(await column(100)).not.toEqual(left);
  await slide(driver, '#filters [name=negative]', 1);
  expect(await column(600)).toEqual(right.map(([r, g, b]) => [255 - r, 255 - g, 255 - b, 255]));

  const corner = async () => String(await colours(driver, '#sprites canvas', [364, 48]));
  expect(await corner()).toBe('0,0,0,0');
  await slide(driver, '#sprites [name=rotation]', 0.75);
  expect(await corner()).toBe('245,158,11,255');
  await slide(driver, '#sprites [name=sprite]', 1);
  expect(await corner()).toBe('59,116,240,255');
});

test('the example of icons follows the colour scheme, and shows a placeholder for a missing one', async ({
  driver,
}) => {
  await openGallery(driver, 'images');
  const rimsOfLenses = await colours(driver, '#icons canvas', [34, 24], [194, 24]);
  expect(rimsOfLenses.map(([red]) => Math.round(red / 255))).toEqual([0, 1]);

  const icon = () => driver.evaluate(() => $('#icons dt-entry >> canvas').toDataURL());
  await reveal(driver, '#icons dt-entry');
  await focus(driver, '#icons dt-entry');
  await driver.stopClock();
  const seen = new Set([await icon()]);
  await driver.evaluate(() => $('button.theme').click());
  await driver.drawn();
  seen.add(await icon());
  for (const name of ['bolt', 'cat']) {
    await driver.press('Control+a', ...name, 'Enter');
    await driver.drawn();
    seen.add(await icon());
  }
  expect(seen.size).toBe(4);
  expect(await driver.warnings()).toEqual([expect.stringContaining('The icon "cat" was not found')]);
});
