import { mountCanvas } from '../canvas/stage.js';
import { mountFocused, read } from '../entry/field.js';
import { expect, test } from '../harness/test.js';

const setLanguage = (driver, selector, lang) => driver.set(selector, { lang });

test('controls follow any lang around them, with one observer for all', async ({ driver }) => {
  const format = `format='{"minimumFractionDigits":1}'`;
  await driver.mount('<div id=outer></div>', 'entry');
  const observers = await driver.evaluate((format) => {
    const seen = new Set();
    const { observe } = MutationObserver.prototype;
    MutationObserver.prototype.observe = function (node, options) {
      if (options.attributeFilter?.includes('lang')) seen.add(this);
      observe.call(this, node, options);
    };
    const controls = `<dt-entry type=number value=2.5></dt-entry><dt-slider value=2 ${format}></dt-slider>`;
    const root = outer.attachShadow({ mode: 'closed' });
    root.innerHTML = `<p>${controls}</p>`;
    document.body.insertAdjacentHTML('afterbegin', `${controls}<p lang=en>${controls}</p>`);
    globalThis.inner = root.firstChild;
    globalThis.inputs = [...document.querySelectorAll('dt-entry, dt-slider'), ...inner.children].map((control) =>
      control.shadowRoot.querySelector('input'),
    );
    return seen.size;
  }, format);
  const texts = () =>
    driver.evaluate(() =>
      inputs.map((input) => (input.type === 'range' ? input.ariaValueText : input.value)).join(' '),
    );
  await setLanguage(driver, 'html', 'de');
  expect(await texts()).toBe('2,5 2,0 2.5 2.0 2,5 2,0');
  await setLanguage(driver, '#outer', 'en');
  expect(await texts()).toBe('2,5 2,0 2.5 2.0 2.5 2.0');
  await driver.evaluate(() => void Object.assign(inner, { lang: 'fr' }));
  expect(await texts()).toBe('2,5 2,0 2.5 2.0 2,5 2,0');
  expect([observers, await driver.events()]).toEqual([1, []]);
});

test('a change of language in the middle of typing leaves the text and its marks alone', async ({ driver }) => {
  await mountFocused(driver, `<dt-entry type=number value=1250 format='{"useGrouping":true}'></dt-entry>`);
  await driver.press('End', 'Backspace');
  await setLanguage(driver, 'html', 'de');
  await driver.press('7');
  expect(await read(driver, 'text value')).toEqual(['1,257', 1257]);
  await driver.press('Enter');
  expect(await read(driver, 'text committedValue')).toEqual(['1.257', 1257]);
});

test('a canvas follows a change of the page’s language', async ({ driver }) => {
  await mountCanvas(driver, () => host([0, 0, 300, 40, { value: 50, format: { minimumFractionDigits: 1 } }]));
  const spoken = () => driver.evaluate(() => $('input').ariaValueText);
  expect(await spoken()).toBe('50.0');
  await setLanguage(driver, 'html', 'de');
  await expect.poll(spoken).toBe('50,0');
});
