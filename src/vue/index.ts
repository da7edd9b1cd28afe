import type { Tags } from '../markup/tags.js';
import type { TagProps } from './types.js';

export { Dial } from './dial.js';
export { Entry } from './entry.js';
export { Group } from './group.js';
export { Pad } from './pad.js';
export { Slider } from './slider.js';
export { Viewport } from './viewport.js';

/** Vue's tools know a tag only as a component. Its instance is the element, as a template ref finds it. */
type VueTag<Tag extends keyof Tags> = new () => Tags[Tag]['element'] & { $props: TagProps<Tag> };

type VueTags = { [Tag in keyof Tags]: VueTag<Tag> };

declare module 'vue' {
  interface GlobalComponents extends VueTags {}
}
