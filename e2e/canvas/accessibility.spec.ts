import { accessibilityFaults } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';
import { along, mountCanvas } from './stage.js';

const IN_A_FORM = `<main><h1>Desk</h1><form><input aria-label="Before" />
  <div><canvas width="600" height="300" style="border: 3px solid; padding: 5px"></canvas></div>
  <input aria-label="After" /></form></main>`;

const desk = () =>
  host(
    [10, 20, 300, 40, { label: 'Gain', hint: 'In decibels', min: -60, max: 6, value: -12, format: (v) => `${v} dB` }],
    [10, 60, 300, 40, { label: 'Locked', disabled: true }],
    [10, 100, 300, 40, { label: 'Unseen', visible: false }],
    [10, 140, 300, 70, { label: 'Band', value: [20, 80], commit: 'confirm' }],
    [400, 0, 40, 300, { label: 'Fader', orientation: 'vertical' }],
  );

const focusedName = (driver) => driver.evaluate(() => document.activeElement.ariaLabel);

test('each slider is in the accessibility tree with its name, hint and value', async ({ driver, cdp, page }) => {
  await mountCanvas(driver, desk, IN_A_FORM);
  const { nodes } = await cdp.send('Accessibility.getFullAXTree');
  const sliders = nodes.filter((node) => node.role?.value === 'slider');
  const [gain, locked, , , fader] = sliders.map(({ description, value, properties }) => ({
    ...Object.fromEntries(properties.map(({ name, value }) => [name, value.value])),
    description: description?.value,
    value: value.value,
  }));
  expect(sliders.map(({ name }) => name.value)).toEqual(['Gain', 'Locked', 'Band minimum', 'Band maximum', 'Fader']);
  expect(gain).toMatchObject({ description: 'In decibels', value: -12, valuemin: -60, valuemax: 6, focusable: true });
  expect([locked.disabled, fader.orientation]).toEqual([true, 'vertical']);

  const slider = page.getByRole('slider', { name: 'Gain' });
  await expect(slider).toHaveAttribute('aria-valuetext', '-12 dB');
  await slider.press('End');
  await expect(slider).toHaveAttribute('aria-valuetext', '6 dB');
  await driver.evaluate(() => (widgets[4].value = 70));
  await expect(page.getByRole('slider', { name: 'Fader' })).toHaveValue('70');
  expect(await accessibilityFaults(driver)).toEqual([]);
});

test('Tab goes through thumbs and buttons in order, and the focus is never lost', async ({ driver }) => {
  await mountCanvas(driver, desk, IN_A_FORM);
  const tabs = async (key, count) => {
    const names = [];
    for (let step = 0; step < count; step++) names.push(await driver.press(key).then(() => focusedName(driver)));
    return names;
  };
  const rings = () =>
    driver.evaluate(() => widgets.flatMap((each) => (paintState(each)?.focusVisible ? each.label : [])));
  await driver.evaluate(() => $('input').focus());
  expect(await tabs('Tab', 3)).toEqual(['Gain', 'Band minimum', 'Band maximum']);
  expect(await rings()).toEqual(['Band']);
  await driver.press('ArrowRight');
  expect(await tabs('Tab', 4)).toEqual(['Discard', 'Apply', 'Fader', 'After']);
  expect(await rings()).toEqual([]);
  expect(await tabs('Shift+Tab', 2)).toEqual(['Fader', 'Apply']);
  expect(await tabs('Enter', 1)).toEqual(['Band maximum']);
  expect(await driver.events()).toEqual(['input [20,81]', 'change [20,81]']);

  await driver.click(await along(driver, 0.5, 4));
  expect([await focusedName(driver), await rings()]).toEqual(['Fader', []]);
  await driver.evaluate(() => surface.remove(widgets[4]));
  expect(await driver.evaluate(() => document.activeElement.localName)).toBe('canvas');
});

test('a screen reader finds a slider in its place, adjusts it and presses Apply', async ({ driver }) => {
  await mountCanvas(driver, desk, IN_A_FORM);
  const [canvas, gain] = [await driver.box('canvas'), await driver.box('[aria-label=Gain]')];
  expect([gain.x - canvas.x, gain.y - canvas.y, gain.width, gain.height].map(Math.round)).toEqual([18, 28, 300, 40]);

  const details = await driver.evaluate(() => {
    for (const name of ['Gain', 'Band minimum']) {
      const input = $(`[aria-label="${name}"]`);
      input.stepUp();
      for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
    }
    const sources = [...new Set(log.map(({ detail }) => detail.source))];
    $('[aria-label=Apply]').click();
    return [sources, $('[aria-label=Gain]').ariaValueText, $('form').elements.length];
  });
  expect(details).toEqual([['assistive'], '-11 dB', 2]);
  expect(await driver.events()).toEqual(['input -11', 'change -11', 'input [21,80]', 'change [21,80]']);
});

test('Escape closes a dialog only when there is nothing to cancel', async ({ driver }) => {
  await mountCanvas(
    driver,
    () => {
      $('dialog').showModal();
      return host([0, 0, 300, 40, { commit: 'confirm' }]);
    },
    '<dialog><canvas></canvas></dialog>',
  );
  await driver.click(await along(driver, 1));
  const afterEscape = async () => {
    await driver.press('Escape');
    return driver.evaluate(() => [widgets[0].value, $('dialog').open]);
  };
  expect([await afterEscape(), await afterEscape()]).toEqual([
    [50, true],
    [50, false],
  ]);
});

test("forced colours take the place of the painter's and the application's", async ({ driver, page }) => {
  await mountCanvas(driver, () => host([0, 0, 228, 40, { colors: { activeTrack: '#f00' } }]));
  const fill = () => driver.evaluate(() => String(pixel(40, 20)));
  expect(await fill()).toBe('255,0,0,255');
  await page.emulateMedia({ forcedColors: 'active' });
  await expect.poll(fill).not.toBe('255,0,0,255');
  const parts = await driver.evaluate(() => [40, 114, 122, 200].map((x) => String(pixel(x, 20))));
  expect(new Set(parts).size).toBe(4);
});
