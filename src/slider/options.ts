import { choiceOption, flagOption, type OptionSchema, optionSchema, textOption } from '../core/options/options.js';
import { type SliderOptions, sliderOptions } from '../core/slider/options.js';
import { readZones, type Zone } from './zones.js';

/** The slider's options, with those that only the element has. */
export interface SliderElementOptions extends SliderOptions {
  names: string;
  look: string;
  gradient: boolean;
  zones: readonly Zone[];
  ends: 'outside' | 'inside';
}

export const sliderSchema: OptionSchema<SliderElementOptions> = optionSchema<SliderElementOptions>({
  ...sliderOptions,
  names: textOption,
  look: textOption,
  gradient: flagOption,
  zones: [readZones, Object.freeze([])],
  ends: choiceOption('outside', 'inside'),
});
