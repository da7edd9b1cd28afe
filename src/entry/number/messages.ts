import { expected, parseIfText, readText } from '../../core/options/read.js';
import { ENGLISH, fill, pageWord, type Speaker } from '../../core/words.js';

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
const NOT_NUMBERS: readonly Cause[] = ['several', 'noAnswer', 'tooComplex'];
const CAUSES: readonly string[] = [
  'notNumber',
  'separators',
  'tooLong',
  'tooLow',
  'tooHigh',
  'offStep',
  ...NOT_NUMBERS,
];

/** An entry, with the messages that it has been given. */
export type Complainer = Speaker & { readonly options: { readonly messages: Partial<EntryMessages> | null } };

export function readMessages(input: unknown): Partial<EntryMessages> {
  const messages = parseIfText(input);
  if (typeof messages !== 'object' || !messages) expected('a record of messages');
  for (const [cause, text] of Object.entries(messages)) {
    if (!CAUSES.includes(cause)) expected(`only the keys ${CAUSES.join(', ')}`);
    readText(text);
  }
  return messages;
}

export function messageFor(cause: Cause, entry: Complainer, fields: Record<string, string>): string {
  const { messages } = entry.options;
  const from = (source: (name: Cause) => string | undefined): string | undefined =>
    source(cause) || (NOT_NUMBERS.includes(cause) ? source('notNumber') : undefined);
  return fill(from((name) => messages?.[name]) || from((name) => pageWord(entry, name)) || ENGLISH[cause], fields);
}
