import type { HTMLAttributes } from 'svelte/elements';
import type { Handlers, Over, Tags } from '../markup/tags.js';

export { attributes } from './attributes.js';

type SvelteTag<Tag extends keyof Tags> = Over<
  HTMLAttributes<Tags[Tag]['element']>,
  Tags[Tag]['props'] & Handlers<Tag, 'on' | 'on:'>
>;

declare module 'svelte/elements' {
  // Its index signature would win over inherited members, so each tag is named.
  interface SvelteHTMLElements {
    'dt-slider': SvelteTag<'dt-slider'>;
    'dt-dial': SvelteTag<'dt-dial'>;
    'dt-pad': SvelteTag<'dt-pad'>;
    'dt-entry': SvelteTag<'dt-entry'>;
    'dt-group': SvelteTag<'dt-group'>;
    'dt-viewport': SvelteTag<'dt-viewport'>;
  }
}
