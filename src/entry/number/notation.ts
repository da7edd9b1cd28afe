import { decimalPlaces } from '../../core/decimal.js';
import { numberFormat, withPlaces } from '../../core/format.js';
import { DECIMAL_ONLY, exactly, narrow, plainDigits, withoutGroups, withoutOwnGroups } from './digits.js';
import { type LocaleRules, localeRules } from './locale.js';

/** Why some text is not a number. */
export type Misreading = 'notNumber' | 'separators' | 'tooLong';

/** The largest number, in groups and with a unit, is shorter. Longer text is refused unread. */
const LONGEST_TEXT = 1000;

/** What stands before the digits, the digits with their separators and exponent, and what stands after. */
const PIECES = /^(\P{Nd}*)(\p{Nd}(?:.*\p{Nd})?)(\P{Nd}*)$/su;
const DIGITS = /^([\d.,' \u066b\u066c]+?)(?: ?(?:e|×10\^)([-+]?\d+))?$/i;
const MARK_AT_END = /[.,،、。\u066b]$/;
const MARK_AT_START = /^[.,،、。\u066b]/;
const BLANKS = /[\s\p{Cf}]/gu;

/** Outside these, the exponent form is easier to read than a row of zeros. */
const TINY = 1e-6;
const HUGE = 1e21;

/** How numbers are written and read in one locale and format. */
export class Notation {
  readonly #locale: string | undefined;
  readonly #format: Intl.NumberFormatOptions | null;
  readonly #isPercent: boolean;
  #knownRules: LocaleRules | undefined;

  constructor(locale: string | undefined, format: Intl.NumberFormatOptions | null) {
    this.#locale = locale;
    this.#format = format;
    this.#isPercent = format?.style === 'percent';
  }

  /** In the format, and with all its digits unless the format limits them. */
  write(value: number): string {
    const places = decimalPlaces(value);
    const size = Math.abs(value);
    if (!this.#format && value && (size < TINY || size >= HUGE || places > 20)) return this.plain(value);
    return numberFormat(this.#locale, withPlaces(this.#format ?? { useGrouping: false }, places)).format(value);
  }

  /** With no format at all, so that it always reads back. */
  plain(value: number): string {
    const [digits, exponent] = value.toExponential().split('e');
    const shown = this.#isPercent ? Number(`${digits}e${Number(exponent) + 2}`) : value;
    return String(shown).replace('.', this.#rules.separators.decimal);
  }

  /**
   * The number that `text` stands for, or why there is none.
   * @param misplaced Whether digits were edited between the groups of a number that the field itself wrote.
   */
  read(text: string, misplaced = false): number | Misreading {
    if (text.length > LONGEST_TEXT) return /^[\p{Nd}\s.,-]*$/u.test(text.slice(0, 100)) ? 'tooLong' : 'notNumber';
    const pieces = this.#split(text);
    if (!pieces) return this.#readWord(text.trim());
    let [before, digits, after] = pieces;
    // A dot beside the digits is a decimal mark, unless it may belong to a name, as in `Rs.500`.
    if (MARK_AT_END.test(before) && !/\p{L}.$/u.test(before)) {
      [before, digits] = [before.slice(0, -1), before.slice(-1) + digits];
    }
    if (MARK_AT_START.test(after) && !/e/i.test(digits)) [digits, after] = [digits + after.charAt(0), after.slice(1)];
    const sign = this.#signOf(before, after);
    const size = sign ? this.#readDigits(digits, misplaced) : 'notNumber';
    return typeof size === 'number' ? sign * size + 0 : size;
  }

  /** The number in `text` with whatever words stand around it left out. */
  readWithin(text: string): number | Misreading {
    const pieces = text.length > LONGEST_TEXT ? undefined : this.#split(text);
    return pieces ? this.read((pieces[0].includes('-') ? '-' : '') + pieces[1]) : 'notNumber';
  }

  get #rules(): LocaleRules {
    this.#knownRules ??= localeRules(this.#locale, this.#format ?? {});
    return this.#knownRules;
  }

  #split(text: string): [before: string, digits: string, after: string] | undefined {
    const own = this.#rules.numerals;
    const western = own.reduce((result, numeral, value) => result.replaceAll(numeral, String(value)), text);
    const [, before = '', digits, after = ''] = PIECES.exec(western) ?? [];
    return digits === undefined ? undefined : [narrow(before), narrow(digits), narrow(after)];
  }

  #readDigits(text: string, misplaced: boolean): number | Misreading {
    const { separators, ownDecimal } = this.#rules;
    const [, digits, exponent = 0] = DIGITS.exec(plainDigits(text).replace(ownDecimal, DECIMAL_ONLY)) ?? [];
    if (!digits) return 'notNumber';
    // Its own `1,234` with a digit added or deleted is still whole. A function's separators may not be the locale's.
    const whole = misplaced && this.#format ? withoutOwnGroups(digits, separators) : undefined;
    const decimal = whole ?? withoutGroups(digits, separators, misplaced);
    if (decimal === undefined) return 'separators';
    return exactly(decimal, Number(exponent) - (this.#isPercent ? 2 : 0)) ?? 'tooLong';
  }

  /** 1 or -1 if what stands around the digits is only a sign and the format's own unit, and otherwise 0. */
  #signOf(before: string, after: string): number {
    const text = `${before}1${after}`;
    const sign = this.#parse(this.#isPercent ? text.replace('%', '') : text);
    // The parser drops brackets and units wherever and however often they occur.
    const isBracketed = before.includes('(') && after.includes(')');
    const isBalanced = /^(\(\))*$/.test(text.replace(/[^()]/g, ''));
    const bracketsFit = isBalanced && (sign < 0 ? isBracketed || text.includes('-') : !isBracketed);
    if (Math.abs(sign) !== 1 || !bracketsFit || MARK_AT_START.test(after.trim())) return 0;
    return this.#isRepeated((before + after).replace(BLANKS, '').replace(/[-+()]/g, '')) ? 0 : sign;
  }

  /** Whether a unit is the format's own several times over, as `mm` is of `m`. The Italian `gg` is a true plural. */
  #isRepeated(unit: string): boolean {
    const once = /^(.+?)\1+$/.exec(unit)?.[1];
    return once !== undefined && this.#parse(`1${once}`) === 1 && !this.write(2).includes(unit);
  }

  /** Some languages have one word for "a metre" or "two metres", with no digit. */
  #readWord(text: string): number | Misreading {
    const number =
      this.#format?.style === 'unit' && /^-?\p{Cf}*\p{L}/u.test(text.replace(BLANKS, '')) && this.#parse(text);
    return Number.isFinite(number) ? (number as number) : 'notNumber';
  }

  #parse(text: string): number {
    for (const parser of this.#rules.parsers) {
      const number = parser.parse(text);
      if (!Number.isNaN(number)) return number;
    }
    return Number.NaN;
  }
}
