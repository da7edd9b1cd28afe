import { expect, test } from '../harness/test.js';
import { bar, block, mount, offsets, pointIn, remount, scrollTop, strength, thumb, viewport } from './parts.js';

const BIG = block(1000, '1500px');
const AWAY = { x: 600, y: 500 };

test('each mode shows its bar and keeps room when it should, on either axis', async ({ driver }) => {
  await mount(driver, '');
  const filler = '<div id="filler" style="height:100%"></div>';
  const room = () => driver.evaluate(() => [300 - $('#filler').offsetWidth, 200 - $('#filler').offsetHeight]);
  const shown = async () => [(await strength(driver, 'y')) > 0, (await strength(driver, 'x')) > 0];

  // Each pair is for the vertical bar, then the horizontal one.
  for (const [attributes, fitting, overflowing, atRest, hovered] of [
    ['axis="both"', [0, 0], [0, 0], [false, false], [true, true]],
    ['axis="both" scrollbar="auto"', [0, 0], [12, 12], [false, false], [true, true]],
    ['axis="both" scrollbar="always"', [12, 12], [12, 12], [true, true], [true, true]],
    ['axis="both" scrollbar="never"', [0, 0], [0, 0], [false, false], [false, false]],
    ['axis="both" scrollbar="never" scrollbar-x="always"', [0, 12], [0, 12], [false, true], [false, true]],
    ['axis="both" scrollbar-y="auto"', [0, 0], [12, 0], [false, false], [true, true]],
    ['scrollbar="always"', [12, 0], [12, 0], [true, false], [true, false]],
    ['axis="x" scrollbar="always"', [0, 12], [0, 12], [false, true], [false, true]],
  ]) {
    await driver.moveTo(AWAY);
    await remount(driver, viewport(attributes, filler));
    expect([await room(), await shown()], attributes).toEqual([fitting, [false, false]]);
    await driver.evaluate((markup) => $('#v').insertAdjacentHTML('beforeend', markup), BIG);
    expect([await shown(), await room()], attributes).toEqual([atRest, overflowing]);
    await driver.moveTo(await driver.centre('#v'));
    await expect.poll(shown, attributes).toEqual(hovered);
    expect(await driver.box('#v'), attributes).toMatchObject({ width: 300, height: 200 });
  }
});

test('the wheel scrolls only the axes that are named, also with no bar', async ({ driver }) => {
  await mount(driver, '');
  for (const [axis, moved] of Object.entries({ y: [false, true], x: [true, false], both: [true, true] })) {
    await remount(driver, viewport(`axis="${axis}" scrollbar="never"`, BIG));
    await driver.moveTo(await pointIn(driver, 100 + axis.length, 100));
    const turn = async () => {
      await driver.mouse.wheel(60, 60);
      await driver.drawn();
      return (await offsets(driver)).map(Boolean);
    };
    await expect.poll(turn, axis).toEqual(moved);
  }
});

test('a scroll shows the bar for a second', async ({ driver }) => {
  await mount(driver, viewport());
  await driver.stopClock();
  await driver.set('#v', { scrollTop: 100 });
  await expect.poll(() => strength(driver)).toBeGreaterThan(0);
  await driver.tick(999);
  expect(await strength(driver)).toBeGreaterThan(0);
  await driver.tick(1);
  expect(await strength(driver)).toBe(0);
});

test('the bar is stronger in the gutter and strongest under the pointer, and the gutter takes no click', async ({
  driver,
}) => {
  const content = '<div style="height:1000px" onclick="log.push({ type: `click` })"></div>';
  await mount(driver, viewport('', content, '--dt-scrollbar-gutter:60px'));
  const strengths = [];
  for (const x of [100, 235, 245, 294, 100]) {
    await driver.moveTo(await pointIn(driver, x, 20));
    await driver.drawn();
    strengths.push(await strength(driver));
  }
  expect(strengths).toEqual([0.4, 0.4, 0.55, 0.75, 0.4].map((each) => expect.closeTo(each)));
  await driver.click(await pointIn(driver, 280, 20));
  expect(await driver.events('click')).toHaveLength(1);
});

test('a thumb is dragged and a track is pressed, under any transform', async ({ driver }) => {
  await mount(driver, '');
  const zoom = (await driver.evaluate(() => 'currentCSSZoom' in document.body)) ? ['zoom:1.5'] : [];
  for (const style of ['', 'scale:0.5', 'rotate:180deg', 'rotate:90deg', ...zoom]) {
    const markup = viewport('axis="both" scrollbar="always"', BIG, 'padding:15px;border:3px solid');
    await remount(driver, `<div style="margin:100px;width:300px;${style}">${markup}</div>`);
    for (const axis of ['x', 'y']) {
      const [from, middle] = [await driver.centre(thumb(axis)), await driver.centre(bar(axis))];
      const missBy = async (point) => {
        await driver.drawn();
        const { x, y } = await driver.centre(thumb(axis));
        return Math.hypot(x - point.x, y - point.y);
      };
      // Held off its centre, the thumb must not jump.
      const along = (share) => ({ x: from.x + (middle.x - from.x) * share, y: from.y + (middle.y - from.y) * share });
      await driver.drag(along(0.12), along(1.12));
      expect.soft(await missBy(middle), `${style} ${axis} dragged`).toBeLessThan(2);
      await driver.hold(along(1.7));
      expect.soft(await missBy(along(1.7)), `${style} ${axis} pressed`).toBeLessThan(2);
      await driver.moveTo(along(0.5));
      await driver.mouse.up();
      await driver.moveTo(along(1));
      expect.soft(await missBy(along(0.5)), `${style} ${axis} let go`).toBeLessThan(2);
    }
  }
});

test('a bar is hit at the very edge, moves no focus, clicks nothing, and stays while it is held', async ({
  driver,
}) => {
  await mount(driver, `<input>${viewport('onclick="log.push({ type: `click` })"')}`);
  await driver.click('input');
  await driver.stopClock();
  await driver.moveTo(await driver.centre('#v'));
  await expect.poll(() => strength(driver)).toBeGreaterThan(0);
  await driver.click(await pointIn(driver, 299, 190));
  expect(await scrollTop(driver)).toBe(800);

  await driver.drawn();
  await driver.hold(await driver.centre(thumb()), { x: 600, y: 5 });
  await driver.drawn();
  await driver.tick(2000);
  expect([await scrollTop(driver), (await strength(driver)) > 0]).toEqual([0, true]);
  await driver.mouse.up();
  expect([await driver.evaluate(() => document.activeElement.localName), await driver.events('click')]).toEqual([
    'input',
    [],
  ]);
});

test('a finger and a pen drag the thumb', async ({ driver, touch, cdp }) => {
  await mount(driver, viewport('scrollbar="always"'));
  const { x, y } = await driver.centre(thumb());
  await touch.down({ x, y });
  await touch.move({ x, y: y + 200 });
  await touch.up();
  expect(await scrollTop(driver)).toBe(800);

  await driver.drawn();
  const pen = (type, y, buttons) =>
    cdp.send('Input.dispatchMouseEvent', { type, x, y, buttons, button: 'left', pointerType: 'pen', clickCount: 1 });
  await pen('mousePressed', (await driver.centre(thumb())).y, 1);
  await pen('mouseMoved', y - 10, 1);
  await pen('mouseReleased', y - 10, 0);
  expect(await scrollTop(driver)).toBe(0);
});

test('custom properties size, place and colour the bar, and cast a shadow', async ({ driver }) => {
  const style = `padding:20px;--dt-scrollbar-size:14px;--dt-scrollbar-offset:5px;--dt-scrollbar-color:rgb(1,2,3);
    --dt-elevation:4;--dt-shadow-color:rgb(4,5,6)`;
  await mount(driver, viewport('scrollbar="always"', `<dt-viewport id="inner"></dt-viewport>${block(1e6)}`, style));
  const [box, track, grip] = [await driver.box('#v'), await driver.box(bar()), await driver.box(thumb())];
  expect([track.width, box.right - track.right, track.top - box.top, grip.height]).toEqual([14, 5, 5, 24]);
  const styles = await driver.evaluate(() => [
    getComputedStyle($('#v >> [part=thumb]')).backgroundColor,
    getComputedStyle($('#v')).boxShadow,
    getComputedStyle($('#v')).paddingRight,
    getComputedStyle($('#inner')).boxShadow,
  ]);
  expect(styles).toEqual(['rgb(1, 2, 3)', 'rgb(4, 5, 6) 0px 2px 8px 0px', '44px', 'none']);
});

test('properties reflect, and a bad option leaves a working viewport and one warning', async ({ driver }) => {
  await mount(driver, viewport('scrollbar="sometimes" axis="z"'));
  await driver.set('#v', { scrollbarY: 'always', smooth: true, axis: 7 });
  await driver.set('#v', { axis: 7 });
  const seen = await driver.evaluate(() => {
    const { scrollbar, axis, scrollable } = $('#v');
    return [scrollbar, axis, scrollable, $('#v').matches('[scrollbar-y=always][smooth]')];
  });
  expect(seen).toEqual(['hover', 'y', true, true]);
  expect(await strength(driver)).toBeGreaterThan(0);
  expect(await driver.warnings()).toEqual([
    'dt-viewport: scrollbar cannot use "sometimes": expected one of hover, auto, always, never',
    'dt-viewport: axis cannot use "z": expected one of y, x, both',
    'dt-viewport: axis cannot use 7: expected one of y, x, both',
  ]);
});
