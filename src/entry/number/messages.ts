import { expected, parseIfText, readText } from '../../core/options/read.js';

/** What a number field says about text that it refuses. A name in braces stands for a formatted number. */
export interface EntryMessages {
  /** The text is not a number. May use `{example}`. */
  readonly notNumber: string;
  /** Its separators are neither grouping nor one decimal mark. May use `{example}`. */
  readonly separators: string;
  /** It cannot be held exactly. */
  readonly tooLong: string;
  /** It is below the range. May use `{min}`. */
  readonly tooLow: string;
  /** It is above the range. May use `{max}`. */
  readonly tooHigh: string;
  /** It is off the step. May use `{below}` and `{above}`. */
  readonly offStep: string;
  /** It is several cells or lines. Without it, your `notNumber` serves. */
  readonly several?: string;
  /** The arithmetic has no finite answer. Without it, your `notNumber` serves. */
  readonly noAnswer?: string;
  /** The arithmetic is too long or too deeply nested. Without it, your `notNumber` serves. */
  readonly tooComplex?: string;
}

export type Cause = keyof EntryMessages;

/** The kinds of `notNumber` that have a message of their own. */
const NOT_NUMBERS = {
  several: 'More than one value. Enter a single number.',
  noAnswer: 'This has no finite answer.',
  tooComplex: 'Too long or too deeply nested to work out.',
};

const ENGLISH: Required<EntryMessages> = {
  notNumber: 'Not a number. Write it like {example}.',
  separators: 'A separator is out of place. Write it like {example}.',
  tooLong: 'Too many digits to hold exactly.',
  tooLow: 'Too low. The minimum is {min}.',
  tooHigh: 'Too high. The maximum is {max}.',
  offStep: 'Off the step. Try {below} or {above}.',
  ...NOT_NUMBERS,
};

export function readMessages(input: unknown): Partial<EntryMessages> {
  const messages = parseIfText(input);
  if (typeof messages !== 'object' || !messages) expected('a record of messages');
  for (const [cause, text] of Object.entries(messages)) {
    if (!Object.hasOwn(ENGLISH, cause)) expected(`only the keys ${Object.keys(ENGLISH).join(', ')}`);
    readText(text);
  }
  return messages;
}

export function messageFor(cause: Cause, own: Partial<EntryMessages> | null, fields: Record<string, string>): string {
  const text = own?.[cause] || (cause in NOT_NUMBERS && own?.notNumber) || ENGLISH[cause];
  return String(text).replace(/\{(\w+)\}/g, (field, name: string) => fields[name] ?? field);
}
