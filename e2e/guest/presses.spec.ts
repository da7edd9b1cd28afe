import { OVERLAYS, openOverlay, overlayIsOpen } from '../harness/overlays.js';
import { expect, test } from '../harness/test.js';
import { inEveryLook, LOOKS, settle } from '../looks/picture.js';
import { onTrack, shownValue } from '../slider/track.js';
import { mountAll, remount } from './stage.js';

const CONTROLS = `<dt-slider commit=confirm value=20></dt-slider>
  <dt-entry commit=confirm label=Name value="Some words"></dt-entry>`;

/** A bar that opens or closes moves all of a dialog that is centred. */
function barsAtRest(driver) {
  return driver.evaluate(async () => {
    await drawn();
    for (const animation of $$('dt-slider, dt-entry').flatMap((each) => each.shadowRoot.getAnimations()))
      animation.finish();
    await drawn();
  });
}

/** Uses the track, the label, the text and both buttons of `CONTROLS`, with the mouse. */
async function tryControls(driver, title) {
  const click = async (selector) => {
    await barsAtRest(driver);
    await driver.click(selector);
  };
  await driver.click(await onTrack(driver, 0.7));
  await click('dt-slider >> [part=apply]');
  await click('dt-entry >> [part=label]');
  await driver.press('End', 's');
  await click('dt-entry >> [part=discard]');
  expect(await driver.events('change', 'discard'), title).toEqual(['change 70', 'discard "Some words"']);
}

test('taps and buttons work in every overlay, and a drag that ends outside does not close it', async ({ driver }) => {
  await driver.open('overlays.html');
  for (const kind of OVERLAYS) {
    await openOverlay(driver, kind, CONTROLS);
    await tryControls(driver, kind);
    await barsAtRest(driver);
    await driver.drag(await driver.centre('dt-slider >> [part=thumb]'), { x: 980, y: 20 });
    expect([await shownValue(driver), await overlayIsOpen(driver)], kind).toEqual([100, true]);
  }
});

test('taps and buttons work under an ancestor that captures the pointer, and in the label of a checkbox', async ({
  driver,
}) => {
  await mountAll(driver, `<div onpointerdown="this.setPointerCapture(event.pointerId)">${CONTROLS}</div>`);
  await tryControls(driver, 'captured');

  const ticked = () => driver.evaluate(() => $('[type=checkbox]').checked);
  const more = '<dt-slider id=fixed readonly></dt-slider>';
  await remount(
    driver,
    `<label><input type=checkbox onchange="log.push({ type: 'change' })">${CONTROLS}${more}</label>`,
  );
  await tryControls(driver, 'in a label');
  for (const target of ['#fixed', 'dt-entry >> input']) {
    await driver.click(target);
    expect(await ticked(), target).toBe(false);
  }
});

test('in a vaul drawer a finger drags and taps a slider, and a swipe across it pulls the drawer', async ({
  driver,
  touch,
}) => {
  await driver.open('overlays.html');
  await openOverlay(driver, 'vaul', '<dt-slider value=20></dt-slider>');
  await touch.down(await onTrack(driver, 0.2));
  await touch.move(await onTrack(driver, 0.6));
  await touch.up();
  await touch.tap(await onTrack(driver, 0.9));
  expect(await driver.events('change')).toEqual(['change 60', 'change 90']);

  const start = await onTrack(driver, 0.4);
  await touch.down(start);
  await touch.move({ ...start, y: start.y + 100 });
  expect((await onTrack(driver, 0.4)).y).toBeGreaterThan(start.y + 50);
  await touch.up();
  expect(await driver.events()).toEqual([]);
});

test('selecting text with the mouse pulls neither a vaul drawer nor a carousel', async ({ driver }) => {
  const entry = '<dt-entry value="Some words that are long enough to fill much of the field"></dt-entry>';
  const select = async () => {
    const { x, y } = await driver.centre('dt-entry');
    await driver.hold({ x, y }, { x: x - 2, y: y + 6 }, { x: x - 6, y: y + 12 }, { x: x - 100, y: y + 60 });
    const moved = (await driver.centre('dt-entry')).y - y;
    await driver.mouse.up();
    const input = await driver.evaluate(() => [
      $('dt-entry >> input').selectionStart,
      $('dt-entry >> input').selectionEnd,
    ]);
    expect(input[1] - input[0]).toBeGreaterThan(5);
    return moved;
  };
  await driver.open('overlays.html');
  await openOverlay(driver, 'vaul', entry);
  expect(await select()).toBe(0);

  await driver.open('overlays.html');
  await remount(driver, `<div style="width: 400px; height: 300px">${entry}</div>`);
  await driver.evaluate(() =>
    $('div').addEventListener('mousemove', (event) => {
      if (!event.buttons) return;
      event.preventDefault();
      log.push({ type: 'pulled' });
    }),
  );
  await select();
  expect(await driver.events('pulled')).toHaveLength(1);
});

test('a drag whose release is swallowed ends with the next free move', async ({ driver, cdp }) => {
  await mountAll(driver, '<dt-slider value=20></dt-slider>');
  await driver.hold(await onTrack(driver, 0.2), await onTrack(driver, 0.7));
  await cdp.send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...(await onTrack(driver, 0.4)), buttons: 0 });
  expect(await driver.events()).toEqual(['input 70', 'change 70']);
});

test("a click anywhere on a mark's label gives its value, and one on a tooltip moves nothing", async ({ driver }) => {
  const marks = [
    [0, 'Not at all likely'],
    [33.3, 'A third of the way'],
    [100, 'Extremely likely'],
  ];
  const options = marks.map(([value, text]) => `<option value=${value}>${text}</option>`).join('');
  const slider = (attributes) =>
    `<dt-slider ${attributes} step=any value=0.5 show-value=tooltip>${options}</dt-slider>`;
  await mountAll(driver, '');
  for (const attributes of [...LOOKS.map((look) => `look=${look}`), 'dir=rtl', 'orientation=vertical']) {
    await remount(driver, slider(attributes));
    for (const index of marks.keys()) {
      const { x, y, width, height } = await driver.box(`dt-slider >> .pin:nth-child(${index + 1}) > [part=mark-label]`);
      const point = { x: x + width * (index ? 0.1 : 0.9), y: y + height * 0.7 };
      // No hand is quite still.
      await driver.drag(point, { ...point, x: point.x + 2 });
    }
    await settle(driver);
    await driver.click('dt-slider >> [part=tooltip]');
    expect(await driver.events('change'), attributes).toEqual(marks.map(([value]) => `change ${value}`));
  }
});

test('the little that shows of a short range drags both thumbs, and each thumb is still its own', async ({
  driver,
}) => {
  await mountAll(driver, '');
  for (const look of LOOKS) {
    await remount(driver, `<dt-slider look=${look} drag-range max=200></dt-slider>`);
    // The track is 400 px long, and but for the large thumbs of one look, the range 24 px.
    const [low, high] = look === 'cupertino' ? [100, 116] : [100, 112];
    await driver.evaluate(() => {
      $('dt-slider').style.width = `${400 + $('dt-slider').offsetWidth - $('dt-slider >> [part=track]').offsetWidth}px`;
    });
    for (const [from, expected] of [
      [(low + high) / 2, [low + 20, high + 20]],
      [high, [low, high + 20]],
    ]) {
      await driver.set('dt-slider', { value: [low, high] });
      await driver.drag(await onTrack(driver, from / 200), await onTrack(driver, (from + 20) / 200));
      expect(await shownValue(driver), look).toEqual(expected);
    }
  }
});

test("content that comes or goes while a viewport's bar is held causes no jump", async ({ driver }) => {
  await mountAll(driver, '');
  for (const height of [3000, 700]) {
    await remount(
      driver,
      '<dt-viewport scrollbar=always style="height: 200px"><div style="height: 1000px"></div></dt-viewport>',
    );
    const scrolled = () => driver.evaluate(() => $('dt-viewport').scrollTop);
    const { x, y } = await driver.centre('dt-viewport >> [part=thumb]');
    await driver.hold({ x, y }, { x, y: y + 80 });
    const before = await scrolled();
    await driver.set('dt-viewport > div', { style: `height: ${height}px` });
    await driver.drawn();
    await driver.moveTo({ x, y: y + 83 });
    const moved = (await scrolled()) - before;
    expect([moved > 0, moved < (4 * height) / 200], `${moved} px`).toEqual([true, true]);
    await driver.moveTo({ x, y: y + 400 });
    expect(await scrolled()).toBe(height - 200);
    await driver.mouse.up();
  }
});

test("Playwright's locators click and hover over a slider by its role", async ({ driver, page }) => {
  const sliders = inEveryLook((look) => `<dt-slider look=${look} label=${look} value="0 100"></dt-slider>`);
  await mountAll(driver, `<input type=range>${sliders}<dt-slider orientation=vertical value=30></dt-slider>`);
  const all = await page.getByRole('slider').all();
  expect(all).toHaveLength(14);
  for (const slider of all) {
    await slider.click({ timeout: 5000 });
    await expect(slider).toBeFocused();
  }
  expect(await driver.events('change')).toEqual([]);
  await all[1].hover();
  await driver.mouse.down();
  await driver.moveTo(await onTrack(driver, 0.4));
  await driver.mouse.up();
  expect(await driver.events()).toEqual(['input [40,100]', 'change [40,100]']);
});
