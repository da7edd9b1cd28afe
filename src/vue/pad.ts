import { PadElement } from '../pad/index.js';
import { controlComponent } from './control.js';
import type { TagComponent } from './types.js';

/** `<dt-pad>`, with `v-model`. */
export const Pad: TagComponent<'dt-pad'> = controlComponent('DetentPad', 'dt-pad', PadElement);
