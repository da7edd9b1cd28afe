import {
  choiceOption,
  flagOption,
  type OptionSchema,
  type OptionTable,
  optionSchema,
  textOption,
} from '../core/options/options.js';
import { expected, readNumber } from '../core/options/read.js';
import { type SliderOptions, sliderOptions } from '../core/slider/options.js';

/** A number, or null while not answered. */
export type DialValue = number | null;

const { collision, minGap, orientation, inverted, trackPress, dragRange, thumbLabels, thumbVisibility, ...ofOneThumb } =
  sliderOptions;

export interface DialOptions extends Pick<SliderOptions, keyof typeof ofOneThumb> {
  drag: 'straight' | 'circular';
  sweep: number;
  wrap: boolean;
}

function readSweep(input: unknown): number {
  const degrees = readNumber(input);
  return degrees > 0 && degrees <= 360 ? degrees : expected('degrees above 0 and up to 360');
}

export const dialOptions: OptionTable<DialOptions> = {
  ...ofOneThumb,
  // Side by side, the buttons are wider than a dial.
  actions: choiceOption('overlay', 'inline'),
  showValue: choiceOption('text', 'none'),
  drag: choiceOption('straight', 'circular'),
  sweep: [readSweep, 270],
  wrap: flagOption,
};

/** The model also holds the slider's other options, which stay at their defaults. */
export type DialModelOptions = SliderOptions & DialOptions & { names: string };

export const dialSchema: OptionSchema<DialModelOptions> = optionSchema<DialModelOptions>({
  ...sliderOptions,
  ...dialOptions,
  names: textOption,
});
