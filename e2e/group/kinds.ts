import { expect } from '../harness/test.js';

const options = '<option>a</option><option>b</option><option>c</option>';
const boxes = (type, checked) =>
  ['a', 'b', 'c']
    .map((each) => `<input type=${type} name=m id=${each} value=${each} ${each === checked ? 'checked' : ''}>`)
    .join('');

const pressing =
  (...keys) =>
  async (driver) => {
    await driver.evaluate(() => $('#m').focus());
    await driver.press(...keys);
  };
const typing = (texts) => async (driver, n) => {
  await pressing('Control+a')(driver);
  await driver.keyboard.type(texts[n]);
  await driver.press('Tab');
};
const clicking =
  (...selectors) =>
  (driver, n) =>
    driver.click(selectors[n - 1] ?? selectors[0]);
const ticked = () => $$('[name=m]:checked').map(({ value }) => value);

/**
 * One member of every kind, named `m`. `edit(driver, n)` takes it from `values[n - 1]` to `values[n]` by real input,
 * and `shown` reads in the page what the user sees, without asking Detent.
 */
export const kinds = [
  {
    name: 'slider',
    markup: '<dt-slider id=m name=m value=1></dt-slider>',
    values: [1, 2, 3],
    edit: pressing('ArrowRight'),
    shown: () => $('#m >> input').valueAsNumber,
  },
  {
    name: 'dial',
    markup: '<dt-dial id=m name=m value=1></dt-dial>',
    values: [1, 2, 3],
    edit: pressing('ArrowUp'),
    shown: () => $('#m >> input').valueAsNumber,
  },
  {
    name: 'pad',
    markup: '<dt-pad id=m name=m value="1 1"></dt-pad>',
    values: [
      [1, 1],
      [1, 2],
      [1, 3],
    ],
    edit: pressing('ArrowUp'),
    shown: () => $$('#m >> input').map((input) => input.valueAsNumber),
  },
  {
    name: 'entry',
    markup: '<dt-entry id=m name=m value=a></dt-entry>',
    values: ['a', 'b', 'c'],
    edit: typing('abc'),
    shown: () => $('#m >> input').value,
  },
  {
    name: 'slider with an adopted input',
    markup: '<dt-slider id=m><input type=range name=m value=1></dt-slider>',
    values: [1, 2, 3],
    edit: pressing('ArrowRight'),
    shown: () => Reflect.get(HTMLInputElement.prototype, 'valueAsNumber', $('#m > input')),
  },
  {
    name: 'text entry with an adopted input',
    markup: '<dt-entry id=m><input name=m value=a></dt-entry>',
    values: ['a', 'b', 'c'],
    edit: typing('abc'),
    shown: () => Reflect.get(HTMLInputElement.prototype, 'value', $('#m > input')),
  },
  {
    name: 'text input',
    markup: '<input id=m name=m value=a>',
    values: ['a', 'b', 'c'],
    edit: typing('abc'),
    shown: () => $('#m').value,
  },
  {
    name: 'text area',
    markup: '<textarea id=m name=m>a</textarea>',
    values: ['a', 'b', 'c'],
    edit: typing('abc'),
    shown: () => $('#m').value,
  },
  {
    name: 'number input',
    markup: '<input id=m name=m type=number>',
    values: [null, 2, 3],
    edit: typing(' 23'),
    shown: () => ($('#m').value ? $('#m').valueAsNumber : null),
  },
  {
    name: 'range input',
    markup: '<input id=m name=m type=range value=1>',
    values: [1, 2, 3],
    edit: pressing('ArrowRight'),
    shown: () => $('#m').valueAsNumber,
  },
  {
    name: 'checkbox',
    markup: '<input id=m name=m type=checkbox>',
    values: [false, true, false],
    edit: clicking('#m'),
    shown: () => $('#m').checked,
  },
  {
    name: 'list of checkboxes',
    markup: boxes('checkbox', 'b'),
    values: [['b'], ['b', 'c'], ['a', 'b', 'c']],
    edit: clicking('#c', '#a'),
    shown: ticked,
  },
  {
    name: 'set of radios',
    markup: boxes('radio'),
    values: [null, 'b', 'c'],
    edit: clicking('#b', '#c'),
    shown: () => $('[name=m]:checked')?.value ?? null,
  },
  {
    name: 'select',
    markup: `<select id=m name=m size=3>${options.replace('<option', '<option selected')}</select>`,
    values: ['a', 'b', 'c'],
    edit: pressing('ArrowDown'),
    shown: () => $('#m').value,
  },
  {
    name: 'multiple select',
    markup: `<select id=m name=m multiple style="width: 8em">${options.replace('<option', '<option selected')}</select>`,
    values: [['a'], ['b'], ['c']],
    edit: clicking('option:nth-child(2)', 'option:nth-child(3)'),
    shown: () => $$('option:checked').map(({ value }) => value),
  },
  {
    name: 'star rating',
    markup: '<div id=m data-start=stars></div>',
    values: [1, 3, 5],
    edit: clicking('#m :nth-child(3)', '#m :nth-child(5)'),
    shown: () => $$('.lit').length,
  },
  {
    name: 'Radix Switch',
    markup: '<div data-start=radixSwitch></div>',
    values: [false, true, false],
    edit: clicking('#m'),
    shown: () => $('#m').getAttribute('aria-checked') === 'true',
  },
  {
    name: 'Radix Select',
    markup: '<div data-start=radixSelect></div>',
    values: ['a', 'b', 'c'],
    async edit(driver, n) {
      // Its typeahead forgets by a timer.
      await driver.tick(1000);
      await pressing(this.values[n])(driver);
      await expect.poll(() => driver.evaluate(this.shown)).toBe(this.values[n]);
    },
    shown: () => $('#m').textContent,
  },
  {
    name: 'Web Awesome switch',
    markup: '<wa-switch id=m data-start=webAwesome>Switch</wa-switch>',
    values: [false, true, false],
    edit: pressing('Space'),
    shown: () => $('#m >> input').checked,
  },
];
