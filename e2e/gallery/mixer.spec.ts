import { accessibilityFaults, addKit } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';

/** The element that stands for a control of the canvas. */
const control = (name) => `[aria-label="${name}"]`;
const gainOf = (decibels) => expect.closeTo(10 ** (decibels / 20), 3);

/** Opens the desk. Once it plays, `strips` has each gain node that feeds a panner, in the order of the channels. */
async function openMixer(driver) {
  await driver.open('gallery/mixer/index.html');
  await addKit(driver);
  await driver.evaluate(() => {
    const { connect } = AudioNode.prototype;
    globalThis.strips = [];
    AudioNode.prototype.connect = function (next, ...rest) {
      if (next instanceof StereoPannerNode) strips.push({ fader: this, panner: next });
      return connect.call(this, next, ...rest);
    };
  });
  await expect.poll(() => driver.evaluate(() => $$('input[type=range]').length)).toBe(130);
  await driver.drawn();
}

/** Makes the audio nodes and leaves them silent, which is the same whether or not the machine has a loudspeaker. */
async function makeNodes(driver) {
  await driver.evaluate(() => {
    $('#play').click();
    $('#play').click();
  });
}

const gains = (driver, ...channels) =>
  driver.evaluate((channels) => channels.map((index) => strips[index].fader.gain.value), channels);

const levels = (driver, ...names) =>
  driver.evaluate(
    (all) => all.map((each) => $(each).valueAsNumber),
    names.map((name) => control(`${name} level`)),
  );

/** Where the cap of a fader is at a level. The track has a readout above it, and room for half a cap at each end. */
async function placeOf(driver, name, level) {
  const { x, bottom, height } = await driver.box(control(`${name} level`));
  return { x: x + 36, y: bottom - 27 - (height - 22 - 2 * 27) * ((level + 60) / 70) ** 1.8 };
}

const focused = (driver) => driver.evaluate(() => document.activeElement.getAttribute('aria-label'));

const scrolled = (driver) => driver.evaluate(() => $('dt-viewport').scrollLeft);

test('two fingers move two faders at once, and the gain nodes follow while it plays', async ({ driver, touch }) => {
  await openMixer(driver);
  await touch.tap(await driver.centre('#play'));
  await expect.poll(() => driver.evaluate(() => strips.length)).toBe(65);
  expect(await gains(driver, 0, 1, 2, 8)).toEqual([2, -2, -9, -17].map(gainOf));
  const isLit = () => driver.evaluate(() => $$('.bars i').some((bar) => Number(bar.style.scale.split(' ')[1]) > 0));
  await expect.poll(isLit).toBe(true);

  // Both fingers land, and then both move.
  await touch.down(await placeOf(driver, 'Kick', 2), 0);
  await touch.down(await placeOf(driver, 'Snare', -2), 1);
  for (const [kick, snare] of [
    [-3, 2],
    [-10, 6],
  ]) {
    await touch.move(await placeOf(driver, 'Kick', kick), 0, 2);
    await touch.move(await placeOf(driver, 'Snare', snare), 1, 2);
    await expect.poll(() => gains(driver, 0, 1)).toEqual([kick, snare].map(gainOf));
  }

  // One goes to another canvas while the first is still dragging.
  await touch.up(1);
  await touch.down(await placeOf(driver, 'Shaker', -17), 1);
  await touch.move(await placeOf(driver, 'Shaker', -5), 1, 2);
  await touch.move(await placeOf(driver, 'Kick', 0), 0, 2);
  await touch.up(0);
  await touch.up(1);
  await expect.poll(() => gains(driver, 0, 1, 2, 8)).toEqual([0, 6, -9, -5].map(gainOf));
  expect([await scrolled(driver), await driver.evaluate(() => visualViewport.scale)]).toEqual([0, 1]);
});

test('a finger moves a pan, and scrolls the desk from a fader or a key without changing them', async ({
  driver,
  touch,
}) => {
  await openMixer(driver);
  const settings = () => driver.evaluate(() => $$('main [aria-label]').map((each) => each.ariaPressed ?? each.value));
  const pan = await driver.centre(control('Conga pan'));
  await touch.down(pan);
  await touch.move({ x: pan.x - 60, y: pan.y });
  await touch.up();
  await expect.poll(() => driver.evaluate((pan) => $(pan).value, control('Conga pan'))).toBe('-100');
  expect(await scrolled(driver)).toBe(0);

  const before = await settings();
  await touch.tap(await placeOf(driver, 'Conga', 10));
  for (const name of ['Conga level', 'Mute Conga']) {
    const [from, offset] = [await driver.centre(control(name)), await scrolled(driver)];
    await touch.down(from);
    await touch.move({ x: from.x - 100, y: from.y + 4 });
    await expect.poll(() => scrolled(driver)).toBeGreaterThan(offset + 50);
    await touch.cancel();
  }
  await driver.drawn();
  expect(await settings()).toEqual(before);
});

test('the keyboard works a strip, and solo, mute and Reset reach the nodes', async ({ driver }) => {
  await openMixer(driver);
  await makeNodes(driver);
  await driver.evaluate((pan) => $(pan).focus(), control('Kick pan'));
  await driver.press('Home', 'Tab', ' ');
  await expect.poll(() => gains(driver, 0, 1)).toEqual([0, gainOf(-2)]);
  expect(await driver.evaluate(() => strips[0].panner.pan.value)).toBe(-1);
  await driver.press('Tab', 'Enter', 'Tab', 'PageDown', 'ArrowUp');
  expect(await focused(driver)).toBe('Kick level');
  await expect.poll(() => gains(driver, 0, 1, 63, 64)).toEqual([gainOf(-3.5), 0, 0, 1]);
  await driver.click('#unsolo');
  await expect.poll(() => gains(driver, 0, 1)).toEqual([0, gainOf(-2)]);
  await driver.click(control('Mute Master'));
  await expect.poll(() => gains(driver, 64)).toEqual([0]);
  await driver.click('#reset');
  await expect.poll(() => gains(driver, 0, 1, 64)).toEqual([2, -2, 0].map(gainOf));
  await expect.poll(() => levels(driver, 'Kick')).toEqual([2]);
});

test('the focus brings a far channel into view, where the mouse finds it', async ({ driver }) => {
  await openMixer(driver);
  const isInView = async (name) => {
    const [box, view] = [await driver.box(control(name)), await driver.box('dt-viewport')];
    return box.left >= view.left && box.right <= view.right + 1;
  };
  await driver.evaluate((pan) => $(pan).focus(), control('Master pan'));
  await driver.press('Shift+Tab');
  expect(await focused(driver)).toBe('Trombone level');
  await expect.poll(() => isInView('Trombone level')).toBe(true);
  expect((await driver.box(control('Trombone level'))).bottom).toBeLessThanOrEqual((await driver.box('.tape')).top + 1);
  const cap = await placeOf(driver, 'Trombone', -17);
  await driver.drag(cap, { x: cap.x, y: 690 });
  await expect.poll(() => levels(driver, 'Trombone')).toEqual([-60]);

  await driver.evaluate(() => $$('nav button')[3].focus());
  await driver.press('Enter');
  expect(await focused(driver)).toBe('Piano left level');
  await expect.poll(() => scrolled(driver)).toBe(3 * 8 * 72);
  expect(await isInView('Piano left level')).toBe(true);
});

test('a screen reader finds and adjusts it, and axe finds nothing, on a phone too', async ({ driver, page }) => {
  await openMixer(driver);
  await makeNodes(driver);
  const winds = page.getByRole('region', { name: 'Winds' });
  const fader = winds.getByRole('slider', { name: 'Flute level' });
  await expect(fader).toHaveAttribute('aria-valuetext', '−10.0 dB');
  await expect(winds.getByRole('slider', { name: 'Flute pan' })).toHaveAttribute('aria-valuetext', '20% left');
  await fader.evaluate((input) => {
    input.stepUp();
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await expect(fader).toHaveAttribute('aria-valuetext', '−9.5 dB');
  await expect.poll(() => gains(driver, 57)).toEqual([gainOf(-9.5)]);
  expect(await accessibilityFaults(driver)).toEqual([]);

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole('button', { name: 'Solo Kick', pressed: false }).evaluate((key) => key.click());
  await expect(page.getByRole('button', { name: 'Solo Kick', pressed: true })).toBeAttached();
  await driver.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  expect(await accessibilityFaults(driver)).toEqual([]);
  expect(await driver.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  expect(await driver.warnings()).toEqual([]);
});
