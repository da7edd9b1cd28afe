import type { SliderModel } from '../core/slider/model.js';
import type { Point, Track } from '../core/slider/track.js';
import { holdsFocus } from '../dom/simulated.js';
import { LEAST_THUMB_RADIUS, ThumbBox } from '../thumbs/box.js';
import { newThumb, Thumb, type ThumbDescription } from '../thumbs/thumb.js';
import { Glide } from './glide.js';
import { findLook } from './looks.js';
import type { SliderElementOptions } from './options.js';

/** A fraction as CSS places it: from the inline start, which on a vertical slider is the top. */
export function placeOf({ options }: SliderModel, fraction: number): number {
  return (options.orientation === 'vertical') === options.inverted ? fraction : 1 - fraction;
}

export function setPlace<E extends HTMLElement>(element: E, place: number): E {
  element.style.setProperty('--at', String(place));
  return element;
}

/** Where each stretch was last laid, since even a write that changes nothing is slow. */
const stretches = new WeakMap<HTMLElement, readonly [number, number]>();

/** Where the styles put one that has not been laid yet. */
const WHOLE_TRACK = [0, 1];

function percent(place: number): string {
  return `${place * 100}%`;
}

/** Lays a box over the track between two fractions, and gives its two places in order. */
export function placeStretch(
  box: HTMLElement,
  kind: string,
  model: SliderModel,
  [low, high]: readonly [number, number],
): readonly [number, number] {
  const [start, end] = [placeOf(model, low), placeOf(model, high)];
  const [from, to] = [Math.min(start, end), Math.max(start, end)];
  const [oldFrom, oldTo] = stretches.get(box) ?? WHOLE_TRACK;
  if (from !== oldFrom) box.style.insetInlineStart = percent(from);
  if (to !== oldTo) box.style.insetInlineEnd = percent(1 - to);
  // It reaches on to the end of the track, unless it is empty.
  const classes = from === to ? kind : `${kind}${from === 0 ? ' at-start' : ''}${to === 1 ? ' at-end' : ''}`;
  if (classes !== box.className) box.className = classes;
  const laid = [from, to] as const;
  stretches.set(box, laid);
  return laid;
}

/**
 * The box along which the thumbs travel, with the track, the fill and the thumbs. A move places only the plain boxes
 * that carry the fill and the thumbs, since restyling the parts themselves takes six times as long.
 */
export class Rail extends ThumbBox<SliderModel<SliderElementOptions>> {
  /** The plain box that carries the fill. */
  readonly #span: HTMLElement;
  #drawn: readonly number[] = [];
  #glide: Glide | undefined;

  constructor(element: HTMLElement, model: SliderModel<SliderElementOptions>) {
    super(element, model, [new Thumb(element.lastChild as HTMLElement)]);
    this.#span = element.firstChild?.lastChild as HTMLElement;
  }

  /** Returns whether a thumb has moved. */
  draw(about: ThumbDescription & { readonly frame: HTMLElement }, reconfigured: boolean): boolean {
    const { model } = this;
    const { values, axis } = model;
    const drawn = this.#drawn;
    const renewed = reconfigured || values.length !== drawn.length;
    if (renewed) this.#setUpThumbs(about);
    let moved = values.length !== drawn.length;
    for (const [index, thumb] of this.thumbs.entries()) {
      const value = values[index];
      // Its neighbours set its bounds.
      if (renewed || [-1, 0, 1].some((side) => values[index + side] !== drawn[index + side]))
        thumb.showValue(model, index);
      if (!renewed && value === drawn[index]) continue;
      moved ||= value !== drawn[index];
      thumb.seat.style.insetInlineStart = percent(placeOf(model, axis.fractionOf(value ?? axis.midpoint)));
    }
    this.#drawn = values;
    if (renewed || moved) this.#drawFill(renewed);
    // Nothing has been seen before the first drawing.
    if (moved && drawn.length && !model.following) {
      this.#glide ??= new Glide(about.frame);
      this.#glide.moved();
    } else if (moved) {
      this.#glide?.followed();
    }
    return moved;
  }

  override track(): Track {
    const vertical = this.model.options.orientation === 'vertical';
    const { x: width, y: height } = this.size();
    const start = placeOf(this.model, 0);
    const from = getComputedStyle(this.element).direction === 'rtl' ? 1 - start : start;
    const at = (place: number): Point =>
      vertical ? { x: width / 2, y: place * height } : { x: place * width, y: height / 2 };
    const thumb = (this.thumbs[0] as Thumb).element;
    const drawnRadius = (vertical ? thumb.offsetHeight : thumb.offsetWidth) / 2;
    return { from: at(from), to: at(1 - from), thumbRadius: Math.max(LEAST_THUMB_RADIUS, drawnRadius), drawnRadius };
  }

  #drawFill(renewed: boolean): void {
    const { model } = this;
    const span = this.#span;
    const [from, to] = placeStretch(span, 'span', model, model.fill);
    if (!findLook(model.options.look)?.readsFill) return;
    // The origin tells which end of the fill has the thumb.
    const { style } = span.parentNode as HTMLElement;
    style.setProperty('--from', String(from));
    style.setProperty('--to', String(to));
    if (renewed) style.setProperty('--origin', String(placeOf(model, model.origin)));
  }

  #setUpThumbs(about: ThumbDescription): void {
    const { thumbs } = this;
    const count = this.model.thumbCount;
    while (thumbs.length < count) thumbs.push(new Thumb(this.element.appendChild(newThumb())));
    for (const { seat } of thumbs.splice(count)) {
      if (holdsFocus(seat)) thumbs.at(-1)?.input.focus({ preventScroll: true });
      seat.remove();
    }
    for (const [index, thumb] of thumbs.entries()) {
      thumb.use(about.adoption?.inputs[index]);
      thumb.describe(this.model, index, about);
    }
  }
}
