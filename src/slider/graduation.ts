import type { SliderModel } from '../core/slider/model.js';
import { labelledPlaces } from '../core/slider/text.js';
import { ticksFor } from '../core/slider/ticks.js';
import { create, optional, part } from '../dom/build.js';
import { placeOf, setPlace } from './rail.js';

/** Centres `content` on a place of the track, or as near as it can be without sticking out of the slider. */
export function pin(model: SliderModel, fraction: number, holder: HTMLElement): HTMLElement {
  const place = placeOf(model, fraction);
  holder.className = place > 0.5 ? 'pin far' : 'pin';
  return setPlace(holder, place);
}

/** The ticks, the marks and their labels. */
export class Graduation {
  readonly #model: SliderModel;
  readonly #frame: HTMLElement;
  readonly #scale = create('div', { class: 'scale' });
  #labels: HTMLElement | undefined;
  #inputs: readonly unknown[] = [];

  constructor(model: SliderModel, frame: HTMLElement, rail: HTMLElement) {
    this.#model = model;
    this.#frame = frame;
    rail.firstElementChild?.append(this.#scale);
  }

  /** @param length The track's length in pixels, which decides how many ticks fit. */
  draw(length: number): void {
    const model = this.#model;
    const { axis, options } = model;
    const inputs = [length, axis, options.ticks, options.marks, options.tickLabels, placeOf(model, 0)];
    if (inputs.every((input, index) => input === this.#inputs[index])) return;
    this.#inputs = inputs;

    const places = labelledPlaces(model).map((place) => ({ ...place, fraction: axis.fractionOf(place.value) }));
    const ticks = (options.ticks === 'never' ? [] : ticksFor(axis, length)).map(({ fraction, minor }) => {
      const names = minor ? 'tick minor-tick' : 'tick';
      return setPlace(create('div', { class: names, part: names }), placeOf(model, fraction));
    });
    const marks = places
      .filter((place) => place.isMark)
      .map(({ fraction }) => setPlace(part('mark'), placeOf(model, fraction)));
    this.#scale.replaceChildren(...ticks, ...marks);

    const labels = places.flatMap(({ label, fraction }) =>
      label ? pin(model, fraction, create('div', {}, part('mark-label', label))) : [],
    );
    this.#labels = optional(this.#labels, labels.length, this.#frame, () =>
      create('div', { class: 'axis labels', 'aria-hidden': 'true' }),
    );
    this.#labels?.replaceChildren(...labels);
  }
}
