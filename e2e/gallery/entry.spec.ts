import { read, retype } from '../entry/field.js';
import { openGallery, reveal } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';

async function clickIn(driver, selector) {
  await reveal(driver, selector);
  await driver.click(selector);
}

const output = (driver, example) => driver.evaluate((example) => $(`#${example} output`).value, example);
const texts = (driver, example) =>
  driver.evaluate(
    (example) => $$(`#${example} dt-entry`).map((entry) => entry.shadowRoot.querySelector('input').value),
    example,
  );

test('the search and the address each write once, after a pause', async ({ driver }) => {
  await openGallery(driver, 'entry');
  await clickIn(driver, '#search dt-entry >> input');
  await driver.stopClock();
  await driver.keyboard.type('tit');
  expect(await output(driver, 'search')).toContain('Europa');
  await driver.tick(300);
  expect(await output(driver, 'search')).toBe('Titan');
  await driver.press('Enter', 'Escape');
  expect([await texts(driver, 'search'), await output(driver, 'search')]).toEqual([
    [''],
    expect.stringContaining('Io'),
  ]);

  await clickIn(driver, '#address dt-entry >> input');
  await driver.press('A', 'Tab', '1', 'Tab', 'B');
  await driver.tick(800);
  expect(await output(driver, 'address')).toBe('Write 1: A, 1, B');
});

test('the numbers share a value, and the fields follow their sliders', async ({ driver }) => {
  await openGallery(driver, 'entry');
  const clipped = await driver.evaluate(
    () =>
      $$('#paired dt-entry')
        .map((entry) => entry.shadowRoot.querySelector('input'))
        .filter((input) => input.scrollWidth > input.clientWidth).length,
  );
  expect(clipped).toBe(0);
  await clickIn(driver, '#locales dt-entry >> input');
  await retype(driver, '7,5');
  await driver.press('Enter');
  const shown = (await texts(driver, 'locales')).map((text) => text.replace(/\s/g, ' '));
  expect(shown).toEqual(['$7.50', '7,50 €', '7,5 km', '٧٫٥']);

  await clickIn(driver, '#paired dt-entry >> input');
  await retype(driver, '140');
  await driver.press('Tab', 'ArrowUp', 'Tab', 'Tab', 'ArrowLeft');
  expect(await texts(driver, 'paired')).toEqual(['100%', '1961', '1994']);
  expect(await driver.evaluate(() => [$('#opacity').value, $('#years').value])).toEqual([1, [1961, 1994]]);
});

test('the buttons edit the title', async ({ driver }) => {
  await openGallery(driver, 'entry');
  await reveal(driver, '#calls .row');
  const names = await driver.evaluate(() => $$('#calls .row button').map((button) => button.textContent));
  const valueAfter = async (...pressed) => {
    for (const name of pressed) await driver.click(`#calls .row button:nth-child(${names.indexOf(name) + 1})`);
    return (await read(driver, 'value', '#calls dt-entry'))[0];
  };
  expect(await valueAfter('Select the end', 'Insert ★')).toBe('Notes on the ★');
  expect(await valueAfter('Select all', 'Delete')).toBe('');
  expect(await valueAfter('Undo', 'Clear', 'Undo', 'Undo', 'Redo')).toBe('Notes on the ★');
});
