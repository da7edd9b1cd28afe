import { expect, test } from '../harness/test.js';
import { bar, block, frames, mount, offsets, remount, scrollTop, strength, thumb, viewport } from './parts.js';

const TEXT = 'Some words to wrap. '.repeat(200);
const focused = (driver) => driver.evaluate(() => document.activeElement.id);

test('stale bar: it follows a change of style, of a style sheet, of text and of size', async ({ driver }) => {
  await mount(driver, `<style></style>${viewport('scrollbar="always"', block(150))}`);
  const state = async () => [(await strength(driver)) > 0, await driver.evaluate(() => $('#v').scrollable)];
  const thumbLength = async () => Math.round((await driver.box(thumb())).height);
  expect(await state()).toEqual([false, false]);

  await driver.evaluate(() => $('#v div').style.setProperty('height', '600px'));
  await expect.poll(state).toEqual([true, true]);
  expect(await thumbLength()).toBe(65);

  await driver.evaluate(() => $('style').sheet.insertRule('#v div { height: 400px !important }'));
  await expect.poll(thumbLength).toBe(98);
  await driver.evaluate(() => $('style').sheet.insertRule('#v { height: 400px !important }'));
  await expect.poll(state).toEqual([false, false]);

  await driver.evaluate((text) => $('#v div').append(text), TEXT);
  await expect.poll(state).toEqual([true, true]);
  await driver.evaluate(() => $('#v div').firstChild.replaceData(0, 1e4, 'Short'));
  await expect.poll(state).toEqual([false, false]);
});

test('stale bar: what changed off screen or while hidden is right once it is seen', async ({ driver }) => {
  await mount(driver, `<style></style>${block(3000)}${viewport('', block(150))}`);
  await driver.evaluate(() => $('style').sheet.insertRule('#v div { height: 600px !important }'));
  await driver.drawn();
  await driver.evaluate(() => $('#v').scrollIntoView());
  const hasThumb = () => driver.evaluate((selector) => Boolean($(selector)), thumb());
  await expect.poll(hasThumb).toBe(true);

  await remount(driver, `<div hidden>${viewport('scrollbar="always"')}</div>`);
  await driver.set('[hidden]', { hidden: false });
  await expect.poll(hasThumb).toBe(true);
});

test('right to left: the thumb starts at the right and follows the pointer to the far end', async ({ driver }) => {
  await mount(driver, viewport('dir="rtl" axis="x" scrollbar="always"', block(50, '1200px')));
  const [track, start] = [await driver.box(bar('x')), await driver.centre(thumb('x'))];
  expect((await driver.box(thumb('x'))).right).toBeCloseTo(track.right, 0);

  await driver.hold(start, { x: start.x - 100, y: start.y });
  await driver.drawn();
  expect(Math.abs((await driver.centre(thumb('x'))).x - (start.x - 100))).toBeLessThan(1.5);
  await driver.moveTo({ x: 5, y: start.y });
  await driver.drawn();
  expect(await offsets(driver)).toEqual([-900, 0]);
  expect((await driver.box(thumb('x'))).left).toBeCloseTo(track.left, 0);
});

test('keyboard: text is reached by Tab and scrolls, and there is no stop that is not needed', async ({
  driver,
  engineName,
}) => {
  const around = (markup) => `<input id="before">${markup}<input id="after">`;
  const tabIn = async () => {
    await driver.evaluate(() => $('#before').focus());
    await driver.drawn();
    await driver.press('Tab');
    return focused(driver);
  };
  await mount(driver, around(viewport('', TEXT)));
  expect(await tabIn()).toBe('v');
  await driver.press('PageDown');
  await expect.poll(() => scrollTop(driver)).toBeGreaterThan(100);

  // The focus stays where it is when the need for the stop goes.
  await driver.set('#v', { textContent: 'Short' });
  await driver.drawn();
  expect(await focused(driver)).toBe('v');
  expect(await tabIn()).toBe('after');

  // Firefox stops at every scroller that overflows.
  const inner = engineName === 'firefox' ? 'v' : 'inner';
  for (const [content, attributes, stop] of [
    ['Short', '', 'after'],
    [`<input id="inner">${TEXT}`, '', inner],
    [`<dt-slider id="inner"></dt-slider>${TEXT}`, '', inner],
    [`<input disabled><input hidden><a>No link</a>${TEXT}`, '', 'v'],
    [TEXT, 'tabindex="-1"', 'after'],
    ['Short', 'tabindex="0"', 'v'],
  ]) {
    await remount(driver, around(viewport(attributes, content)));
    expect.soft(await tabIn(), `${attributes} ${content.slice(0, 40)}`).toBe(stop);
  }
});

test('nested: the wheel over an inner bar leaves the outer viewport still, and unaware', async ({
  driver,
  engineName,
}) => {
  const style = 'width:200px;height:100px;overscroll-behavior:contain';
  const inner = `<dt-viewport id="inner" scrollbar="always" style="${style}">${block(300)}</dt-viewport>`;
  await mount(driver, viewport('', inner + block()));
  await driver.evaluate(() => {
    for (const type of ['beforescroll', 'scrolled']) $('#v').addEventListener(type, () => log.push({ type }));
  });
  await driver.moveTo(await driver.centre(bar('y', 'inner')));
  await driver.drawn();
  await driver.mouse.wheel(0, 400);
  await expect.poll(() => scrollTop(driver, 'inner')).toBeGreaterThan(0);
  // The wheel of Firefox's driver ignores `overscroll-behavior`, also on a plain box.
  for (let turn = 0; turn < (engineName === 'firefox' ? 0 : 3); turn++) {
    await driver.mouse.wheel(0, 400);
    await frames(driver);
  }
  expect(await scrollTop(driver)).toBe(0);

  await driver.drag(await driver.centre(thumb('y', 'inner')), { x: 200, y: 5 });
  await driver.drawn();
  expect([await scrollTop(driver, 'inner'), await scrollTop(driver)]).toEqual([0, 0]);
  expect(await driver.events('beforescroll', 'scrolled')).toEqual([]);
});

test('smooth: a dragged bar does not lag, or snap before it is let go', async ({ driver }) => {
  const pages = '<div style="height:200px;scroll-snap-align:start"></div>'.repeat(4);
  await mount(driver, viewport('smooth scrollbar="always"', pages, 'scroll-snap-type:y mandatory'));
  await driver.evaluate(() => {
    addEventListener('pointermove', () => Object.assign(globalThis, { atOnce: $('#v').scrollTop }));
  });
  const { x, y } = await driver.centre(thumb());
  await driver.hold({ x, y }, { x, y: y + 60 });
  // The thumb has 147 px of travel for 600 px of content.
  await expect.poll(() => driver.evaluate(() => Math.abs(atOnce - (60 / 147) * 600))).toBeLessThan(5);
  await driver.mouse.up();
  await driver.drawn();
  expect(await driver.evaluate(() => getComputedStyle($('#v')).scrollSnapType)).toBe('y mandatory');
});

test('content: an ellipsis and a focused input are as in a plain box', async ({ driver }) => {
  const row = `<p style="overflow:hidden;white-space:nowrap;text-overflow:ellipsis">${TEXT}</p>`;
  await mount(driver, viewport('', `${row}<input id="near">`));
  await driver.click('#near');
  await driver.keyboard.type('ab');
  await driver.evaluate((markup) => $('#v').insertAdjacentHTML('beforeend', markup), `${block()}<input id="far">`);
  await frames(driver);
  await driver.keyboard.type('c');
  const seen = await driver.evaluate(() => ({
    text: $('#near').value,
    children: [...$('#v').children].map((child) => child.localName),
    widths: [$('p').clientWidth, $('#v').scrollWidth],
  }));
  expect(seen).toEqual({ text: 'abc', children: ['p', 'input', 'div', 'input'], widths: [300, 300] });

  await driver.press('Tab');
  expect(await focused(driver)).toBe('far');
  await expect.poll(() => scrollTop(driver)).toBeGreaterThan(850);
});

test('content: React swaps, reorders and removes children', async ({ driver }) => {
  await driver.open('react.html');
  const show = (heights) =>
    driver.evaluate(async (heights) => {
      const children = heights.map((height) => h(height > 100 ? 'section' : 'p', { key: height, style: { height } }));
      await render(h(Viewport, { id: 'v', scrollbar: 'always', style: { height: 200 } }, children));
      await drawn();
      return [[...$('#v').children].map((child) => child.offsetHeight), Boolean($('#v >> [part=thumb]'))];
    }, heights);
  expect(await show([50])).toEqual([[50], false]);
  expect(await show([600, 50])).toEqual([[600, 50], true]);
  expect(await show([50, 700, 600])).toEqual([[50, 700, 600], true]);
  expect(await show([])).toEqual([[], false]);
});
