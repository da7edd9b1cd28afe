import { openGallery } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';

test('stars, Radix and Web Awesome share one Apply, Discard and undo, and ask no other host', async ({ driver }) => {
  await openGallery(driver, 'own-controls');
  const shown = () =>
    driver.evaluate(() => ({
      rating: $$('#review .lit').length,
      visit: $('#review [role=combobox]').textContent,
      recommend: $('#review button[role=switch]').getAttribute('aria-checked') === 'true',
      signed: $('#review wa-switch').checked,
      wait: $('#review dt-slider').value,
    }));
  const committed = () => driver.evaluate(() => $('.review').committedValues);
  const first = { rating: 3, visit: 'Dinner', recommend: true, signed: false, wait: 10 };
  const edited = { rating: 5, visit: 'Lunch', recommend: false, signed: true, wait: 10 };
  const press = async (name) => {
    await driver.evaluate((name) => $(`.review >> .${name}`).focus(), name);
    await driver.press('Enter');
  };
  const edit = async () => {
    for (const control of ['.stars :last-child', 'button[role=switch]', 'wa-switch', '[role=combobox]'])
      await driver.click(`#review ${control}`);
    await expect.poll(() => driver.evaluate(() => document.activeElement.textContent)).toBe('Dinner');
    await driver.drawn();
    await driver.click('.radix-menu [role=option]:nth-child(2)');
    await expect.poll(shown).toEqual(edited);
    await expect.poll(() => driver.evaluate(() => document.activeElement.role)).toBe('combobox');
    expect(await committed()).toEqual(first);
  };

  await edit();
  await press('discard');
  await expect.poll(shown).toEqual(first);
  await edit();
  await press('apply');
  expect(await committed()).toEqual(edited);
  await driver.click('#undo');
  await expect.poll(shown).toEqual(first);
  expect(await committed()).toEqual(first);

  const origins = await driver.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).origin),
  );
  expect(new Set(origins)).toEqual(new Set([new URL(process.env.E2E_URL).origin]));
});
