import type { SliderModel } from '../core/slider/model.js';
import { sampleTexts, valuesText } from '../core/slider/text.js';
import { create, optional, setAttribute } from '../dom/build.js';
import type { Update } from '../dom/updates.js';
import { Captions } from '../thumbs/captions.js';
import { findClearing, fitSides, keepFitted } from './fit.js';
import type { SliderElementOptions } from './options.js';
import { placeOf } from './rail.js';

/** The text around the track, with what is slotted at its ends. It is fitted to the slider's width. */
export class TrackCaptions extends Captions {
  readonly #model: SliderModel<SliderElementOptions>;
  #start: HTMLElement | undefined;
  #end: HTMLElement | undefined;
  #thumbCount = 0;
  #fit: Update | undefined;
  /** In a look whose texts lie on the track, the stretch where a thumb crosses none. */
  #clearing: readonly [number, number] | undefined;

  constructor(model: SliderModel<SliderElementOptions>, frame: HTMLElement) {
    super(frame);
    this.#model = model;
  }

  /** Takes which of the slots have something in them. */
  arrange(label: boolean, start: boolean, end: boolean): void {
    const { options } = this.#model;
    const { frame } = this;
    const slot = (name: string) => (): HTMLElement => create('slot', { name, class: name });
    this.configure(options, label);
    this.#start = optional(this.#start, start, frame, slot('start'));
    this.#end = optional(this.#end, end, frame, slot('end'));
    this.#thumbCount = -1;
    // In the default look, a value beside a label makes room by itself.
    if (start || end || (this.label ? options.look : this.value)) this.#fit ??= () => this.#fitAll();
    if (this.#fit)
      keepFitted(this.#fit, [frame, options.look ? this.label : undefined, this.value, this.#start, this.#end]);
  }

  drawValue(): void {
    const { values } = this.#model;
    if (this.#clearing) this.#duck();
    if (!this.value) return;
    if (values.length !== this.#thumbCount) setAttribute(this.value, 'data-samples', this.#samples(values.length));
    this.#thumbCount = values.length;
    this.showValue(() => valuesText(this.#model, values));
  }

  *#fitAll(): Generator<void, void> {
    yield* fitSides(this.frame);
    this.#clearing = this.#model.options.look ? findClearing(this.frame) : undefined;
    yield;
    this.#duck();
  }

  /** Tells the look which thumbs are under a text. */
  #duck(): void {
    const model = this.#model;
    const { fractions } = model;
    const [from = 0, to = 1] = this.#clearing ?? [];
    for (const [index, seat] of this.frame.querySelectorAll('.seat').entries()) {
      const place = placeOf(model, fractions[index] ?? 0.5);
      seat.classList.toggle('ducked', place < from || place > to);
    }
  }

  /** Texts from all over the range, one a line. CSS lays them out unseen, and the widest sets the width. */
  #samples(thumbCount: number): string {
    return sampleTexts(this.#model)
      .map((text) =>
        Array(thumbCount || 1)
          .fill(text)
          .join(thumbCount > 2 ? ', ' : ' — '),
      )
      .join('\n');
  }
}
