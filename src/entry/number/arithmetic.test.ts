import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NumberField } from './number-field.js';
import { axisFor } from './steps.js';

function read(text, format = null, locale = 'en') {
  const rules = {
    axis: axisFor(null, null, 0, 1),
    bounds: [-Infinity, Infinity],
    calculates: true,
    locale,
    format,
    entry: { options: {} },
  };
  const reading = new NumberField(() => rules).read(text);
  return reading.problem?.[1] ?? reading;
}

const [NOT_NUMBER, NO_ANSWER, TOO_LONG, TOO_COMPLEX] = [/^Not a/, /no finite/, /many digits/, /deeply nested/].map(
  (message) => expect.stringMatching(message),
);
const DOLLARS = { style: 'currency', currency: 'USD' };
const PERCENT = { style: 'percent' };

test.each([
  ['512*2', 1024],
  ['0.1+0.2', 0.3],
  ['1.1 × 1.1', 1.21],
  ['1/3*3', 1],
  ['1/3', 1 / 3],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2^-1', 0.5],
  ['1000^(1/3)', 10],
  ['2^0.5', Math.SQRT2],
  ['2^64', 2 ** 64],
  ['5−−3', 8],
  ['1e-3*2', 0.002],
  ['0*-1', 0],
  ['（１＋２）＊３', 9],
  ['1.000+0,5', 1000.5, null, 'de'],
  ['$1,250.50 - $0.25', 1250.25, DOLLARS],
  ['($5.00)+10', 5, { ...DOLLARS, currencySign: 'accounting' }],
  ['10 km/h / 2', 5, { style: 'unit', unit: 'kilometer-per-hour' }],
  ['25%*2', 0.5, PERCENT],
  ['10+5%', 0.15, PERCENT],
  ['3 dB+1.25 dB', 4.25, (value) => `${value.toFixed(1)} dB`],
  ['50%*50%', NOT_NUMBER, PERCENT],
  ['($1,234.50)', NOT_NUMBER, DOLLARS],
  ['€5+1', NOT_NUMBER, DOLLARS],
  ...['2(3)', '1+', '(1+2', '1)', '()', '2**3', 'alert(1)'].map((text) => [text, NOT_NUMBER]),
  ['1,2,3+1', expect.stringMatching(/separator/)],
  ['12\t-5', expect.stringMatching(/More than one/)],
  ...['1/0', '0/0', '1/(0.3-0.1-0.2)', '0^-1', '(-8)^0.5', '9^9^9', '1e308*10'].map((text) => [text, NO_ANSWER]),
  ...['9007199254740992+1', '10^-400', '1e-300*1e-300'].map((text) => [text, TOO_LONG]),
])('%s gives %s', (text, expected, format?, locale?) => {
  expect(read(text, format, locale)).toEqual(expected);
});

test('it takes 1,000 characters and 32 levels, and no more', () => {
  const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
  expect([read(nested(32)), read(nested(33))]).toEqual([1, TOO_COMPLEX]);
  expect([read(`${'1+'.repeat(499)}10`), read(`${'1+'.repeat(500)}1`)]).toEqual([509, TOO_COMPLEX]);
  expect(read(`${'2^'.repeat(400)}2`)).toEqual(TOO_COMPLEX);
});

test('a random tree of whole numbers, written with the fewest brackets, gives its value', () => {
  const OPERATIONS = { '+': [1, (a, b) => a + b], '-': [1, (a, b) => a - b], '*': [2, (a, b) => a * b] };
  const leaf = fc.integer({ min: -20, max: 20 }).map((value) => ({ text: String(value), value, rank: 3 }));
  const tree = (depth) =>
    depth
      ? fc.tuple(fc.oneof(leaf, tree(depth - 1)), fc.constantFrom(...'+-*'), tree(depth - 1)).map(([a, sign, b]) => {
          const [rank, apply] = OPERATIONS[sign];
          const side = (each, least) => (each.rank < least ? `(${each.text})` : each.text);
          return { text: side(a, rank) + sign + side(b, rank + 1), value: apply(a.value, b.value) + 0, rank };
        })
      : leaf;
  const givesValue = fc.property(tree(3), ({ text, value }) => void expect(read(text), text).toBe(value));
  fc.assert(givesValue, { seed: 8, numRuns: 200 });
});
