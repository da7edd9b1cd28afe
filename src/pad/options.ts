import type { NumberFormat } from '../core/format.js';
import {
  choiceOption,
  controlOptions,
  type OptionSchema,
  type OptionTable,
  optionSchema,
  textOption,
} from '../core/options/options.js';
import { expected, parseIfText, type Reader } from '../core/options/read.js';
import type { Scale } from '../core/slider/axis.js';
import { sliderOptions } from '../core/slider/options.js';
import type { ThumbOptions } from '../core/slider/thumb-model.js';

/** A point as `[x, y]`, or null while not answered. */
export type PadValue = readonly [x: number, y: number] | null;

/** One for both axes, or one for each. */
export type PerAxis<T> = T | readonly [x: T, y: T];

export interface AxisOptions {
  min: number;
  max: number;
  step: number | 'any';
  keyStep: number | null;
  pageStep: number | null;
  scale: 'linear' | 'log' | Scale;
  format: NumberFormat | null;
  spokenFormat: NumberFormat | null;
}

type PairedOptions = { [Name in keyof AxisOptions]: PerAxis<AxisOptions[Name]> };

export interface PadOptions extends ThumbOptions, PairedOptions {
  shape: 'square' | 'circle';
  showValue: 'none' | 'text';
  names: string;
}

/** A slider's option, or a pair of them. An attribute gives a pair as JSON, or as two words. */
function perAxis<T>([read, fallback]: readonly [Reader<T>, T]): readonly [Reader<PerAxis<T>>, T] {
  const readPair = (input: unknown): PerAxis<T> => {
    const isWords = typeof input === 'string' && !/^\s*[[{]/.test(input);
    const given = isWords ? input.trim().split(/\s*,\s*|\s+/, 3) : parseIfText(input);
    if (!Array.isArray(given)) return read(given);
    if (isWords && given.length === 1) return read(given[0]);
    if (given.length !== 2) expected('one for both axes, or a pair');
    return Object.freeze(Array.from(given, (each) => (each == null ? fallback : read(each))) as [T, T]);
  };
  return [readPair, fallback];
}

const { min, max, step, keyStep, pageStep, scale, format, spokenFormat } = sliderOptions;
const { wheel, doubleClick, thumbLabels, emptyLabel } = sliderOptions;

export const axisOptions: OptionTable<PairedOptions> = {
  min: perAxis(min),
  max: perAxis(max),
  step: perAxis(step),
  keyStep: perAxis(keyStep),
  pageStep: perAxis(pageStep),
  scale: perAxis(scale),
  format: perAxis(format),
  spokenFormat: perAxis(spokenFormat),
};

export const padSchema: OptionSchema<PadOptions> = optionSchema<PadOptions>({
  ...controlOptions,
  ...axisOptions,
  wheel,
  doubleClick,
  thumbLabels,
  emptyLabel,
  shape: choiceOption('square', 'circle'),
  showValue: choiceOption('none', 'text'),
  names: textOption,
});
