import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Notation } from './notation.js';
import { NumberField } from './number-field.js';
import { axisFor } from './steps.js';

const LOCALES =
  `en-US en-GB en-IN en-ZA de-DE de-AT de-CH fr-FR fr-CA fr-CH es-ES es-MX it-IT pt-BR pt-PT nl-NL sv-SE nb-NO
  da-DK fi-FI et-EE lt-LT pl-PL cs-CZ sl-SI hu-HU ro-RO bg-BG ru-RU uk-UA el-GR tr-TR he-IL ar-EG ar-SA ar-MA fa-IR ur-IN
  hi-IN mr-IN ne-NP bn-BD my-MM th-TH vi-VN id-ID sw-KE ja-JP ko-KR zh-CN zh-TW th-TH-u-nu-thai zh-u-nu-hanidec
  ja-u-nu-fullwide`.split(/\s+/);

const oneOf = fc.constantFrom;
const STYLES = {
  decimal: fc.constant({}),
  percent: fc.constant({ style: 'percent' }),
  currency: fc.record({
    style: oneOf('currency'),
    currency: oneOf('USD', 'EUR', 'JPY', 'CHF', 'INR', 'DKK', 'EGP', 'KWD', 'BRL', 'CVE'),
    currencyDisplay: oneOf('symbol', 'narrowSymbol', 'code', 'name'),
    currencySign: oneOf('standard', 'accounting'),
  }),
  unit: fc.record({
    style: oneOf('unit'),
    unit: oneOf('meter', 'millimeter', 'kilogram', 'celsius', 'inch', 'foot', 'day', 'percent', 'kilometer-per-hour'),
    unitDisplay: oneOf('short', 'narrow', 'long'),
  }),
};

/** Up to 15 digits, of which up to 6 are decimals. Small whole numbers are common, since they have the plurals. */
const numbers = fc.oneof(
  fc.integer({ min: -3, max: 22 }),
  fc
    .tuple(fc.bigInt({ min: 1n - 10n ** 15n, max: 10n ** 15n - 1n }), fc.nat(14), fc.nat(6))
    .map(([digits, dropped, places]) => Number(`${digits / 10n ** BigInt(dropped)}e-${places}`)),
);

const read = (locale, text, format = null) => new Notation(locale, format).read(text);

function fieldFor(locale, format) {
  const rules = {
    axis: axisFor(null, null, 0, 1),
    bounds: [-Infinity, Infinity],
    mayBeEmpty: true,
    locale,
    format,
    entry: { options: {} },
  };
  return new NumberField(() => rules);
}

describe(`what Intl writes in ${LOCALES.length} locales reads back exactly`, () => {
  test.each(Object.keys(STYLES))('as %s', (style) => {
    for (const [seed, locale] of LOCALES.entries()) {
      const readsBack = fc.property(
        STYLES[style],
        oneOf('auto', 'always'),
        fc.array(numbers, { minLength: 12, maxLength: 12 }),
        (options, signDisplay, values) => {
          const format = { ...options, signDisplay, maximumFractionDigits: 8 };
          const [intl, notation] = [new Intl.NumberFormat(locale, format), new Notation(locale, format)];
          // Intl itself adds a stray zero to Turkish currency names, and drops the sign of Arabic "two days".
          fc.pre(locale !== 'tr-TR' || options.currencyDisplay !== 'name');
          for (const value of values.filter((each) => each >= 0 || intl.format(each) !== intl.format(-each))) {
            expect(notation.read(intl.format(value)), `${locale} ${intl.format(value)}`).toBe(value);
          }
        },
      );
      fc.assert(readsBack, { seed, numRuns: 6, endOnFailure: true });
    }
  });
});

test('the text that a field offers for editing gives back any number', () => {
  const formats = oneOf(null, { notation: 'scientific', maximumSignificantDigits: 17 }, (value) => `≈${value}!`);
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const readsBack = fc.property(oneOf(...LOCALES), formats, fc.oneof(doubles, numbers), (locale, format, value) => {
    const field = fieldFor(locale, format);
    expect(field.read(field.writeForEditing(value))).toBe(value);
  });
  fc.assert(readsBack, { seed: 1, numRuns: 1500 });
});

describe('arbitrary text', () => {
  const numberLike = fc.string({ unit: oneOf(...`0012345678900.,.,  '-+e`), maxLength: 12 });

  test('never throws, and gives a number whose digits were typed or a message that names the cause', () => {
    const pieces = fc.string({ unit: oneOf(...'0123٤５.,٫٬ \u202f\u200f-−()%$€mke²½x'), maxLength: 10 });
    const texts = fc.array(fc.oneof(numberLike, pieces, fc.string({ unit: 'binary', maxLength: 8 })), {
      minLength: 40,
      maxLength: 40,
    });
    const formats = fc.oneof(...Object.values(STYLES));
    const isSound = fc.property(oneOf(...LOCALES), formats, texts, (locale, format, texts) => {
      const field = fieldFor(locale, format);
      for (const text of texts) {
        const reading = field.read(text);
        if (reading === null) {
          expect(text).toMatch(/^[\s\p{Cf}]*$/u);
        } else if (typeof reading === 'number') {
          const digits = (each) => each.replace(/e[-+−]?\d.*|\D/g, '').replace(/^0+|0+$/g, '');
          if (/\p{Nd}/u.test(text)) {
            expect(digits(String(reading)), text).toBe(digits(text.replaceAll('٤', '4').replaceAll('５', '5')));
          }
          expect(Number.isFinite(reading) && !Object.is(reading, -0)).toBe(true);
        } else {
          expect(reading.problem[1]).toMatch(
            /^(Not a number|A separator is out of place|Too many digits|More than one)/,
          );
        }
      }
    });
    fc.assert(isSound, { seed: 2, numRuns: 300 });
  });

  /** The rules again, as a grammar: every way to write a number where `group` groups and `decimal` does not. */
  function byGrammar(text, group, decimal) {
    const [, sign, body, exponent] = /^ *([-+]?) *(.*?)(?:(?<=[\d.,]) ?e([-+]?\d+))? *$/.exec(text);
    const grouped = (mark) => `[1-9]\\d{0,2}(?:[${mark}]\\d{3})+`;
    const hasTwoReadings = RegExp(`^${exponent ? '(0\\d+|[1-9]\\d\\d?)' : '0\\d+'}[${group}]\\d{3}$`).test(body);
    const forms = [
      ...(exponent ? ['(\\d)[.,](\\d*)'] : []),
      `(${grouped(group)})(?:[${decimal}](\\d*))?`,
      `(${grouped(' ')}|${grouped("'")})(?:(?:[${decimal}]|[${group}](?!\\d{3}$))(\\d*))?`,
      '(\\d*)(?:[.,](\\d*))?',
    ];
    const [, whole, fraction = ''] = forms.map((form) => RegExp(`^${form}$`).exec(body)).find(Boolean) ?? [];
    if (whole === undefined || hasTwoReadings || !/\d/.test(body)) return undefined;
    const number = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${exponent ?? 0}`) + 0;
    const isLost = !Number.isFinite(number) || (/[1-9]/.test(body) && Math.abs(number) < 1e-300);
    return isLost ? 'lost' : number;
  }

  test.each([
    ['en', ',', '.'],
    ['de', '.', ','],
  ])('is read in %s just as a grammar of the rules reads it', (locale, group, decimal) => {
    const notation = new Notation(locale, null);
    const groups = fc
      .array(fc.tuple(oneOf('1', '12', '345', '678', '000', '9012', ''), oneOf(',', '.', ' ', "'")), { maxLength: 4 })
      .map((parts) => parts.flat().slice(0, -1).join(''));
    let accepted = 0;
    const agrees = fc.property(fc.oneof(numberLike, groups), (text) => {
      const [expected, reading] = [byGrammar(text, group, decimal), notation.read(text)];
      fc.pre(expected !== 'lost');
      expect(typeof reading === 'number' ? reading : undefined).toBe(expected);
      if (expected !== undefined) accepted++;
    });
    fc.assert(agrees, { seed: 3, numRuns: 10_000 });
    expect(accepted).toBeGreaterThan(2000);
  });
});

const METRES = { style: 'unit', unit: 'meter' };
const DOLLARS = { style: 'currency', currency: 'USD', currencySign: 'accounting' };

test.each([
  ['en', '7,5', 7.5],
  ['en', '1,234', 1234],
  ['de', '1,234', 1.234],
  ['de', '1.234', 1234],
  ['de-AT', '1.234', 1234],
  ['fr', '1.234', 1.234],
  ['en', '0,123', 0.123],
  ['en', '1234,567', 1234.567],
  ['en', '1’234’567.5', 1234567.5],
  ['en-IN', '12,34,567', 1234567],
  ['en', '12,34,567', 'separators'],
  ['en', '1.234,5', 'separators'],
  ['en', '1 234,567', 'separators'],
  ['en', '1 2', 'separators'],
  ['en', '012,345', 'separators'],
  ['de', '00.125', 'separators'],
  ['de', '1.235E+05', 123500],
  ['en', '1,235E+05', 123500],
  ['de', '12.345E3', 'separators'],
  ['en', '12\t345', 'several'],
  ['en', '-\t12', 'several'],
  ['fr', '12\n345', 'several'],
  ['fr', '12  345', 'several'],
  ['en', '\t12\r\n', 12],
  ['en', ' 1e-3 ', 0.001],
  ['en', '۴۲', 42],
  ['en', '४२', 42],
  ['en', '١٬٢٣٤٫٥', 1234.5],
  ['ja', 'ー４２。５', -42.5],
  ['en', '-0', 0],
  ['en', ' $ 1,234.50 ', 1234.5, { style: 'currency', currency: 'USD' }],
  ['en', '(1,234.50)', 'notNumber'],
  ['en', '1234.5-', 'notNumber'],
  ['en', '1 1/2', 'notNumber'],
  ['de', '24.12.2026', 'separators'],
  ['en', '\ufeff1,23E-05', 0.0000123],
  ['en', '5²', 'notNumber'],
  ['en', '0x10', 'notNumber'],
  ['en', 'Infinity', 'notNumber'],
  ['en', '--5', 'notNumber'],
  ['en', '5-3', 'notNumber'],
  ['en', '5%', 'notNumber'],
  ['en', '9007199254740992', 2 ** 53],
  ['en', '9007199254740993', 'tooLong'],
  ['en', '0.10000000000000000001', 'tooLong'],
  ['en', '1e999', 'tooLong'],
  ['en', '1e-999', 'tooLong'],
  ['en', '7', 0.07, { style: 'percent' }],
  ['en', '12.345 %', 0.12345, { style: 'percent' }],
  ['en', '1%2', 'notNumber', { style: 'percent' }],
  ['en', '5 meters', 5, METRES],
  ['ru', '5 m', 5, METRES],
  ['en', '5 mm', 'notNumber', METRES],
  ['en', '5 km', 'notNumber', METRES],
  ['en', '1m80', 'notNumber', METRES],
  ['en', 'm', 'notNumber', METRES],
  ['en', '($5)', -5, DOLLARS],
  ['en', '$.5', 0.5, DOLLARS],
  ['en-PK', 'Rs.500', 'notNumber', { style: 'currency', currency: 'PKR' }],
  ['da', 'kr.5', 5, { style: 'currency', currency: 'DKK' }],
  ['en', '(5', 'notNumber', DOLLARS],
  ['en', '(-5)', 'notNumber', DOLLARS],
  ['en', '()5', 'notNumber', DOLLARS],
  ['en', '€5', 'notNumber', DOLLARS],
  ['en', '1.2K', 'notNumber', { notation: 'compact' }],
  ['not a locale', '5', 5],
  ['en-US-posix', '-5.5', -5.5],
  ['de-u-nu-arab-va-posix', '-5,5', -5.5],
])('in %s, %j gives %j', (locale, text, expected, format?) => {
  expect(read(locale, text, format)).toBe(expected);
});

test('a function’s unit is accepted only where the function would write it so', () => {
  expect(fieldFor('en', (value) => `${value} dB`).read('−6dB')).toBe(-6);
  const percent = fieldFor('en', (value) => `${value * 100}%`);
  expect(percent.read('50%')).toHaveProperty('problem');
  expect(percent.writeForEditing(0.5)).toBe('0.5');
});
