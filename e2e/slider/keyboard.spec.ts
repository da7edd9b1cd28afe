import { expect, test } from '../harness/test.js';

const changes = async (driver) => (await driver.events('change')).map((line) => JSON.parse(line.slice(7)));

test('arrows, pages and ends', async ({ driver }) => {
  await driver.mount(`<dt-slider></dt-slider><dt-slider step="any" max="1"></dt-slider>
    <dt-slider page-step="25"></dt-slider><dt-slider max="3" value="1"></dt-slider>`);
  await driver.press('Tab', 'ArrowRight', 'ArrowUp', 'ArrowLeft', 'ArrowDown', 'PageUp', 'Shift+ArrowLeft', 'PageDown');
  await driver.press('Home', 'ArrowLeft', 'End', 'Tab', 'ArrowRight', 'Tab', 'PageUp', 'Tab', 'PageUp');
  expect(await changes(driver)).toEqual([51, 52, 51, 50, 60, 50, 40, 0, 100, 0.51, 75, 2]);
});

test('a held key fires input for each step, and one change', async ({ driver, engineName }) => {
  test.skip(engineName === 'webkit', 'Its driver does not repeat a key that is down');
  await driver.mount('<dt-slider value="0"></dt-slider>');
  await driver.press('Tab');
  for (let step = 0; step < 20; step++) await driver.keyboard.down('ArrowRight');
  await driver.keyboard.up('ArrowRight');
  expect(await driver.events()).toEqual([
    ...Array.from({ length: 20 }, (_, index) => `input ${index + 1}`),
    'change 20',
  ]);
});

test('steps are exact in the value, the event, the form, and the shown and spoken text', async ({ driver }) => {
  const cases = [
    ['max="1" step="0.1" value="0.2"', '0.3'],
    ['max="1e-6" step="1e-8" value="5e-7"', '5.1e-7'],
    ['min="-1" max="1" step="0.1" value="-0.1"', '0'],
    ['min="1797811200000" max="1797897600000" value="1797811200001"', '1797811200002'],
  ];
  for (const [attributes, text] of cases) {
    await driver.mount(`<form><dt-slider name="x" show-value="text" ${attributes}></dt-slider></form>`);
    await driver.press('Tab', 'ArrowRight');
    const seen = await driver.evaluate(() => {
      const input = $('dt-slider >> input');
      const shown = $('dt-slider >> [part=value]').textContent;
      return [
        String($('dt-slider').value),
        new FormData($('form')).get('x'),
        shown,
        input.ariaValueText ?? input.value,
      ];
    });
    expect(seen).toEqual([text, text, text, text]);
    expect(await driver.events('change')).toEqual([`change ${text}`]);
  }
});

test('a gap is exact, each thumb is a tab stop, and the grid counts from min', async ({ driver }) => {
  await driver.mount(`<dt-slider max="1" step="0.01" min-gap="0.07" value="0.1 0.36"></dt-slider>
    <dt-slider min="5" max="45" step="10" value="5"></dt-slider><dt-slider max="10" step="4" value="0"></dt-slider>`);
  await driver.press('Tab', 'End', 'Tab', 'ArrowLeft', 'ArrowRight');
  await driver.press('Tab', ...Array(5).fill('ArrowRight'), 'Tab', 'End');
  expect(await changes(driver)).toEqual([[0.29, 0.36], [0.29, 0.37], 15, 25, 35, 45, 8]);
});

test('a slider with no range shows its value, and works once it has one', async ({ driver }) => {
  await driver.mount('<dt-slider min="40" max="40" show-value="text" ticks></dt-slider>');
  await driver.press('Tab', 'ArrowRight');
  expect(await driver.evaluate(() => $('dt-slider >> [part=value]').textContent)).toBe('40');
  await driver.set('dt-slider', { max: 90 });
  await driver.press('End');
  expect(await changes(driver)).toEqual([90]);
  expect(await driver.warnings()).toEqual([]);
});

test('Escape discards a pending value first, and only then closes a dialog', async ({ driver }) => {
  await driver.mount('<dialog><dt-slider commit="confirm"></dt-slider></dialog><button>Open</button>');
  await driver.evaluate(() => $('button').addEventListener('click', () => $('dialog').showModal()));
  await driver.click('button');
  await driver.press('ArrowRight', 'Escape');
  expect(await driver.events()).toEqual(['input 51', 'input 50']);
  expect(await driver.evaluate(() => $('dialog').open)).toBe(true);
  await driver.press('Escape');
  await expect.poll(() => driver.evaluate(() => $('dialog').open)).toBe(false);
});

test('Tab reaches a slider far off screen', async ({ driver }) => {
  await driver.mount('<dt-slider style="margin-top: 9000px"></dt-slider>');
  await driver.press('Tab', 'ArrowRight');
  expect(await changes(driver)).toEqual([51]);
});
