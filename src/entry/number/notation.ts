import { decimalPlaces } from '../../core/decimal.js';
import { numberFormat, withPlaces } from '../../core/format.js';
import { exactly, narrow, plainDigits, significant, withoutGroups } from './digits.js';
import { type LocaleRules, localeRules } from './locale.js';
import { DECIMAL_ONLY, OWN_GROUP } from './marks.js';

/** Why some text is not a number. */
export type Misreading = 'notNumber' | 'separators' | 'tooLong' | 'several';

/** The largest number, in groups and with a unit, is shorter. Longer text is refused unread. */
export const LONGEST_TEXT = 1000;

/** What stands before the digits, the digits with their separators and exponent, and what stands after. */
const PIECES = /^(\P{Nd}*)(\p{Nd}(?:.*\p{Nd})?)(\P{Nd}*)$/su;
const DIGITS = /^([\d.,' \u066b\u066c\ufdd0\ufdd1]+?)(?: ?(?:e|×10\^)([-+]?\d+))?$/i;
const MARK_AT_END = /[.,،、。\u066b]$/;
const MARK_AT_START = /^[.,،、。\u066b]/;
/** A tab or a row of spaces parts the cells of a table. */
const CELLS = /\S\s*[\t\n\r\v\f\x85\u2028\u2029]\s*\S|\p{Nd}\s{2,}\p{Nd}/u;
/** Digits with single separators between them, and the start of an exponent if one follows. */
const SEPARATED = /\d+(?:[.,' \u066b\u066c\ufdd0\ufdd1]\d+)+(?=( ?(?:e|×10\^)[-+]?\d)?)/gi;
const MARK_BEFORE_GROUP = RegExp(`(?<!\\p{L})[.,]${OWN_GROUP}`, 'u');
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

  /** In the format, but with every digit that the format would round away. */
  writeInFull(value: number): string {
    const text = this.write(value);
    if (!this.#format || significant(this.#split(text)?.[1] ?? String(value)) === significant(String(value)))
      return text;
    const unrounded = Object.entries(this.#format).filter(
      ([key]) => !/(Fraction|Significant)Digits|^rounding/.test(key),
    );
    return numberFormat(this.#locale, { ...Object.fromEntries(unrounded), maximumSignificantDigits: 21 }).format(value);
  }

  get decimalMark(): string {
    return this.#rules.separators.decimal;
  }

  /** With no format at all, so that it always reads back. */
  plain(value: number): string {
    const [digits, exponent] = value.toExponential().split('e');
    const shown = this.#isPercent ? Number(`${digits}e${Number(exponent) + 2}`) : value;
    return String(shown).replace('.', this.decimalMark);
  }

  /**
   * Marks the separators of a text with the meaning that they have now.
   * @param group What a group mark becomes. Only with the field's own is the decimal mark fixed too, since the comma
   * of a typed `1,25` may yet come to group.
   */
  mark(text: string, group: string): string {
    if (text.length > LONGEST_TEXT) return text;
    const { separators } = this.#rules;
    const characters = [...text];
    const plain = characters.map((each) => this.#plainDigits(narrow(this.#western(each))).charAt(0) || '?').join('');
    for (const { 0: digits, 1: exponent, index } of plain.matchAll(SEPARATED)) {
      const decimal = withoutGroups(digits, separators, Boolean(exponent));
      if (decimal === undefined && group !== OWN_GROUP) continue;
      for (const { 0: mark, index: offset } of digits.matchAll(group === OWN_GROUP ? /[.,' \u066c]/g : /[.,]/g)) {
        const isLast = !/\D/.test(digits.slice(offset + 1));
        const isDecimal = isLast && (decimal?.includes('.') ?? mark === separators.decimal);
        if (!isDecimal) characters[index + offset] = group;
        else if (group === OWN_GROUP) characters[index + offset] = DECIMAL_ONLY;
      }
    }
    return characters.join('');
  }

  /** The number that a marked text stands for, or why there is none. */
  read(text: string): number | Misreading {
    if (text.length > LONGEST_TEXT) return /^[\p{Nd}\s.,-]*$/u.test(text.slice(0, 100)) ? 'tooLong' : 'notNumber';
    if (CELLS.test(text)) return 'several';
    if (MARK_BEFORE_GROUP.test(text)) return 'separators';
    const pieces = this.#split(text);
    if (!pieces) return this.#readWord(text.trim());
    let [before, digits, after] = pieces;
    // A dot beside the digits is a decimal mark, unless it may belong to a name, as in `Rs.500`.
    if (MARK_AT_END.test(before) && !/\p{L}[^\u066b]$/u.test(before)) {
      [before, digits] = [before.slice(0, -1), before.slice(-1) + digits];
    }
    if (MARK_AT_START.test(after) && !/e/i.test(digits)) [digits, after] = [digits + after.charAt(0), after.slice(1)];
    const sign = this.#signOf(before, after);
    const size = sign ? this.#readDigits(digits) : 'notNumber';
    return typeof size === 'number' ? sign * size + 0 : size;
  }

  /** The number in `text` with whatever words stand around it left out. */
  readWithin(text: string): number | Misreading {
    const pieces = text.length > LONGEST_TEXT ? undefined : this.#split(text);
    return pieces ? this.read((pieces[0].includes('-') ? '-' : '') + pieces[1]) : 'notNumber';
  }

  /** What stands around the number in `text`, without its spaces. */
  wordsOf(text: string): string {
    const [before, , after] = this.#split(text) ?? [];
    return `${before}0${after}`.replace(BLANKS, '');
  }

  get #rules(): LocaleRules {
    this.#knownRules ??= localeRules(this.#locale, this.#format ?? {});
    return this.#knownRules;
  }

  #western(text: string): string {
    return this.#rules.numerals.reduce((result, numeral, value) => result.replaceAll(numeral, String(value)), text);
  }

  #plainDigits(text: string): string {
    return plainDigits(text).replace(this.#rules.ownDecimal, DECIMAL_ONLY);
  }

  #split(text: string): [before: string, digits: string, after: string] | undefined {
    const [, before = '', digits, after = ''] = PIECES.exec(this.#western(text)) ?? [];
    // The field's own group mark is left outside when the digits on one side of it are deleted.
    const affix = (each: string): string => narrow(each).replaceAll(OWN_GROUP, '');
    return digits === undefined ? undefined : [affix(before), narrow(digits), affix(after)];
  }

  #readDigits(text: string): number | Misreading {
    const [, digits, exponent] = DIGITS.exec(this.#plainDigits(text)) ?? [];
    if (!digits) return 'notNumber';
    const decimal = withoutGroups(digits, this.#rules.separators, exponent !== undefined);
    if (decimal === undefined) return 'separators';
    return exactly(decimal, Number(exponent ?? 0) - (this.#isPercent ? 2 : 0)) ?? 'tooLong';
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
