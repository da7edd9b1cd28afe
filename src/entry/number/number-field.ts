import { clamp, shortened } from '../../core/decimal.js';
import type { NumberFormat } from '../../core/format.js';
import type { Problem } from '../../dom/form-field.js';
import { calculate, type Miscalculation } from './arithmetic.js';
import { OWN_GROUP } from './marks.js';
import { type Cause, type Complainer, messageFor } from './messages.js';
import { LONGEST_TEXT, type Misreading, Notation } from './notation.js';
import { byPage, byStep, type EntryAxis, isOffStep, OpenAxis, scrubFrom, unitOf } from './steps.js';

/** Why a field will not take its text. */
export interface Refusal {
  readonly problem: Problem;
  /** Whether more typing could mend it, so that it is too early to complain. */
  readonly unfinished: boolean;
}

/** What a number field takes from its entry, or from the slider that it is paired with. */
export interface NumberRules {
  readonly axis: EntryAxis;
  /** The least and the greatest value. Neighbouring thumbs may make this narrower than the axis. */
  readonly bounds: readonly [number, number];
  readonly format: NumberFormat | null;
  readonly pageStep: number | null;
  readonly locale: string | undefined;
  readonly clamps: boolean;
  readonly calculates: boolean;
  readonly mayBeEmpty: boolean;
  readonly entry: Complainer;
}

type Flag = keyof ValidityStateFlags;

const FLAGS: Partial<Record<Cause, Flag>> = {
  tooLow: 'rangeUnderflow',
  tooHigh: 'rangeOverflow',
  offStep: 'stepMismatch',
};

const EXAMPLE = 1234.5;
/** As many as the history has steps. */
const MOST_KEPT = 1000;

/** What would complete arithmetic that is half typed, such as `2*(3+`, or `1/0` on its way to `1/0.5`. */
function endingsOfArithmetic(text: string): string[] {
  const open = text.length > LONGEST_TEXT ? 0 : text.split('(').length - text.split(')').length;
  return ['', '1', '*1'].map((more) => more + ')'.repeat(Math.max(0, open)));
}

/** Turns a number into the text of a field, and text into a number that the field allows. */
export class NumberField {
  readonly #rules: () => NumberRules;
  /** Numbers that the user has typed with more digits than the format shows. */
  readonly #kept = new Set<number>();
  #notation: Notation | undefined;
  #notationFor: readonly [string | undefined, NumberFormat | null] | undefined;

  constructor(rules: () => NumberRules) {
    this.#rules = rules;
  }

  get rules(): NumberRules {
    return this.#rules();
  }

  get decimalMark(): string {
    return this.#currentNotation().decimalMark;
  }

  write(value: number): string {
    return this.#kept.has(value) ? this.#writeInFull(value) : this.#writeRounded(value);
  }

  /** The text to edit. It is the formatted one unless that, like `1.2K` or `08:00`, would not read back. */
  writeForEditing(value: number): string {
    const text = this.write(value);
    const read = this.#readOperand(text);
    const readsBack = read === value || (typeof read === 'number' && this.#writeRounded(read) === text);
    return readsBack ? text : this.#currentNotation().plain(value);
  }

  /** From now on a number is shown with all its digits, so that what the user typed is what the user sees. */
  keepDigitsOf(value: number): void {
    const kept = this.#kept;
    if (this.#writeInFull(value) !== this.#writeRounded(value)) kept.add(value);
    if (kept.size > MOST_KEPT) kept.delete(kept.values().next().value as number);
  }

  /** See `Notation.mark`. */
  mark(text: string, group: string): string {
    return this.#currentNotation().mark(text, group);
  }

  /** What a marked text gives. */
  read(text: string): number | null | Refusal {
    const { clamps, mayBeEmpty, calculates } = this.rules;
    const isEmpty = !/[^\s\p{Cf}]/u.test(text.replaceAll(OWN_GROUP, ''));
    if (isEmpty && mayBeEmpty) return null;
    const number = this.#readNumber(text);
    if (typeof number === 'number') {
      const nearest = this.nearest(number);
      // With a step of 1/3, the field's own 0.333 is on the step.
      return clamps || this.#shortened(nearest) === number ? nearest : (this.check(number) ?? number);
    }
    const endings = ['0', '00', '000', ...(calculates ? endingsOfArithmetic(text) : [])];
    const unfinished = endings.some((more) => typeof this.#readNumber(text + more) === 'number');
    return this.#refuse(number, unfinished, { example: this.#example() });
  }

  /** Where an arrow or a page key goes from a number or from an empty field, if anywhere. */
  step(from: number | null, direction: 1 | -1, byPages: boolean): number | undefined {
    const { axis, bounds, pageStep, format } = this.rules;
    const [start, unit] = [from ?? 0, unitOf(format)];
    const value = byPages ? byPage(axis, unit, pageStep, start, direction) : byStep(axis, unit, start, direction);
    if (from === null || axis.wraps) return value;
    // From outside the range, the way back in is the other key's.
    if ((clamp(value, ...bounds) - from) * direction < 0) return undefined;
    if (this.#kept.has(from)) this.keepDigitsOf(value);
    return value;
  }

  /** Returns a function that takes each move of a pointer, in pixels, and gives the value that it has reached. */
  scrubFrom(from: number | null): (pixels: number) => number {
    const { axis, bounds } = this.rules;
    const start = from ?? this.nearest(0);
    const follow = scrubFrom(axis, start);
    let wayIn = clamp(start, ...bounds) - start;
    return (pixels) => {
      if (wayIn * pixels < 0) return start;
      wayIn = 0;
      const value = follow(pixels);
      // A pointer gives no digits that the format would hide.
      const shown = axis instanceof OpenAxis || !axis.continuous ? value : this.#readOperand(this.#writeRounded(value));
      return typeof shown === 'number' ? axis.snap(shown) : value;
    };
  }

  nearest(value: number): number {
    const { axis, bounds } = this.rules;
    return axis.snap(axis.wraps ? value : clamp(value, ...bounds));
  }

  /** What is wrong with a number, if it is out of range or off the step. */
  check(value: number): Refusal | undefined {
    const { axis, bounds } = this.rules;
    const [min, max] = bounds;
    const also: Flag[] = isOffStep(axis, value) ? ['stepMismatch'] : [];
    // More digits take a number away from zero.
    if (value < min) return this.#refuse('tooLow', value >= 0, { min: this.#writeInFull(min) }, also);
    if (value > max) return this.#refuse('tooHigh', value <= 0, { max: this.#writeInFull(max) }, also);
    if (axis.snap(value) === value) return undefined;
    const below = axis.snap(value, -1);
    const above = axis.snap(value, 1);
    // Past the top stop, the two nearest are both below.
    const [low, high] = below === above ? [axis.stepFrom(below, -1), above] : [below, above];
    return this.#refuse('offStep', true, { below: this.#writeInFull(low), above: this.#writeInFull(high) });
  }

  /** The number that a marked text stands for, whether or not it is allowed. */
  numberIn(text: string): number | undefined {
    const number = this.#readNumber(text);
    return typeof number === 'number' ? number : undefined;
  }

  #shortened(value: number): number {
    const { axis } = this.rules;
    return axis.snap(value) === value ? shortened(value, axis.gapAt(value)) : value;
  }

  #writeRounded(value: number): string {
    const { format } = this.rules;
    return typeof format === 'function' ? format(value) : this.#currentNotation().write(this.#shortened(value));
  }

  #writeInFull(value: number): string {
    const { format } = this.rules;
    const notation = this.#currentNotation();
    if (typeof format !== 'function') return notation.writeInFull(this.#shortened(value));
    const text = format(value);
    const shown = this.#readOperand(text);
    // Text such as `08:00` is no rounding of the number, but another way to say it.
    if (typeof shown !== 'number' || shown === value || this.#shortened(value) !== value) return text;
    const full = text.replace(/\p{Nd}(.*\p{Nd})?/u, notation.plain(Math.abs(value)));
    return this.#readOperand(full) === value ? full : notation.plain(value);
  }

  #readNumber(text: string): number | Miscalculation {
    const { calculates, format } = this.rules;
    const number = this.#readOperand(text);
    if (!calculates || number !== 'notNumber') return number;
    if (text.length > LONGEST_TEXT) return 'tooComplex';
    return calculate(text, (operand) => this.#readOperand(operand), unitOf(format));
  }

  #readOperand(text: string): number | Misreading {
    const { format } = this.rules;
    const notation = this.#currentNotation();
    const number = notation.read(text);
    if (number !== 'notNumber' || typeof format !== 'function') return number;
    // A function's unit is known only by trying it: it must put the same words around the number, and not scale it.
    const candidate = notation.readWithin(text);
    if (typeof candidate !== 'number') return number;
    const written = format(candidate);
    const shown = notation.readWithin(written);
    const isUnscaled = shown === candidate || (typeof shown === 'number' && shown !== 0 && format(shown) === written);
    return isUnscaled && notation.wordsOf(written) === notation.wordsOf(text) ? candidate : number;
  }

  #example(): string {
    return this.writeForEditing(this.nearest(EXAMPLE));
  }

  #refuse(cause: Cause, unfinished: boolean, fields: Record<string, string>, also: readonly Flag[] = []): Refusal {
    const message = messageFor(cause, this.rules.entry, fields);
    return { problem: [FLAGS[cause] ?? 'badInput', message, ...also], unfinished };
  }

  #currentNotation(): Notation {
    const { locale, format } = this.rules;
    const options = typeof format === 'function' ? null : format;
    if (!this.#notation || this.#notationFor?.[0] !== locale || this.#notationFor?.[1] !== options) {
      this.#notation = new Notation(locale, options);
      this.#notationFor = [locale, options];
    }
    return this.#notation;
  }
}
