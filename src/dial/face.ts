import { labelledPlaces } from '../core/slider/text.js';
import { ticksFor } from '../core/slider/ticks.js';
import type { Point } from '../core/slider/track.js';
import { create, part } from '../dom/build.js';
import { ThumbBox } from '../thumbs/box.js';
import type { Thumb } from '../thumbs/thumb.js';
import type { DialModel } from './model.js';

/** Ticks grow with the dial, so as many are drawn as fit on a circle of this many pixels. */
const CIRCUMFERENCE = 280;
/** Labels that are fewer degrees apart would touch. */
const LABEL_SPACING = 22;

/** The arc, the knob, and the scale around them. Script gives angles, and CSS does the placing. */
export class Face extends ThumbBox<DialModel> {
  readonly #track = this.element.querySelector('.track') as HTMLElement;
  readonly #fill = this.element.querySelector('.fill') as HTMLElement;
  #scale: HTMLElement | undefined;

  /** A straight drag goes by the screen, however the dial is scaled or turned. */
  override localPoint(point: Point): Point {
    return this.model.options.drag === 'circular' ? super.localPoint(point) : { x: point.x, y: point.y };
  }

  configure(): void {
    const { model } = this;
    const { axis, options, sweep } = model;
    const ticks = options.ticks === 'never' ? [] : ticksFor(axis, (CIRCUMFERENCE * sweep) / 360);
    const places = labelledPlaces(model)
      .map((place) => ({ ...place, fraction: axis.fractionOf(place.value) }))
      .sort((a, b) => a.fraction - b.fraction);
    const named = places.filter(({ label }) => label);
    const first = named[0]?.fraction ?? 0;
    let previous = -1;
    const labels = named.filter(({ fraction }) => {
      const apart = Math.min((fraction - previous) * sweep, 360 - (fraction - first) * sweep);
      if (previous >= 0 && apart < LABEL_SPACING) return false;
      previous = fraction;
      return true;
    });
    const signs = [
      ...ticks.map(({ fraction, minor }) => {
        const names = minor ? 'tick minor-tick' : 'tick';
        return this.#turn(create('div', { class: names, part: names }), fraction);
      }),
      ...places.filter(({ isMark }) => isMark).map(({ fraction }) => this.#turn(part('mark'), fraction)),
      ...labels.map(({ fraction, label }) =>
        this.#turn(part('mark-label', create('bdi', {}, label as string)), fraction),
      ),
    ];
    this.#scale?.remove();
    this.#scale = signs.length ? create('div', { class: 'scale', 'aria-hidden': 'true' }, ...signs) : undefined;
    if (this.#scale) this.element.append(this.#scale);
    this.#turn(this.#turn(this.#track, 0), 1, '--to');
  }

  draw(): void {
    const { fill, fraction } = this.model;
    this.#turn(this.#turn(this.#fill, fill[0]), fill[1], '--to');
    this.#turn((this.thumbs[0] as Thumb).seat, fraction);
  }

  #turn(element: HTMLElement, fraction: number, property = '--at'): HTMLElement {
    element.style.setProperty(property, `${this.model.angleAt(fraction)}deg`);
    return element;
  }
}
