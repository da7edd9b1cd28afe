import { expect, test } from '../harness/test.js';
import { along, mountCanvas } from './stage.js';

test('disposing of a surface mid-drag commits once, and leaves the page as it was', async ({ driver }) => {
  await mountCanvas(driver, async () => {
    await host([0, 0, 300, 40, { value: 20 }]);
    stopClock();
  });
  const points = [await along(driver, 0.6), await along(driver, 0.9)];
  await driver.hold(points[0]);
  await driver.evaluate(() => surface.dispose());
  await driver.moveTo(points[1]);
  await driver.mouse.up();
  expect(await driver.events()).toEqual(['input 60', 'change 60']);
  const left = await driver.evaluate(() => {
    const canvas = $('canvas');
    const attributes = canvas.getAttributeNames().filter((name) => canvas.getAttribute(name));
    return [attributes, canvas.width, document.body.children.length, pixel(40, 20)[3], clock.countTimers()];
  });
  expect(left).toEqual([['width', 'height'], 600, 1, 0, 0]);
});

test('removed widgets and disposed surfaces are collected, while their source lives on', async ({ driver, cdp }) => {
  await mountCanvas(driver, async () => {
    const listeners = new Set();
    const subscribe = (listener) => listeners.add(listener) && (() => listeners.delete(listener));
    globalThis.source = { get: () => 30, subscribe };
    globalThis.refs = [];
    await host();
    for (let round = 0; round < 20; round++) {
      const other = new Surface(document.body.appendChild(document.createElement('canvas')));
      const bounds = { x: 0, y: 0, width: 200, height: 40 };
      const added = [surface, other].map((each) => each.add(slider({ value: source }), bounds));
      surface.remove(added[0]);
      other.dispose();
      other.canvas.remove();
      refs.push(...[other, ...added].map((each) => new WeakRef(each)));
    }
  });
  const alive = async () => {
    await cdp.send('HeapProfiler.collectGarbage');
    return driver.evaluate(() => refs.filter((ref) => ref.deref()).length);
  };
  await expect.poll(alive).toBe(0);
});

test('what a surface cannot use is refused with the cause', async ({ driver }) => {
  await mountCanvas(driver, () => host());
  const messages = await driver.evaluate(() =>
    [
      () => new Surface(document.body),
      () => new Surface($('canvas')),
      () => surface.add({}),
      () => surface.add(slider(), { x: 0, y: 0, width: -1, height: 10 }),
      () => surface.handleEvent({ type: 'click' }),
    ].map((attempt) => {
      try {
        return attempt() && 'accepted';
      } catch (error) {
        return error.message;
      }
    }),
  );
  const causes = [/expected a <canvas>/, /it has a surface/, /expected draw\(\)/, /no size below 0/, /not a type/];
  expect(messages).toEqual(causes.map((cause) => expect.stringMatching(cause)));
});
