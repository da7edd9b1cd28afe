import type { Axis } from '../core/slider/axis.js';
import type { Adopter } from '../dom/adoption.js';
import type { ThumbView } from '../thumbs/view.js';

/** Each of the page's inputs is a thumb. */
export function sliderAdopter(view: ThumbView & { readonly model: { readonly axis: Axis } }): Adopter {
  const { model, host } = view;
  return {
    most: Infinity,
    options(inputs) {
      const given = (name: string): (string | null)[] => inputs.map((input) => input.given(name));
      const set = (name: string): string[] => given(name).filter((text) => text !== null);
      return {
        // The page may have kept each input from passing its neighbour.
        min: given('min')[0] ?? null,
        max: set('max').at(-1) ?? null,
        step: set('step')[0] ?? null,
        required: set('required').length ? '' : null,
      };
    },
    valueOf: (texts) => (texts.length > 1 ? texts.map((text) => text || model.axis.midpoint) : texts[0] || undefined),
    nameOf: (index) => model.options.names.split(/[\s,]+/).filter(Boolean)[index] ?? host.getAttribute('name'),
    rearranged() {
      for (const input of view.adoption?.inputs ?? []) input.set('type', 'range');
    },
    edited: (event, mayBeChanged) => mayBeChanged && view.handleEvent(event),
  };
}
