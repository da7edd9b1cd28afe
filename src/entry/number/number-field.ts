import { clamp } from '../../core/decimal.js';
import type { NumberFormat } from '../../core/format.js';
import type { Problem } from '../../dom/control-view.js';
import { type Cause, type EntryMessages, messageFor } from './messages.js';
import { type Misreading, Notation } from './notation.js';
import type { EntryAxis } from './steps.js';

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
  readonly mayBeEmpty: boolean;
  readonly messages: Partial<EntryMessages> | null;
}

const FLAGS: Partial<Record<Cause, keyof ValidityStateFlags>> = {
  tooLow: 'rangeUnderflow',
  tooHigh: 'rangeOverflow',
  offStep: 'stepMismatch',
};

const EXAMPLE = 1234.5;

/** Turns a number into the text of a field, and text into a number that the field allows. */
export class NumberField {
  readonly #rules: () => NumberRules;
  #notation: Notation | undefined;
  #notationFor: readonly [string | undefined, NumberFormat | null] | undefined;

  constructor(rules: () => NumberRules) {
    this.#rules = rules;
  }

  get rules(): NumberRules {
    return this.#rules();
  }

  write(value: number): string {
    const { format } = this.rules;
    return typeof format === 'function' ? format(value) : this.#currentNotation().write(value);
  }

  /** The text to edit. It is the formatted one unless that, like `1.2K` or `08:00`, would not read back. */
  writeForEditing(value: number): string {
    const text = this.write(value);
    const read = this.#readNumber(text, false);
    return typeof read === 'number' && this.write(read) === text ? text : this.#currentNotation().plain(value);
  }

  read(text: string, misplaced = false): number | null | Refusal {
    const { clamps, mayBeEmpty } = this.rules;
    const isEmpty = !/[^\s\p{Cf}]/u.test(text);
    if (isEmpty && mayBeEmpty) return null;
    const number = this.#readNumber(text, misplaced);
    if (typeof number === 'number') return clamps ? this.nearest(number) : (this.check(number) ?? number);
    const unfinished = ['0', '00', '000'].some((more) => typeof this.#readNumber(text + more, misplaced) === 'number');
    return this.#refuse(number, unfinished, { example: this.#example() });
  }

  nearest(value: number): number {
    const { axis, bounds } = this.rules;
    return axis.snap(clamp(value, ...bounds));
  }

  /** What is wrong with a number, if it is out of range or off the step. */
  check(value: number): Refusal | undefined {
    const { axis, bounds } = this.rules;
    const [min, max] = bounds;
    // More digits take a number away from zero.
    if (value < min) return this.#refuse('tooLow', value >= 0, { min: this.write(min) });
    if (value > max) return this.#refuse('tooHigh', value <= 0, { max: this.write(max) });
    if (axis.snap(value) === value) return undefined;
    const below = axis.snap(value, -1);
    const above = axis.snap(value, 1);
    // Past the top stop, the two nearest are both below.
    const [low, high] = below === above ? [axis.stepFrom(below, -1), above] : [below, above];
    return this.#refuse('offStep', true, { below: this.write(low), above: this.write(high) });
  }

  /** The number that `text` stands for, whether or not it is allowed. */
  numberIn(text: string): number | undefined {
    const number = this.#readNumber(text, false);
    return typeof number === 'number' ? number : undefined;
  }

  #readNumber(text: string, misplaced: boolean): number | Misreading {
    const { format } = this.rules;
    const notation = this.#currentNotation();
    const number = notation.read(text, misplaced);
    if (number !== 'notNumber' || typeof format !== 'function') return number;
    // A function's unit is known only by trying it: the number must format to what was typed.
    const candidate = notation.readWithin(text);
    const squeeze = (each: string): string => each.replace(/\s/g, '').replace('−', '-');
    return typeof candidate === 'number' && squeeze(format(candidate)) === squeeze(text) ? candidate : number;
  }

  #example(): string {
    return this.writeForEditing(this.nearest(EXAMPLE));
  }

  #refuse(cause: Cause, unfinished: boolean, fields: Record<string, string>): Refusal {
    return { problem: [FLAGS[cause] ?? 'badInput', messageFor(cause, this.rules.messages, fields)], unfinished };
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
