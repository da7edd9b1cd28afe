import { spokenValue, thumbName } from '../core/slider/text.js';
import type { ThumbModel } from '../core/slider/thumb-model.js';
import { create, part, setAttribute, template } from '../dom/build.js';
import type { Labels } from '../dom/labels.js';

export interface ThumbDescription {
  readonly labels: Labels;
  readonly invalid: boolean;
}

export const newThumb: () => HTMLElement = template(() =>
  create('div', { class: 'seat' }, part('thumb', create('input', { type: 'range' }))),
);

/** One thumb, and the native input in it that takes the focus and speaks to assistive technology. */
export class Thumb {
  /** The plain box that carries the thumb along the track. */
  readonly seat: HTMLElement;
  readonly input: HTMLInputElement;
  /** The input's attributes, since asking it is slower. It starts with a native slider's own range. */
  readonly #attributes: Record<string, unknown> = { min: 0, max: 100, step: 1 };

  constructor(seat: HTMLElement, input = seat.firstChild?.firstChild as HTMLInputElement) {
    this.seat = seat;
    this.input = input;
  }

  get element(): HTMLElement {
    return this.seat.firstChild as HTMLElement;
  }

  describe(model: ThumbModel, index: number, { labels, invalid }: ThumbDescription): void {
    const { options } = model;
    const { axis, options: line } = model.lineOf(index);
    const name = thumbName(model, labels.name, index);
    const required = options.required || labels.required;
    this.#set('step', (!axis.stops && axis.step) || 'any');
    this.#set('disabled', model.disabled);
    this.#set('aria-label', name || false);
    labels.lend(this.input, name);
    this.#set('aria-description', labels.description || false);
    this.#set('aria-orientation', line.orientation === 'vertical' && 'vertical');
    this.#set('aria-readonly', options.readonly && 'true');
    // Chromium heeds only the first of these, and Firefox only the second.
    this.#set('required', required);
    this.#set('aria-required', required && 'true');
    this.#set('aria-invalid', labels.invalid || (invalid && 'true'));
  }

  showValue(model: ThumbModel, index: number): void {
    const value = model.values[index] ?? model.lineOf(index).axis.midpoint;
    const [min, max] = model.reachOf(index);
    this.#set('min', min);
    this.#set('max', max);
    // Firefox reports any write as a change, which a screen reader then speaks.
    if (this.input.valueAsNumber !== value) this.input.value = String(value);
    this.#set('aria-valuetext', spokenValue(model, index));
  }

  #set(name: string, value: string | number | boolean): void {
    if (value === (this.#attributes[name] ?? false)) return;
    this.#attributes[name] = value;
    setAttribute(this.input, name, value);
  }
}
