import fc from 'fast-check';
import { expect, test } from '../harness/test.js';

const decimal = (limit) => fc.tuple(fc.integer({ min: -limit, max: limit }), fc.integer({ min: 0, max: 3 }));
const plain = (limit) => decimal(limit).map(([digits, places]) => String(digits / 10 ** places));
const exponent = decimal(50).map(([digits, power]) => `${digits}e${power - 2}`);
const odd = fc.constantFrom(
  null,
  'abc',
  '1x',
  '+5',
  '.5',
  '-.5',
  '0x10',
  'Infinity',
  'NaN',
  '1e',
  '1e999',
  '--1',
  '-0',
);
const attribute = (limit) => fc.oneof({ arbitrary: plain(limit), weight: 6 }, exponent, odd);

const attributes = fc
  .record({
    min: attribute(500),
    max: attribute(2000),
    step: fc.oneof({ arbitrary: attribute(60), weight: 6 }, fc.constantFrom('any', 'ANY')),
    value: attribute(1500),
    steps: fc.integer({ min: 1, max: 5 }),
  })
  // Here a step of 0 is continuous, where HTML takes it for 1.
  .filter(({ step }) => step === null || Number(step) !== 0);

test('one value is what a native range gives, for thousands of attributes, valid and not', async ({ driver }) => {
  await driver.mount('');
  const cases = fc.sample(attributes, { seed: 20261221, numRuns: 4000 });
  const differences = await driver.evaluate((cases) => {
    const found = [];
    for (const { steps, ...given } of cases) {
      const [native, slider] = [document.createElement('input'), document.createElement('dt-slider')];
      for (const [name, text] of Object.entries(given)) {
        for (const element of text === null ? [] : [native, slider]) element.setAttribute(name, text);
      }
      // Here the grid always counts from min. HTML counts from the value when it is given no min.
      const asNumber = Object.assign(document.createElement('input'), { type: 'number', value: given.min });
      if (asNumber.value === '') native.min = '0';
      native.type = 'range';
      const compare = (when) => {
        if (native.valueAsNumber !== slider.valueAsNumber)
          found.push([JSON.stringify(given), when, native.value, slider.value].join(' '));
      };
      compare('at first');
      if (/any/i.test(given.step)) continue;
      // Down one at a time, since Chromium stops a step short of some fractional minimums when it would pass them.
      for (const [method, count] of [['stepUp', steps], ...Array(steps).fill(['stepDown', 1])]) {
        for (const element of [native, slider]) element[method](count);
        compare(method);
      }
    }
    return found;
  }, cases);
  expect(differences.slice(0, 20), `${differences.length} differences`).toEqual([]);
});
