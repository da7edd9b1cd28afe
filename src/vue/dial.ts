import { DialElement } from '../dial/index.js';
import { controlComponent } from './control.js';
import type { TagComponent } from './types.js';

/** `<dt-dial>`, with `v-model`. */
export const Dial: TagComponent<'dt-dial'> = controlComponent('DetentDial', 'dt-dial', DialElement);
