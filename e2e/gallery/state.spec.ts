import { focus } from '../group/panel.js';
import { openGallery, reveal } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';
import { dragAlong, holdAlong, shownValue } from '../slider/track.js';

const text = (driver, selector) => driver.evaluate((selector) => $(selector).textContent, selector);

/** Comes to the page with the clock already stopped, since its examples start timers. */
async function openState(driver, example) {
  await openGallery(driver, 'settings-form');
  await driver.stopClock();
  await driver.evaluate(() => {
    location.hash = '#/state';
  });
  await expect.poll(() => driver.evaluate(() => Boolean($('#typewriter')))).toBe(true);
  await reveal(driver, `${example} .stage`);
}

test('the panel applies, undoes, redoes and resets', async ({ driver }) => {
  await openState(driver, '#panel');
  const shown = () =>
    driver.evaluate(() => {
      const { textContent, style } = $('#panel .stage p');
      const offered = $$('#panel button[name]:not([aria-disabled=true])').map(({ name }) => name);
      return [textContent, style.fontSize, ...offered].join(' ');
    });
  expect(await shown()).toBe('Detent 40px reset');
  const height = async () => (await driver.box('#panel .card')).height;
  const atRest = await height();
  await dragAlong(driver, [0.25], '#panel [name=size]');
  await focus(driver, '#panel dt-entry');
  await driver.press('End', 's', 'Enter');
  expect(await text(driver, '#panel .log .commit span')).toBe('{"text":"Detents","size":26}');
  await expect.poll(height).toBe(atRest);
  const seen = [];
  for (const button of ['undo', 'redo', 'reset']) {
    await driver.click(`#panel button[name=${button}]`);
    seen.push(await shown());
  }
  expect(seen).toEqual(['Detent 40px redo reset', 'Detents 26px undo reset', 'Detent 40px undo reset']);

  // The last undo leaves the focus on its button, so the keys still work.
  await driver.evaluate(() => $('#panel [name=undo]').focus());
  await driver.press('Enter', 'Enter');
  await driver.drawn();
  await driver.press('Control+y');
  expect(await shown()).toBe('Detents 26px undo redo reset');
});

test('the examples of a shared signal, whole numbers and an optional value', async ({ driver }) => {
  await openState(driver, '#shared');
  await dragAlong(driver, [0.7], '#shared dt-slider');
  expect(await shownValue(driver, '#shared dt-entry')).toBe(70);
  await focus(driver, '#shared dt-entry');
  await driver.press('ArrowUp');
  expect(await shownValue(driver, '#shared dt-slider')).toBe(71);
  await driver.click('#shared .stage button');
  expect([await shownValue(driver, '#shared dt-slider'), await shownValue(driver, '#shared dt-entry')]).toEqual([0, 0]);

  const guests = '#whole-numbers dt-slider';
  await reveal(driver, guests);
  await holdAlong(driver, [0.54], guests);
  expect(await shownValue(driver, guests)).toBeCloseTo(5.32, 1);
  await driver.mouse.up();
  expect([await shownValue(driver, guests), await text(driver, '#whole-numbers output')]).toEqual([
    5,
    'A table for 5.',
  ]);
  await driver.press('ArrowRight');
  expect(await shownValue(driver, guests)).toBe(6);

  await reveal(driver, '#optional dt-slider');
  const held = [];
  for (const toggles of [false, true, true]) {
    if (toggles) await driver.click('#optional input');
    await dragAlong(driver, [0.5], '#optional dt-slider');
    held.push(`${await shownValue(driver, '#optional dt-slider')}: ${await text(driver, '#optional output')}`);
  }
  expect(held).toEqual(['30: The model holds null.', '55: The model holds 55.', '30: The model holds null.']);
});

test('the examples of a device and a typewriter, whose timers end with the page', async ({ driver }) => {
  await openState(driver, '#device');
  const lamp = async () => [await shownValue(driver, '#device dt-slider'), await text(driver, '#device output')];
  await driver.tick(2000);
  expect(await lamp()).toEqual([48, 'Commands sent: 0']);
  await holdAlong(driver, [0.9], '#device dt-slider');
  await driver.tick(2000);
  expect(await lamp()).toEqual([90, 'Commands sent: 1']);
  await driver.mouse.up();

  expect(await text(driver, '#typewriter .stage p')).toBe('Every movement is shown at once.');
  await focus(driver, '#typewriter dt-entry');
  await driver.press('Control+a', 'a', 'b', 'c', 'd');
  await driver.tick(300 + 120);
  expect(await text(driver, '#typewriter .stage p')).toBe('ab');
  await driver.evaluate(() => {
    location.hash = '#/settings-form';
  });
  await expect.poll(() => driver.evaluate(() => Boolean($('#sound')))).toBe(true);
  await driver.tick(300);
  expect(await driver.evaluate(() => clock.countTimers())).toBe(0);
});
