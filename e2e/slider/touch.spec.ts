import { expect, test } from '../harness/test.js';
import { onTrack, shownValue } from './track.js';

test('a swipe across the track scrolls the page and changes nothing', async ({ driver, touch }) => {
  await driver.mount('<dt-slider style="margin: 400px 0 2000px"></dt-slider>');
  const start = await onTrack(driver, 0.8);
  await touch.down(start);
  await touch.move({ x: start.x + 4, y: start.y - 200 }, 0, 10);
  await touch.up();
  await expect.poll(() => driver.evaluate(() => scrollY)).toBeGreaterThan(100);
  expect(await driver.events('input', 'change', 'editstart')).toEqual([]);
});

test('a tap commits once, whatever follows, and the target is 44 px', async ({ driver, touch }) => {
  await driver.mount('<dt-slider></dt-slider>');
  const point = await onTrack(driver, 0.7);
  await touch.tap({ ...point, y: point.y + 20 });
  await driver.click({ x: 500, y: 500 });
  await driver.press('Tab');
  expect(await driver.events()).toEqual(['input 70', 'change 70']);
});

test('each finger drives its own slider, and a second on the same one is ignored', async ({ driver, touch }) => {
  await driver.mount('<dt-slider id="a" value="20"></dt-slider><br><dt-slider id="b" value="80"></dt-slider>');
  await touch.down(await onTrack(driver, 0.2, '#a'), 0);
  await touch.down(await onTrack(driver, 0.8, '#b'), 1);
  await touch.move(await onTrack(driver, 0.4, '#a'), 0);
  await touch.move(await onTrack(driver, 0.6, '#b'), 1);
  await touch.down(await onTrack(driver, 0.9, '#a'), 2);
  await touch.move(await onTrack(driver, 0.7, '#a'), 2);
  await touch.up(2);
  await touch.move(await onTrack(driver, 0.45, '#a'), 0);
  expect(await driver.events('change')).toEqual([]);
  await touch.up(1);
  await touch.up(0);
  expect(await driver.events('change')).toEqual(['change 60', 'change 45']);
});

test('a cancelled pointer returns to the start, with no commit then or later', async ({ driver, touch }) => {
  for (const policy of ['release', 'debounce']) {
    await driver.mount(`<dt-slider value="20" commit="${policy}"></dt-slider>`);
    await driver.stopClock();
    await touch.down(await onTrack(driver, 0.2));
    await touch.move(await onTrack(driver, 0.6));
    expect(await shownValue(driver)).toBe(60);
    await touch.cancel();
    await driver.tick(5000);
    await driver.click({ x: 500, y: 500 });
    expect(await shownValue(driver)).toBe(20);
    expect(await driver.events('change')).toEqual([]);
  }
});
