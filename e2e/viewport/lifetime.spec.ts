import { expect, test } from '../harness/test.js';
import { block, frames, mount, pointIn, scrollTop, strength, thumb, viewport } from './parts.js';

const ITEM = '<div data-dt-draggable style="height:200px"></div>';

/** Drags the bar, starts a glide, and leaves an item held past the edge. */
async function use(driver) {
  await driver.moveTo(await driver.centre('#v'));
  await expect.poll(() => strength(driver)).toBeGreaterThan(0);
  const { x, y } = await driver.centre(thumb());
  await driver.drag({ x, y }, { x, y: y + 10 });
  await driver.evaluate(() => $('#v').scrollTo({ top: 0, behavior: 'smooth' }));
  await expect.poll(() => scrollTop(driver)).toBe(0);
  await driver.hold(await pointIn(driver, 100, 100), await pointIn(driver, 100, 250));
  await expect.poll(() => scrollTop(driver)).toBeGreaterThan(0);
}

test('at rest it asks for no frame and keeps no timer', async ({ driver }) => {
  await mount(driver, viewport('scrollbar="auto"', ITEM + block()));
  await driver.stopClock();
  await use(driver);
  await driver.mouse.up();
  await frames(driver);
  await driver.tick(1000);
  await frames(driver);
  const work = await driver.evaluate(async () => {
    const request = requestAnimationFrame;
    let requests = 0;
    globalThis.requestAnimationFrame = (callback) => ++requests && request(callback);
    for (let frame = 0; frame < 10; frame++) await new Promise(request);
    return { requests, timers: clock.countTimers() };
  });
  expect(work).toEqual({ requests: 0, timers: 0 });
});

test('a viewport is collected after its removal, even in the middle of a drag', async ({ driver, cdp }) => {
  await mount(driver, viewport('scrollbar="always"', ITEM + block(1e4)));
  await use(driver);
  await driver.evaluate(() => {
    globalThis.removed = new WeakRef($('#v'));
    $('#v').remove();
  });
  await driver.mouse.up();
  // The browser holds on to the last node that the pointer was on.
  await driver.click({ x: 5, y: 5 });
  const survives = async () => {
    await driver.drawn();
    await cdp.send('HeapProfiler.collectGarbage');
    return driver.evaluate(() => Boolean(removed.deref()));
  };
  await expect.poll(survives).toBe(false);
});

test('it goes on working after a move, also into another document', async ({ driver }) => {
  await mount(driver, `${viewport('scrollbar="always"')}<main></main><iframe height="250"></iframe>`);
  const lengths = await driver.evaluate(async () => {
    const box = $('#v');
    const lengthAfter = async (parent, height) => {
      parent.append(box);
      await drawn();
      box.firstChild.style.height = `${height}px`;
      await drawn();
      return box.shadowRoot.querySelector('[part=thumb]').offsetHeight;
    };
    return [await lengthAfter($('main'), 400), await lengthAfter($('iframe').contentDocument.body, 800)];
  });
  expect(lengths).toEqual([98, 49]);
});
