import type { SliderModel } from '../core/slider/model.js';
import { valuesText, valueText } from '../core/slider/text.js';
import { create, optional, part, setAttribute, setText } from '../dom/build.js';
import type { Update } from '../dom/updates.js';
import { fitSides, keepFitted } from './fit.js';
import type { SliderElementOptions } from './options.js';

/** Which of the slider's slots have something in them. */
export interface FilledSlots {
  readonly label: boolean;
  readonly start: boolean;
  readonly end: boolean;
}

/** The text around the track: the label, the value, the hint, and what is slotted at its ends. */
export class Captions {
  readonly #model: SliderModel<SliderElementOptions>;
  readonly #frame: HTMLElement;
  readonly #head = create('div');
  #label: HTMLElement | undefined;
  #value: HTMLElement | undefined;
  #hint: HTMLElement | undefined;
  #start: HTMLElement | undefined;
  #end: HTMLElement | undefined;
  #thumbCount = 0;
  #fit: Update | undefined;

  constructor(model: SliderModel<SliderElementOptions>, frame: HTMLElement) {
    this.#model = model;
    this.#frame = frame;
    frame.prepend(this.#head);
  }

  configure(slots: FilledSlots): void {
    const { label, hint, showValue, look } = this.#model.options;
    const frame = this.#frame;
    const slot = (name: string) => (): HTMLElement => create('slot', { name, class: name });
    this.#label = optional(this.#label, label || slots.label, this.#head, () =>
      part('label', create('slot', { name: 'label' })),
    );
    // The thumbs speak the value and the hint themselves.
    this.#value = optional(this.#value, showValue === 'text', this.#head, () => unspoken('value', create('bdi')));
    this.#hint = optional(this.#hint, hint, frame, () => unspoken('hint'));
    this.#start = optional(this.#start, slots.start, frame, slot('start'));
    this.#end = optional(this.#end, slots.end, frame, slot('end'));
    this.#head.className = this.#label ? 'head labelled' : 'head';
    if (this.#label) setText(this.#label.firstChild as Node, label);
    if (this.#hint) setText(this.#hint, hint);
    this.#thumbCount = -1;
    // In the default look, a value beside a label makes room by itself.
    if (slots.start || slots.end || (this.#value && (!this.#label || look))) this.#fit ??= () => fitSides(frame);
    if (this.#fit) keepFitted(this.#fit, [frame, this.#value, this.#start, this.#end]);
  }

  drawValue(): void {
    const { values } = this.#model;
    if (!this.#value) return;
    if (values.length !== this.#thumbCount) setAttribute(this.#value, 'data-samples', this.#samples(values.length));
    this.#thumbCount = values.length;
    setText(this.#value.firstChild as Node, valuesText(this.#model, values));
  }

  /** Texts from all over the range, one a line. CSS lays them out unseen, and the widest sets the width. */
  #samples(thumbCount: number): string {
    const model = this.#model;
    const { axis } = model;
    const spread = [0, 0.017, 0.253, 0.5, 0.777, 0.989, 1].map((fraction) => axis.valueAt(fraction));
    const nearEnds = [axis.stepFrom(axis.first, 1), axis.stepFrom(axis.last, -1)];
    const texts = [...[...spread, ...nearEnds].map((value) => valueText(model, value)), ...model.options.tickLabels];
    return [...new Set(texts)]
      .map((text) =>
        Array(thumbCount || 1)
          .fill(text)
          .join(thumbCount > 2 ? ', ' : ' — '),
      )
      .join('\n');
  }
}

function unspoken(name: string, ...children: Node[]): HTMLElement {
  return create('div', { class: name, part: name, 'aria-hidden': 'true' }, ...children);
}
