// The rules against misreading: which separator is the decimal mark, and whether a number can be held exactly.

import { DECIMAL_ONLY, OWN_GROUP, READ_GROUP } from './marks.js';

/** How a locale writes the digits of a number, in ASCII. */
export interface Separators {
  readonly decimal: string;
  /** Those of `.` and `,` that it groups with. */
  readonly groups: string;
  /** Whether it groups in twos above the thousands, as in 12,34,567. */
  readonly lakhs: boolean;
}

/** The Arabic group separator, which means the same in every locale. */
const GROUP_ONLY = '\u066c';
const KNOWN_GROUP = RegExp(`[${OWN_GROUP}${READ_GROUP}]`);

const DIGIT = /\p{Nd}/u;
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/\p{Cf}/gu, ''],
  [/\s/g, ' '],
  [/[’‘ʼ′´]/g, "'"],
  [/[،、]/g, ','],
  [/。/g, '.'],
];

/** Unicode keeps each script's digits together, from 0 to 9, and some scripts back to back. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}

/** Full-width forms, minus signs and percent signs as ASCII. NFKC would do too much: it turns 5² into 52. */
export function narrow(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2013\u2212\ufe63]|^\u30fc/g, '-')
    .replace(/[\u066a\ufe6a]/g, '%');
}

/** The digits of any script, and the separators that people use, as ASCII. */
export function plainDigits(text: string): string {
  const ascii = text.replace(/(?![0-9])\p{Nd}/gu, (digit) => String(digitValue(digit)));
  return LOOKALIKES.reduce((result, [kind, plain]) => result.replace(kind, plain), ascii);
}

function isGrouped(whole: string, separators: Separators): boolean {
  const marks = new Set(whole.replace(/\d/g, ''));
  marks.delete(OWN_GROUP);
  if (!marks.size) return true;
  marks.delete(READ_GROUP);
  const [mark = ' ', ...others] = marks;
  if (others.length || !` '${GROUP_ONLY}${separators.groups}`.includes(mark)) return false;
  const shape = whole.replace(/\D/g, ',');
  return /^[1-9]\d{0,2}(,\d{3})+$/.test(shape) || (separators.lakhs && /^[1-9]\d?(,\d\d)+,\d{3}$/.test(shape));
}

function bare(text: string): string {
  return text.replace(/\D/g, '');
}

/** Whether one of the locale's group marks, though out of place, could be meant as one. */
function mayGroup(whole: string, fraction: string): boolean {
  // In English, `1 234,567` and the padded `012,345` have two readings. `0,123` and `1234,567` have one.
  return KNOWN_GROUP.test(whole) || (fraction.length === 3 && /\D|^0\d/.test(whole));
}

/**
 * Digits and separators as a plain decimal such as `1234.5`, or undefined if they have no one reading.
 * @param isScaled Whether an exponent follows.
 */
export function withoutGroups(digits: string, separators: Separators, isScaled: boolean): string | undefined {
  // Nobody groups the digits before an exponent, so `1.235E+05` is the same number everywhere.
  if (isScaled && /^\d[.,]\d*$/.test(digits)) return digits.replace(',', '.');
  if (isGrouped(digits, separators)) return isScaled && /^\d+[.,]\d+$/.test(digits) ? undefined : bare(digits);
  const index = digits.search(/\D\d*$/);
  const [whole, mark, fraction] = [digits.slice(0, index), digits.charAt(index), digits.slice(index + 1)];
  const isDoubtful = separators.groups.includes(mark) && mayGroup(whole, fraction);
  const isDecimal = `.,${DECIMAL_ONLY}`.includes(mark) && !whole.includes(mark) && !isDoubtful;
  return isDecimal && isGrouped(whole, separators) ? `${bare(whole)}.${fraction}` : undefined;
}

/** The digits of a number without its exponent, its separators and the zeros at either end. */
export function significant(text: string): string {
  return plainDigits(text)
    .replace(/e.*|\D/gi, '')
    .replace(/^0+|0+$/g, '');
}

/** `decimal` times ten to the `exponent`, or undefined if a number cannot give back every digit of it. */
export function exactly(decimal: string, exponent: number): number | undefined {
  const number = Number(`${decimal}e${exponent}`);
  return Number.isFinite(number) && significant(String(number)) === significant(decimal) ? number : undefined;
}
