import { flagOption, type OptionSchema, optionSchema, textOption } from '../core/options/options.js';
import { type SliderOptions, sliderOptions } from '../core/slider/options.js';

/** The slider's options, with those that only the element has. */
export interface SliderElementOptions extends SliderOptions {
  names: string;
  look: string;
  gradient: boolean;
}

export const sliderSchema: OptionSchema<SliderElementOptions> = optionSchema<SliderElementOptions>({
  ...sliderOptions,
  names: textOption,
  look: textOption,
  gradient: flagOption,
});
