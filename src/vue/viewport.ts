import { defineComponent } from 'vue';
import { ViewportElement } from '../viewport/index.js';
import { renderElement } from './render.js';
import type { TagComponent } from './types.js';

/** `<dt-viewport>`: native scrolling with overlay bars. */
export const Viewport: TagComponent<'dt-viewport'> = defineComponent({
  name: 'DetentViewport',
  inheritAttrs: false,
  setup:
    (_, { attrs, slots }) =>
    () =>
      renderElement('dt-viewport', ViewportElement, attrs, slots),
}) as unknown as TagComponent<'dt-viewport'>;
