import { expect, test } from '../harness/test.js';
import { along, at, mountCanvas } from './stage.js';

/** What the plain widgets, and `onEvent`, have been given since the last call. */
const routed = (driver) =>
  driver.evaluate(() => seen.splice(0).map(({ by, type, simulated }) => `${by} ${type}${simulated ? '*' : ''}`));

test("a browser's events become plain data in the canvas's own pixels", async ({ driver }) => {
  await mountCanvas(
    driver,
    async () => {
      await host([0, 0, 300, 100, block('pad', ['wheel'], { focusable: true })]);
      stopClock();
    },
    '<canvas width="300" height="100" style="border: 4px solid; padding: 6px; transform: scale(2); transform-origin: 0 0"></canvas>',
  );
  const last = (type) => driver.evaluate((type) => seen.findLast((event) => event.type === type) ?? null, type);
  await driver.keyboard.down('Shift');
  await driver.hold(await at(driver, 2 * (10 + 50), 2 * (10 + 30)));
  await driver.keyboard.up('Shift');
  await driver.mouse.up();
  expect(await last('pointerdown')).toMatchObject({ x: 50, y: 30, pointerType: 'mouse', button: 0, buttons: 1 });
  expect(await last('pointerdown')).toMatchObject({ shift: true, ctrl: false, held: 0, simulated: false });
  expect(await last('pointerup')).toMatchObject({ buttons: 0, held: null });
  expect((await last('pointerup')).frame).toBe(await driver.evaluate(() => surface.frame));

  for (const [chord, expected] of [
    ['Shift+A', { key: 'A', code: 'KeyA', char: 'A' }],
    ['Control+b', { key: 'b', code: 'KeyB', char: null, ctrl: true }],
    ['ArrowLeft', { key: 'ArrowLeft', char: null }],
  ]) {
    await driver.press(chord);
    expect(await last('keydown')).toMatchObject(expected);
  }

  await driver.mouse.wheel(0, -100);
  await expect.poll(async () => (await last('wheel'))?.wheelY).toBeLessThan(0);
  const notches = await driver.evaluate(() =>
    [-200, -6, -2].map(
      (deltaY, deltaMode) => toWidgetEvent(new WheelEvent('wheel', { deltaY, deltaMode }), $('canvas')).wheelY,
    ),
  );
  expect(notches).toEqual([-2, -2, -2]);
});

test('input goes from the top down, to the captor of a press, and to onEvent if unhandled', async ({ driver }) => {
  await mountCanvas(driver, async () => {
    await host(
      [0, 0, 200, 100, block('bottom', ['pointerdown'])],
      [100, 0, 200, 100, block('middle', ['pointerdown', 'pointermove', 'pointerup'])],
      [0, 0, 200, 100, block('top')],
      [0, 0, 600, 300, block('unseen', ['pointerdown'], { visible: false })],
    );
    surface.onEvent = (event) => seen.push({ ...event, by: 'onEvent' });
    stopClock();
  });
  await driver.moveTo(await at(driver, 150, 50));
  await routed(driver);
  await driver.mouse.down();
  expect(await routed(driver)).toEqual(['top pointerdown', 'middle pointerdown']);
  await driver.moveTo(await at(driver, 700, 400));
  // The one that was only passed through is told that the pointer has left it.
  expect(await routed(driver)).toEqual(['middle pointermove', 'top pointermove']);
  await driver.mouse.up();
  expect((await routed(driver))[0]).toBe('middle pointerup');

  await driver.click(await at(driver, 500, 200));
  expect((await routed(driver)).slice(-2)).toEqual(['onEvent pointerdown', 'onEvent pointerup']);
  await driver.press('x');
  expect(await routed(driver)).toEqual(['onEvent keydown', 'onEvent keyup']);
});

test('a pointer that is held still is repeated until it is let go', async ({ driver }) => {
  await mountCanvas(driver, () => host([0, 0, 200, 100, block('pad', ['pointerdown'])]).then(stopClock));
  await driver.hold(await at(driver, 50, 50));
  await routed(driver);
  await driver.tick(150);
  expect(await driver.evaluate(() => seen.every(({ x, held }) => x === 50 && held > 0))).toBe(true);
  expect(await routed(driver)).toEqual(Array(3).fill('pad pointermove*'));
  await driver.mouse.up();
  expect(await driver.evaluate(() => clock.countTimers())).toBe(0);
});

test('dropped files go to the widget under them, and close to all', async ({ driver }) => {
  await mountCanvas(driver, () =>
    host(
      [0, 0, 100, 100, block('tray', ['dropfile', 'close'])],
      [100, 0, 300, 40, { commit: 'debounce', commitDelay: 1e6 }],
      [0, 100, 100, 100, block('other', ['close'])],
    ),
  );
  const dropped = await driver.evaluate(() => {
    const { x: clientX, y: clientY } = inViewport({ x: 20, y: 20 });
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['a'], 'take.wav'));
    const allowed = ['dragover', 'drop'].map((type) =>
      $('canvas').dispatchEvent(new DragEvent(type, { clientX, clientY, dataTransfer, cancelable: true })),
    );
    return [allowed, seen.splice(0).map(({ by, files }) => `${by} ${files[0].name}`)];
  });
  expect(dropped).toEqual([[false, false], ['tray take.wav']]);

  await driver.click(await along(driver, 1, 1));
  await driver.evaluate(() => void dispatchEvent(new Event('pagehide')));
  expect(await routed(driver)).toEqual(['other close', 'tray close']);
  expect(await driver.events()).toEqual(['input 100', 'change 100']);
});

test('hover and the cursor follow the mouse, and debug outlines and names what is under it', async ({ driver }) => {
  await mountCanvas(driver, async () => {
    await host([0, 0, 300, 40, { label: 'Gain' }], [0, 40, 300, 40, { label: 'Pan' }]);
    Object.assign(surface, { debug: true, onEvent: (event) => seen.push(event.inspected) });
  });
  const over = async (point) => {
    await driver.moveTo(point);
    await driver.drawn();
    return driver.evaluate(() => ({
      hovered: widgets.map((widget) => widget.state.hovered),
      outlined: [0, 40].map((y) => pixel(0, y + 5)[3] > 0),
      cursor: $('canvas').style.cursor,
      inspected: seen.at(-1),
    }));
  };
  const [first, second, neither] = [
    [true, false],
    [false, true],
    [false, false],
  ].map((each) => ({ hovered: each, outlined: each }));
  expect(await over(await along(driver, 0.5))).toEqual({ ...first, cursor: 'grab', inspected: 'Gain' });
  expect(await over(await along(driver, 0.9, 1))).toEqual({ ...second, cursor: 'pointer', inspected: 'Pan' });
  expect(await over({ x: 5, y: 5 })).toMatchObject(neither);
});

test('each finger drives its own slider, and a swipe across one scrolls the page', async ({ driver, touch }) => {
  await mountCanvas(
    driver,
    () => host([0, 200, 400, 44, { value: 20 }], [450, 0, 44, 300, { value: 20, orientation: 'vertical' }]),
    '<canvas width="600" height="300" style="margin-bottom: 2000px"></canvas>',
  );
  for (const finger of [0, 1]) await touch.down(await along(driver, 0.2, finger), finger);
  await touch.move(await along(driver, 0.6, 0), 0);
  await touch.move(await along(driver, 0.9, 1), 1);
  for (const finger of [0, 1]) await touch.up(finger);
  expect(await driver.events('change')).toEqual(['change 60', 'change 90']);
  expect(await driver.evaluate(() => [scrollY, visualViewport.scale])).toEqual([0, 1]);

  const start = await along(driver, 0.3);
  await touch.down(start);
  await touch.move({ ...start, y: start.y - 150 });
  await touch.up();
  await expect.poll(() => driver.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await driver.events()).toEqual([]);
});
