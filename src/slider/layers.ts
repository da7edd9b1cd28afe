import type { SliderModel } from '../core/slider/model.js';
import { create, optional, setAttribute } from '../dom/build.js';
import { pin } from './graduation.js';
import type { SliderElementOptions } from './options.js';
import { placeStretch } from './rail.js';

/** What the page lays along the track: zones, a backdrop, and a preview at the pointer. */
export class Layers {
  readonly #model: SliderModel<SliderElementOptions>;
  readonly #frame: HTMLElement;
  readonly #zones = create('div');
  #backdrop: HTMLElement | undefined;
  #preview: HTMLElement | undefined;

  constructor(model: SliderModel<SliderElementOptions>, frame: HTMLElement) {
    this.#model = model;
    this.#frame = frame;
    frame.querySelector('.track')?.after(this.#zones);
  }

  /** Takes which of the slots have something in them. */
  configure(backdrop: boolean, preview: boolean): void {
    this.#backdrop = optional(this.#backdrop, backdrop, this.#frame, () =>
      create('div', { class: 'axis backdrop' }, create('slot', { name: 'backdrop' })),
    );
    this.#preview = optional(this.#preview, preview, this.#frame, () =>
      create('div', { class: 'axis preview' }, create('div', {}, create('slot', { name: 'preview' }))),
    );
    this.drawZones();
  }

  /** A buffer grows many times a second, so the boxes are kept. */
  drawZones(): void {
    const model = this.#model;
    const { axis, options } = model;
    const boxes = [...this.#zones.children] as HTMLElement[];
    const zones = options.zones.filter(({ from, to }) => to >= axis.min && from <= axis.max);
    for (const [index, { from, to, part = '' }] of zones.entries()) {
      const box = boxes[index] ?? this.#zones.appendChild(create('div'));
      setAttribute(box, 'part', `zone ${part}`.trim());
      placeStretch(box, 'zone', model, [axis.fractionOf(from), axis.fractionOf(to)]);
    }
    for (const box of boxes.slice(zones.length)) box.remove();
  }

  draw(): void {
    const model = this.#model;
    const holder = this.#preview?.firstChild as HTMLElement | undefined;
    const place = model.pointerPlace;
    if (holder) pin(model, place ?? 0, holder).hidden = place === undefined;
    this.#backdrop?.style.setProperty('--dt-fill-from', String(model.fill[0]));
    this.#backdrop?.style.setProperty('--dt-fill-to', String(model.fill[1]));
  }
}
