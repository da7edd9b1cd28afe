import { OVERLAYS, openOverlay } from '../harness/overlays.js';
import { expect, test } from '../harness/test.js';
import { alike, settle, takePicture } from '../looks/picture.js';
import { mountAll, overhang, overlap, remount } from './stage.js';

const NARROW = '<dt-entry id=control type=number min=10 text-width=3></dt-entry>';

/** What floats under a control, and how it is brought out. */
const floaters = [
  { markup: NARROW, part: 'message', key: 'x' },
  { markup: '<dt-slider id=control commit=confirm actions=overlay></dt-slider>', part: 'actions', key: 'End' },
  {
    markup: '<dt-slider id=control commit=confirm orientation=vertical look=compact></dt-slider>',
    part: 'actions',
    key: 'End',
  },
];

async function bringOut(driver, { part, key }) {
  await driver.evaluate(() => $('#control').focus());
  await driver.press(key);
  await settle(driver);
  return driver.box(`#control >> [part=${part}]`);
}

test('a click lands, though the message comes or goes with its press', async ({ driver }) => {
  await mountAll(driver, '');
  for (const control of [
    '<input id=control type=number min=10>',
    '<dt-entry id=control type=number min=10></dt-entry>',
  ]) {
    await remount(driver, `${control}<p><button id=cancel onclick="this.value++" value=0>Cancel</button></p>`);
    await driver.click('#control');
    await driver.press('5');
    await driver.hold(await driver.centre('#cancel'));
    await driver.drawn();
    await driver.mouse.up();
    expect(await driver.evaluate(() => $('#cancel').value), control).toBe('1');
  }
  expect(await driver.evaluate(() => $('#control >> [part=message]').textContent)).toContain('10');

  await driver.evaluate(() => $('#cancel').addEventListener('pointerdown', () => ($('#control').value = 20)));
  await driver.click('#control >> input');
  await driver.hold(await driver.centre('#cancel'));
  await driver.drawn();
  await driver.mouse.up();
  expect(await driver.evaluate(() => [$('#cancel').value, $$('#control >> [part=message]').length])).toEqual(['2', 0]);
});

test('a tap lands, though the message comes with it', async ({ driver, touch }) => {
  await mountAll(driver, '<dt-entry type=number min=10></dt-entry><button onclick="this.value++" value=0>Go</button>');
  await driver.evaluate(() => $('dt-entry').focus());
  await driver.press('5');
  await touch.tap(await driver.centre('button'));
  await expect.poll(() => driver.evaluate(() => $('button').value)).toBe('1');
  expect(await driver.evaluate(() => $$('dt-entry >> [part=message]').length)).toBe(1);
});

test('what floats is whole in every corner of a box that clips, and covers none of its control', async ({ driver }) => {
  await mountAll(driver, '');
  for (const floater of floaters) {
    for (const place of ['start', 'end', 'end start']) {
      const style = `display: grid; place-content: ${place}; width: 220px; height: 300px; margin-left: 200px`;
      await remount(driver, `<div style="${style}; overflow: auto">${floater.markup}</div>`);
      const box = await bringOut(driver, floater);
      const title = `${floater.markup} at ${place}`;
      expect.soft(overhang(box, await driver.box('div')), title).toBeLessThan(1);
      const control = await driver.box(floater.part === 'message' ? '#control >> input' : '#control');
      expect.soft(overlap(box, control), title).toBe(false);
    }
  }
});

test("a narrow field's message is whole in every overlay, and in a dialog that has room for nothing else", async ({
  driver,
}) => {
  await driver.open('overlays.html');
  const isWhole = () =>
    driver.evaluate(() => {
      const message = $('#control >> [part=message]');
      const { left, right, top, bottom } = message.getBoundingClientRect();
      message.style.pointerEvents = 'auto';
      const hits = [left + 4, right - 4].flatMap((x) =>
        [top + 4, bottom - 4].map((y) => document.elementFromPoint(x, y)),
      );
      return hits.every((hit) => hit?.id === 'control');
    });
  for (const kind of OVERLAYS) {
    await openOverlay(driver, kind, NARROW);
    await bringOut(driver, floaters[0]);
    expect.soft(await isWhole(), kind).toBe(true);
  }
  await remount(driver, `<dialog>${NARROW}</dialog>`);
  await driver.evaluate(() => $('dialog').showModal());
  await bringOut(driver, floaters[0]);
  expect(await isWhole()).toBe(true);
});

test('what floats is over the next control, and goes under a sticky header with its own', async ({ driver }) => {
  await mountAll(driver, '');
  for (const floater of floaters) {
    await remount(
      driver,
      `<style>::part(message), ::part(actions) { background: #f0f }</style>
      <header style="position: sticky; top: 0; z-index: 1; height: 120px; margin: 0 -40px; background: #0f0"></header>
      ${floater.markup}<div style="position: relative; height: 2000px; background: #00f"></div>`,
    );
    const box = await bringOut(driver, floater);
    const shown = (await takePicture(driver)).within({ ...box, y: box.bottom - 10, height: 8 });
    expect
      .soft(
        shown.some((colour) => alike(colour, [255, 0, 255])),
        floater.markup,
      )
      .toBe(true);
    await driver.evaluate((by) => scrollTo(0, by), box.y - 40);
    const header = (await takePicture(driver)).within({ x: 5, y: 0, width: 880, height: 119 });
    expect
      .soft(
        header.every((colour) => alike(colour, [0, 255, 0])),
        floater.markup,
      )
      .toBe(true);
    await driver.evaluate(() => scrollTo(0, 0));
  }
});
