import { SliderElement } from '../slider/index.js';
import { controlComponent } from './control.js';
import type { TagComponent } from './types.js';

/** `<dt-slider>`, with `v-model`. */
export const Slider: TagComponent<'dt-slider'> = controlComponent('DetentSlider', 'dt-slider', SliderElement);
