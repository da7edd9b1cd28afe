import { type NumberFormat, readFormat } from '../format.js';
import { type ControlOptions, choiceOption, controlOptions, flagOption, type OptionTable } from '../options/options.js';
import { expected, readChoice, readList, readNumber, readSize, readText } from '../options/read.js';
import { ENGLISH } from '../words.js';
import type { Scale } from './axis.js';
import type { Collision } from './thumbs.js';

/** A number for one thumb, a list for any number of them, or null while not answered. */
export type SliderValue = number | readonly number[] | null;

export interface Mark {
  readonly value: number;
  readonly label?: string;
}

/** The options that the element and the canvas widget share. */
export interface SliderOptions extends ControlOptions<SliderValue> {
  min: number;
  max: number;
  step: number | 'any';
  keyStep: number | null;
  pageStep: number | null;
  scale: 'linear' | 'log' | Scale;
  collision: Collision;
  minGap: number;
  origin: 'start' | 'center' | 'end' | number;
  orientation: 'horizontal' | 'vertical';
  inverted: boolean;
  trackPress: 'jump' | 'none';
  dragRange: boolean;
  wheel: boolean;
  doubleClick: 'none' | 'reset';
  ticks: 'never' | 'always' | 'active';
  tickLabels: readonly string[];
  marks: readonly Mark[];
  snap: 'none' | 'marks' | 'magnetic';
  thumbLabels: readonly string[];
  emptyLabel: string;
  format: NumberFormat | null;
  spokenFormat: NumberFormat | null;
  showValue: 'none' | 'text' | 'tooltip';
  thumbVisibility: 'always' | 'hover' | 'hidden';
}

const MOST_THUMBS = 1000;
const MOST_MARKS = 10_000;
const NONE = Object.freeze([]);

const readThumbs = readList(readNumber, MOST_THUMBS);
const readTicks = readChoice('never', 'always', 'active');

export function readSliderValue(input: unknown): SliderValue {
  if (input === null || input === '') return null;
  if (Array.isArray(input) || (typeof input === 'string' && input.startsWith('['))) return readThumbs(input);
  const items = typeof input === 'string' ? input.trim().split(/\s*,\s*|\s+/, MOST_THUMBS + 1) : [];
  return items.length > 1 ? readThumbs(items) : readNumber(input);
}

export function readStep(input: unknown): number | 'any' {
  return typeof input === 'string' && input.toLowerCase() === 'any' ? 'any' : readSize(input);
}

function readScale(input: unknown): SliderOptions['scale'] {
  if (input === 'linear' || input === 'log') return input;
  const scale = input as Scale;
  const isScale = typeof scale.toFraction === 'function' && typeof scale.fromFraction === 'function';
  return isScale ? scale : expected('linear, log or { toFraction, fromFraction }');
}

function readOrigin(input: unknown): SliderOptions['origin'] {
  if (input === 'start' || input === 'center' || input === 'end') return input;
  return Number.isFinite(Number(input)) ? readNumber(input) : expected('start, center, end or a number');
}

function readMark(input: unknown): Mark {
  const { value, label }: Partial<Mark> = typeof input === 'object' ? (input ?? {}) : { value: input as number };
  return Object.freeze(
    label == null ? { value: readNumber(value) } : { value: readNumber(value), label: readText(label) },
  );
}

export const sliderOptions: OptionTable<SliderOptions> = {
  ...controlOptions,
  min: [readNumber, 0],
  max: [readNumber, 100],
  step: [readStep, 1],
  keyStep: [readSize, null],
  pageStep: [readSize, null],
  scale: [readScale, 'linear'],
  collision: choiceOption('stop', 'push', 'swap'),
  minGap: [readSize, 0],
  origin: [readOrigin, 'start'],
  orientation: choiceOption('horizontal', 'vertical'),
  inverted: flagOption,
  trackPress: choiceOption('jump', 'none'),
  dragRange: flagOption,
  wheel: flagOption,
  doubleClick: choiceOption('none', 'reset'),
  ticks: [(input) => (input === '' || input === true ? 'always' : readTicks(input || 'never')), 'never'],
  tickLabels: [readList(readText, MOST_MARKS), NONE],
  marks: [readList(readMark, MOST_MARKS), NONE],
  snap: choiceOption('none', 'marks', 'magnetic'),
  thumbLabels: [readList(readText, MOST_THUMBS), NONE],
  emptyLabel: [readText, ENGLISH.empty],
  format: [readFormat, null],
  spokenFormat: [readFormat, null],
  showValue: choiceOption('none', 'text', 'tooltip'),
  thumbVisibility: choiceOption('always', 'hover', 'hidden'),
};
