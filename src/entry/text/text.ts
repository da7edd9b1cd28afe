import { clamp } from '../../core/decimal.js';

/** A stretch of text, from `start` up to but not including `end`. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** The most that a number field takes in at once. It is refused anyway, and a browser needs seconds to lay out more. */
export const LONGEST_ROW: number = 2 ** 20;

function splitsPair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

/** The range that `text.slice(from, to)` would give, widened so that it splits no surrogate pair. */
export function rangeIn(text: string, from: number, to: number = text.length): TextRange {
  const resolve = (index: number): number => {
    const whole = Math.trunc(index) || 0;
    return clamp(whole < 0 ? text.length + whole : whole, 0, text.length);
  };
  const [first, last] = [resolve(from), resolve(to)];
  const start = splitsPair(text, first) ? first - 1 : first;
  return { start, end: last <= first ? start : splitsPair(text, last) ? last + 1 : last };
}

/** As much of `text` as fits in `room` code units, with no half of a surrogate pair at its end. */
export function truncate(text: string, room: number): string {
  const end = clamp(room, 0, text.length);
  return text.slice(0, splitsPair(text, end) ? end - 1 : end);
}

export function oneLine(text: string): string {
  return text.replace(/\r\n|[\n\r\u2028\u2029]/g, ' ');
}

/** Lines as the cells of one row. With spaces between them, `12` and `345` would pass for one number. */
export function oneRow(text: string): string {
  return truncate(text, LONGEST_ROW)
    .split(/[\n\r\u2028\u2029]+/)
    .filter(Boolean)
    .join('\t');
}

/** Where the last `count` characters before `end` begin, not counting white space. */
export function startOfLast(text: string, end: number, count: number): number {
  let start = end;
  for (let left = count; left > 0 && start > 0; ) if (text.charAt(--start).trim()) left--;
  return start;
}
