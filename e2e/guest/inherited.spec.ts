import { expect, test } from '../harness/test.js';
import { inEveryLook, settle } from '../looks/picture.js';
import { dragAlong, shownValue } from '../slider/track.js';
import { AGREEMENT, mountAll, named, remount } from './stage.js';

const CONTROLS = `<dt-slider ${named(AGREEMENT)} value=4 show-value=tooltip style="width: 280px"></dt-slider>
  <dt-slider value=100 show-value=text style="width: 280px"></dt-slider>
  <dt-entry type=number text-width=4></dt-entry>`;

test('what the page hands down changes none of the boxes', async ({ driver }) => {
  const boxesUnder = async (style) => {
    await remount(driver, `<div style="font-size: 14px; ${style}">${CONTROLS}</div>`);
    return driver.evaluate(() =>
      $$('dt-slider, dt-entry').flatMap(({ shadowRoot }) =>
        [...shadowRoot.querySelectorAll('[part]')].map(
          (part) => `${part.part} ${part.offsetWidth} ${part.offsetHeight}`,
        ),
      ),
    );
  };
  await mountAll(driver, '');
  const plain = await boxesUnder('');
  for (const style of ['white-space: nowrap', 'word-break: break-all', 'text-indent: 3em', 'text-align: center'])
    expect.soft(await boxesUnder(style), style).toEqual(plain);
});

test('a unit keeps its case where the page has capitals, as in a native field', async ({ driver }) => {
  await mountAll(driver, `<div style="text-transform: uppercase"><input>${CONTROLS}</div>`);
  const parts = ['input', 'dt-slider >> [part=tooltip]', '[show-value=text] >> [part=value]', 'dt-entry >> input'];
  const cases = await driver.evaluate((parts) => parts.map((part) => getComputedStyle($(part)).textTransform), parts);
  expect(cases).toEqual(parts.map(() => 'none'));
});

test('a slider works in vertical text, and fills a host that is made a flex box', async ({ driver }) => {
  await mountAll(driver, '');
  for (const markup of [
    '<div style="writing-mode: vertical-rl"><dt-slider style="width: 418px"></dt-slider></div>',
    '<dt-slider style="display: flex; width: 418px"></dt-slider>',
  ]) {
    await remount(driver, markup);
    expect((await driver.box('dt-slider >> [part=track]')).width, markup).toBe(400);
    await dragAlong(driver, [0.5, 0.8]);
    expect(await shownValue(driver), markup).toBe(80);
  }
});

test('at either end and with crowded labels, no look gives its container anything to scroll', async ({ driver }) => {
  const slider = (look) => `<div style="width: 280px; overflow: auto; font-size: 14px">
    <dt-slider look=${look} ${named(AGREEMENT)} value="0 4" show-value=tooltip ticks></dt-slider></div>`;
  await mountAll(driver, inEveryLook(slider));
  const spare = await driver.evaluate(() =>
    $$('div').map((box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]),
  );
  expect(spare).toEqual(Array(6).fill([0, 0]));
});

test('where a modal layer has turned the pointer off, nothing of a control takes it', async ({ driver }) => {
  await mountAll(
    driver,
    `<main><dt-slider ${named(AGREEMENT)} value=1 commit=confirm actions=overlay></dt-slider>
    <dt-viewport scrollbar=always style="height: 200px; margin-top: 80px"><p style="height: 900px"></p></dt-viewport></main>`,
  );
  await driver.press('Tab', 'ArrowRight');
  await settle(driver);
  await driver.events();
  await driver.set('main', { style: 'pointer-events: none' });
  for (const part of ['dt-slider >> [part=apply]', 'dt-slider >> [part=mark-label]', 'dt-viewport >> [part=scrollbar]'])
    await driver.click(part);
  expect([await driver.events(), await driver.evaluate(() => $('dt-viewport').scrollTop)]).toEqual([[], 0]);
});
