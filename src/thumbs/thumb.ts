import { spokenValue, thumbName } from '../core/slider/text.js';
import type { ThumbModel } from '../core/slider/thumb-model.js';
import type { AdoptedInput } from '../dom/adopted-input.js';
import { create, part, setAttribute, template } from '../dom/build.js';
import type { Labels } from '../dom/labels.js';
import { unwatched } from '../dom/native-input.js';

export interface ThumbDescription {
  readonly labels: Labels;
  readonly invalid: boolean;
  readonly adoption?: { readonly inputs: readonly AdoptedInput[] } | undefined;
}

export const newThumb: () => HTMLElement = template(() =>
  create('div', { class: 'seat' }, part('thumb', create('input', { type: 'range' }))),
);

/** One thumb, and the native input in it that takes the focus and speaks to assistive technology. */
export class Thumb {
  /** The plain box that carries the thumb along the track. */
  readonly seat: HTMLElement;
  readonly #own: HTMLInputElement;
  #adopted: AdoptedInput | undefined;
  /** The input's attributes, since asking it is slower. It starts with a native slider's own range. */
  readonly #attributes: Record<string, unknown> = { min: 0, max: 100, step: 1 };

  constructor(seat: HTMLElement, input = seat.firstChild?.firstChild as HTMLInputElement) {
    this.seat = seat;
    this.#own = input;
  }

  get input(): HTMLInputElement {
    return this.#adopted?.element ?? this.#own;
  }

  get element(): HTMLElement {
    return this.seat.firstChild as HTMLElement;
  }

  /** Takes the page's input in place of its own, or with none, its own again. */
  use(adopted: AdoptedInput | undefined): void {
    if (adopted === this.#adopted) return;
    this.#adopted = adopted;
    this.element.replaceChildren(adopted?.socket ?? this.#own);
  }

  describe(model: ThumbModel, index: number, { labels, invalid }: ThumbDescription): void {
    const { options } = model;
    const { axis, options: line } = model.lineOf(index);
    const name = thumbName(model, labels.name, index);
    const required = options.required || labels.required;
    this.#set('step', (!axis.stops && axis.step) || 'any');
    this.#set('disabled', model.disabled);
    this.#set('aria-label', name || false);
    if (!this.#adopted) labels.lend(this.input, name);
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
    const { input } = this;
    // The page's input keeps the whole range, for the scripts that read it and the copies that are made of it.
    const ends = this.#adopted ? model.lineOf(index).axis : { min, max };
    this.#set('min', ends.min);
    this.#set('max', ends.max);
    this.#adopted?.set('aria-valuemin', min !== ends.min && min);
    this.#adopted?.set('aria-valuemax', max !== ends.max && max);
    // Firefox reports any write as a change, which a screen reader then speaks.
    unwatched(() => input.valueAsNumber === value || Reflect.set(input, 'value', String(value)));
    this.#set('aria-valuetext', spokenValue(model, index));
  }

  #set(name: string, value: string | number | boolean): void {
    this.#adopted?.set(name, value);
    if (this.#adopted || value === (this.#attributes[name] ?? false)) return;
    this.#attributes[name] = value;
    setAttribute(this.input, name, value);
  }
}
