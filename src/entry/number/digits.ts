// The rules against misreading: which separator is the decimal mark, and whether a number can be held exactly.

/** How a locale writes the digits of a number, in ASCII. */
export interface Separators {
  readonly decimal: string;
  /** Those of `.` and `,` that it groups with. */
  readonly groups: string;
  /** Whether it groups in twos above the thousands, as in 12,34,567. */
  readonly lakhs: boolean;
}

/** The Arabic separators, which mean the same in every locale. */
export const DECIMAL_ONLY = '\u066b';
export const GROUP_ONLY = '\u066c';

const DIGIT = /\p{Nd}/u;
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/\p{Cf}/gu, ''],
  [/\s+/g, ' '],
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

function isGrouped(whole: string, separators: Separators, misplaced: boolean): boolean {
  const [mark, ...others] = new Set(whole.replace(/\d/g, ''));
  if (!mark) return true;
  if (others.length || !` '${GROUP_ONLY}${separators.groups}`.includes(mark)) return false;
  const shape = whole.replaceAll(mark, ',');
  return (
    misplaced || /^[1-9]\d{0,2}(,\d{3})+$/.test(shape) || (separators.lakhs && /^[1-9]\d?(,\d\d)+,\d{3}$/.test(shape))
  );
}

function bare(text: string): string {
  return text.replace(/\D/g, '');
}

/** The digits of a whole number whose separators are known to be grouping, wherever they now stand. */
export function withoutOwnGroups(digits: string, separators: Separators): string | undefined {
  return isGrouped(digits, separators, true) ? bare(digits) : undefined;
}

/**
 * Digits and separators as a plain decimal such as `1234.5`, or undefined if they have no one reading.
 * @param misplaced Accepts groups of any size, in text that has no other reading.
 */
export function withoutGroups(digits: string, separators: Separators, misplaced = false): string | undefined {
  if (isGrouped(digits, separators, false)) return bare(digits);
  const index = digits.search(/\D\d*$/);
  const [whole, mark, fraction] = [digits.slice(0, index), digits.charAt(index), digits.slice(index + 1)];
  // In English the comma of `1 234,567` could be either kind of mark.
  const isDoubtful = separators.groups.includes(mark) && fraction.length === 3 && /\D/.test(whole);
  const isDecimal = `.,${DECIMAL_ONLY}`.includes(mark) && !whole.includes(mark) && !isDoubtful;
  if (isDecimal && isGrouped(whole, separators, misplaced)) return `${bare(whole)}.${fraction}`;
  return misplaced ? withoutOwnGroups(digits, separators) : undefined;
}

/** `decimal` times ten to the `exponent`, or undefined if a number cannot give back every digit of it. */
export function exactly(decimal: string, exponent: number): number | undefined {
  const significant = (text: string): string => text.replace(/e.*|\./g, '').replace(/^0+|0+$/g, '');
  const number = Number(`${decimal}e${exponent}`);
  return Number.isFinite(number) && significant(String(number)) === significant(decimal) ? number : undefined;
}
