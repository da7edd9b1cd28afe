import { EntryElement } from '../entry/index.js';
import { controlComponent } from './control.js';
import type { TagComponent } from './types.js';

/** `<dt-entry>`, with `v-model`. */
export const Entry: TagComponent<'dt-entry'> = controlComponent('DetentEntry', 'dt-entry', EntryElement);
