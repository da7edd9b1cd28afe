import { type NumberFormat, readFormat } from '../core/format.js';
import {
  type ControlOptions,
  choiceOption,
  controlOptions,
  flagOption,
  type OptionSchema,
  optionSchema,
  textOption,
} from '../core/options/options.js';
import { expected, readNumber, readSize, readText } from '../core/options/read.js';
import { readStep } from '../core/slider/options.js';
import { type EntryMessages, readMessages } from './number/messages.js';

/** A string. With `type="number"` it is a number, or null while the field is empty. */
export type EntryValue = string | number | null;

export interface EntryOptions extends ControlOptions<EntryValue> {
  type: 'text' | 'number';
  placeholder: string;
  maxlength: number | null;
  pattern: string;
  autocomplete: string;
  inputmode: string;
  textWidth: number | null;
  min: number | null;
  max: number | null;
  step: number | 'any';
  pageStep: number | null;
  format: NumberFormat | null;
  clamp: boolean;
  arithmetic: boolean;
  messages: Partial<EntryMessages> | null;
  for: string;
  thumb: number;
}

const WIDEST = 1000;

function readCount(input: unknown): number {
  const number = readSize(input);
  return Number.isInteger(number) ? number : expected('a whole number');
}

function readWidth(input: unknown): number {
  const width = readSize(input);
  return width > WIDEST ? expected(`at most ${WIDEST} characters`) : Math.ceil(width);
}

function readPattern(input: unknown): string {
  const pattern = readText(input);
  // An input ignores a pattern that does not compile, so the fault would go unseen.
  RegExp(pattern, 'v');
  return pattern;
}

export const entrySchema: OptionSchema<EntryOptions> = optionSchema<EntryOptions>({
  ...controlOptions,
  type: choiceOption('text', 'number'),
  placeholder: textOption,
  maxlength: [readCount, null],
  pattern: [readPattern, ''],
  autocomplete: textOption,
  inputmode: textOption,
  textWidth: [readWidth, null],
  min: [readNumber, null],
  max: [readNumber, null],
  step: [readStep, 'any'],
  pageStep: [readSize, null],
  format: [readFormat, null],
  clamp: flagOption,
  arithmetic: flagOption,
  messages: [readMessages, null],
  for: textOption,
  thumb: [readCount, 0],
});
