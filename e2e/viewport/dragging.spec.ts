import { expect, test } from '../harness/test.js';
import { block, frames, mount, offsets, pointIn, remount, scrollTop, strength, viewport } from './parts.js';

const LONG = block(1e5, '100000px');
const item = (attributes, content = '') => `<div ${attributes} style="height:200px">${content}</div>`;
const SLIDER = '<dt-slider id="s" value="50" style="margin-top:160px"></dt-slider>';
const value = (driver) => driver.evaluate(() => $('#s').value);

async function expectStill(driver) {
  await driver.drawn();
  const before = await offsets(driver);
  await frames(driver);
  expect(await offsets(driver)).toEqual(before);
}

/** Pixels a millisecond by the frames' own clock, which the scroll follows too, so that load does not alter it. */
const speed = (driver) =>
  driver.evaluate(async () => {
    const sample = async () => [await new Promise(requestAnimationFrame), $('#v').scrollTop];
    await drawn();
    const [start, from] = await sample();
    await drawn();
    await drawn();
    const [end, to] = await sample();
    return (to - from) / (end - start);
  });

test('a held item scrolls near an edge, faster further out, with the pointer still', async ({ driver }) => {
  await mount(driver, viewport('axis="both" smooth', item('data-dt-draggable') + LONG));
  await driver.hold(await pointIn(driver, 150, 90), await pointIn(driver, 150, 110));
  await expectStill(driver);

  await driver.moveTo(await pointIn(driver, 150, 190));
  const near = await speed(driver);
  await driver.moveTo(await pointIn(driver, 150, 300));
  expect(near).toBeGreaterThan(0);
  expect(await speed(driver)).toBeGreaterThan(2 * near);

  await driver.moveTo(await pointIn(driver, 350, 100));
  await expect.poll(async () => (await offsets(driver))[0]).toBeGreaterThan(50);
  await driver.moveTo({ x: 2, y: 2 });
  await expect.poll(() => offsets(driver)).toEqual([0, 0]);

  await driver.moveTo(await pointIn(driver, 150, 300));
  await driver.mouse.up();
  await expectStill(driver);
});

test('the bars show for the length of a drag, unless it is quiet', async ({ driver }) => {
  await mount(driver, '');
  await driver.stopClock();
  for (const [mark, shows] of [
    ['', true],
    ['quiet', false],
  ]) {
    await remount(driver, viewport('', item(`data-dt-draggable="${mark}"`) + block(1e5)));
    await driver.hold(await pointIn(driver, 150, 90), await pointIn(driver, 400, 100));
    await driver.drawn();
    expect((await strength(driver)) > 0).toBe(shows);
    await driver.moveTo(await pointIn(driver, 150, 195));
    await expect.poll(() => scrollTop(driver)).toBeGreaterThan(20);
    expect((await strength(driver)) > 0).toBe(shows);
    await driver.moveTo(await pointIn(driver, 400, 100));
    await driver.mouse.up();
    // Firefox may tell of the last scroll, and of the pointer's leaving, some time after the release.
    await driver.moveTo(await pointIn(driver, 410, 100));
    await expect.poll(() => driver.tick(1000).then(() => strength(driver))).toBe(0);
  }
});

test('a mere press near an edge scrolls nothing, and a drag works in a scaled box that overflows late', async ({
  driver,
}) => {
  await mount(driver, viewport('', item('data-dt-draggable') + block()));
  await driver.hold(await pointIn(driver, 150, 195), await pointIn(driver, 151, 196));
  await expectStill(driver);
  await driver.mouse.up();

  await remount(driver, viewport('', item('data-dt-draggable'), 'scale:0.5'));
  await driver.hold(await pointIn(driver, 50, 30), await pointIn(driver, 50, 70));
  await driver.evaluate((markup) => $('#v').insertAdjacentHTML('beforeend', markup), block());
  await expectStill(driver);
  await driver.moveTo(await pointIn(driver, 50, 95));
  await expect.poll(() => scrollTop(driver)).toBeGreaterThan(20);
});

test('a drag scrolls towards the edge that it is at, in a box that is flipped or turned', async ({ driver }) => {
  for (const [style, x, y] of [
    ['scale:1 -1', 150, 5],
    ['rotate:90deg;margin-top:60px', 5, 150],
  ]) {
    await mount(driver, viewport('', item('data-dt-draggable') + block(1e5), style));
    await driver.hold(await driver.centre('#v'), await pointIn(driver, x, y));
    await expect.poll(() => scrollTop(driver), style).toBeGreaterThan(20);
    await driver.mouse.up();
  }
});

test('HTML drag and drop scrolls, also past the edge, and stops at the drop', async ({ driver, engineName }) => {
  test.skip(engineName !== 'chromium', 'Only the Chromium driver can carry out a native drag');
  await mount(driver, viewport('', item('draggable="true"', 'Item') + block(1e5)));
  await driver.hold(await pointIn(driver, 150, 90));
  await driver.moveTo(await pointIn(driver, 150, 300), 4);
  await driver.moveTo(await pointIn(driver, 150, 301));
  await expect.poll(() => scrollTop(driver)).toBeGreaterThan(300);
  expect(await strength(driver)).toBeGreaterThan(0);
  await driver.mouse.up();
  await expectStill(driver);
});

test('a finger on an item scrolls at the edge', async ({ driver, touch }) => {
  await mount(driver, viewport('', `<div style="touch-action:none">${item('data-dt-draggable')}</div>${block()}`));
  await touch.down(await pointIn(driver, 150, 90));
  await touch.move(await pointIn(driver, 150, 220));
  await expect.poll(() => scrollTop(driver)).toBeGreaterThan(100);
  await touch.cancel();
  await expectStill(driver);
});

test('the mouse drags a slider and scrolls nothing, even in a draggable item', async ({ driver }) => {
  await mount(driver, viewport('', item('data-dt-draggable', SLIDER) + block()));
  await driver.hold(await driver.centre('#s >> [part~=thumb]'), await pointIn(driver, 400, 300));
  await frames(driver);
  expect([await value(driver), await scrollTop(driver)]).toEqual([100, 0]);
});

test('a finger drags a slider and scrolls nothing, and a swipe across it only scrolls', async ({ driver, touch }) => {
  await mount(driver, viewport('', SLIDER + block()));
  const { x, y } = await driver.centre('#s >> [part~=thumb]');
  await touch.down({ x, y });
  await touch.move({ x: x + 80, y });
  await touch.move({ x: x + 200, y: y - 100 });
  await touch.up();
  expect([await value(driver), await scrollTop(driver)]).toEqual([100, 0]);

  await driver.events();
  await touch.down({ x, y });
  await touch.move({ x: x + 3, y: y - 120 });
  await touch.up();
  await expect.poll(() => scrollTop(driver)).toBeGreaterThan(50);
  expect([await value(driver), await driver.events()]).toEqual([100, []]);
});
