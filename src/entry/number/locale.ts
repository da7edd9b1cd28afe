import { NumberParser } from '@internationalized/number';
import { numberFormat } from '../../core/format.js';
import type { Separators } from './digits.js';
import { DECIMAL_ONLY } from './marks.js';

/** What it takes to read numbers of one locale and format. */
export interface LocaleRules {
  readonly separators: Separators;
  /** The format's decimal mark if it is neither a dot nor a comma, such as the `$` of the Cape Verdean escudo. */
  readonly ownDecimal: string;
  /** The locale's digits from 0 to 9. Those of Chinese are not digits to Unicode. */
  readonly numerals: readonly string[];
  /** One for each way to write the format's unit or currency. They know its plurals and where its sign goes. */
  readonly parsers: readonly NumberParser[];
}

/** The format's own way to name its unit or currency, and then the others. */
function spellings(format: Intl.NumberFormatOptions): Intl.NumberFormatOptions[] {
  const { style, unit, currency, currencySign } = format;
  if (style === 'unit') {
    const displays = new Set([format.unitDisplay ?? 'short', 'short', 'narrow', 'long'] as const);
    return [...displays].map((unitDisplay) => ({ style, unit, unitDisplay }));
  }
  if (style !== 'currency') return [{}];
  const displays = new Set([format.currencyDisplay ?? 'symbol', 'symbol', 'narrowSymbol', 'code', 'name'] as const);
  return [...displays].map((currencyDisplay) => ({ style, currency, currencySign, currencyDisplay }));
}

export function localeRules(language: string | undefined, format: Intl.NumberFormatOptions): LocaleRules {
  const own = numberFormat(language, { numberingSystem: format.numberingSystem, useGrouping: false });
  // An extension is added below, and even `baseName` may have one: WebKit gives `en-US-u-va-posix`.
  const locale = own.resolvedOptions().locale.replace(/-(u-|posix).*/i, '');
  const ways = spellings(format);
  const partsOf = (options?: Intl.NumberFormatOptions): Intl.NumberFormatPart[] =>
    numberFormat(locale, { ...options, numberingSystem: 'latn', minimumFractionDigits: 1 }).formatToParts(123456789.5);
  const find = (parts: Intl.NumberFormatPart[], type: string): string =>
    parts.find((part) => part.type === type)?.value ?? '';

  const [parts, plain, money] = [partsOf(ways[0]), partsOf(), partsOf({ style: 'currency', currency: 'USD' })];
  const decimal = find(parts, 'decimal');
  const isCommon = decimal === '.' || decimal === ',';
  // Austrians group money with a dot and other numbers with a space, and type either.
  const groups = [parts, plain, money].map((each) => find(each, 'group')).filter((mark) => /[.,]/.test(mark));
  return {
    separators: {
      decimal: isCommon ? decimal : find(plain, 'decimal'),
      groups: groups.filter((mark) => mark !== decimal).join(''),
      lakhs: [parts, plain].some((each) => find(each, 'integer').length === 2),
    },
    ownDecimal: isCommon ? DECIMAL_ONLY : decimal,
    numerals: [...own.format(9876543210)].reverse(),
    // English comes last because `km` and `¥` are typed everywhere.
    parsers: [locale, 'en'].flatMap((name) =>
      ways.map((way) => new NumberParser(`${name}-u-nu-latn`, { ...way, useGrouping: false })),
    ),
  };
}
