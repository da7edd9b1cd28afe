import { spreadOut } from '../core/slider/labels.js';
import type { SliderModel } from '../core/slider/model.js';
import { labelledPlaces } from '../core/slider/text.js';
import { ticksFor } from '../core/slider/ticks.js';
import { create, part, setAttribute } from '../dom/build.js';
import { fitLabels, keepFitted } from './fit.js';
import { placeOf, setPlace } from './rail.js';

/** More than these would have no room on any screen, and each costs a box to lay out. */
const MOST_MARKS = 1000;
const MOST_LABELS = 250;

/** Centres `content` on a place of the track, or as near as it can be without sticking out of the slider. */
export function pin(model: SliderModel, fraction: number, holder: HTMLElement): HTMLElement {
  const place = placeOf(model, fraction);
  holder.className = place > 0.5 ? 'pin far' : 'pin';
  return setPlace(holder, place);
}

/** Makes a press on `text` count as one on a value, wherever on the text it lands. */
export function aimAt(text: HTMLElement, value: number | undefined): HTMLElement {
  setAttribute(text, 'data-value', value);
  return text;
}

/** The ticks, the marks and their labels. */
export class Graduation {
  readonly #model: SliderModel;
  readonly #frame: HTMLElement;
  readonly #scale = create('div', { class: 'scale' });
  #labels: HTMLElement | undefined;
  #labelsKey = '';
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
    const marks = spreadOut(
      places.filter((place) => place.isMark),
      MOST_MARKS,
    ).map(({ fraction }) => setPlace(part('mark'), placeOf(model, fraction)));
    this.#scale.replaceChildren(...ticks, ...marks);

    // The labels are measured, so they are made anew only when they have changed.
    const named = spreadOut(
      places.filter((place) => place.label),
      MOST_LABELS,
    );
    const key = JSON.stringify([named, placeOf(model, 0)]);
    if (key === this.#labelsKey) return;
    this.#labelsKey = key;
    this.#labels?.remove();
    if (!named.length) return;
    const labels = named.map(({ label, value }) => aimAt(part('mark-label', label as string), value));
    const pins = named.map(({ fraction }, index) => pin(model, fraction, create('div', {}, labels[index] as Node)));
    const row = this.#frame.appendChild(create('div', { class: 'axis labels', 'aria-hidden': 'true' }, ...pins));
    this.#labels = row;
    keepFitted(() => fitLabels(row), [row, ...labels]);
  }
}
