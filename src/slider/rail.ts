import type { SliderModel } from '../core/slider/model.js';
import { spokenValue, thumbName } from '../core/slider/text.js';
import type { Point, Track } from '../core/slider/track.js';
import { create, part, setAttribute, template } from '../dom/build.js';
import { LocalSpace } from '../dom/geometry.js';

/** Changes that come faster than this are one movement, and a glide would make it lag. */
const MOVEMENT_MS = 100;
const LEAST_THUMB_RADIUS = 12;

export const newThumb: () => HTMLElement = template(() => part('thumb', create('input', { type: 'range' })));

/** A fraction as CSS places it: from the inline start, which on a vertical slider is the top. */
export function placeOf({ options }: SliderModel, fraction: number): number {
  return (options.orientation === 'vertical') === options.inverted ? fraction : 1 - fraction;
}

export function setPlace<E extends HTMLElement>(element: E, place: number): E {
  element.style.setProperty('--at', String(place));
  return element;
}

export interface ThumbDescription {
  readonly name: string;
  readonly description: string;
  readonly invalid: boolean;
}

/** The box along which the thumbs travel, with the track, the fill and the thumbs. Script sets fractions; CSS places. */
export class Rail {
  readonly element: HTMLElement;
  readonly #model: SliderModel;
  readonly #thumbs: HTMLElement[];
  #drawn: readonly number[] = [];
  #movedAt = -Infinity;
  #space: LocalSpace | undefined;

  constructor(element: HTMLElement, model: SliderModel) {
    this.element = element;
    this.#model = model;
    this.#thumbs = [element.lastChild as HTMLElement];
  }

  get inputs(): HTMLInputElement[] {
    return this.#thumbs.map((thumb) => thumb.firstChild as HTMLInputElement);
  }

  /** Returns whether the thumbs should glide to where they now are, or undefined if none has moved. */
  draw(about: ThumbDescription, reconfigured: boolean): boolean | undefined {
    const model = this.#model;
    const { values, axis } = model;
    const drawn = this.#drawn;
    const renewed = reconfigured || values.length !== drawn.length;
    if (renewed) this.#setUpThumbs(about);
    let moved = values.length !== drawn.length;
    for (const [index, thumb] of this.#thumbs.entries()) {
      const value = values[index];
      if (!renewed && value === drawn[index]) continue;
      moved ||= value !== drawn[index];
      setPlace(thumb, placeOf(model, axis.fractionOf(value ?? axis.midpoint)));
      this.#showValue(index);
    }
    this.#drawn = values;
    if (renewed || moved) {
      const places = model.fill.map((fraction) => placeOf(model, fraction));
      const { style } = this.element.firstChild as HTMLElement;
      style.setProperty('--from', String(Math.min(...places)));
      style.setProperty('--to', String(Math.max(...places)));
      // It tells a look which end of the fill has the thumb.
      if (renewed) style.setProperty('--origin', String(placeOf(model, model.origin)));
    }
    if (!moved) return undefined;
    const isJump = drawn.length > 0 && !model.following && performance.now() - this.#movedAt > MOVEMENT_MS;
    // Nothing has been seen before the first drawing, and a drag's last move is no reason to skip the way back.
    this.#movedAt = drawn.length && !model.following ? performance.now() : -Infinity;
    return isJump;
  }

  /** Puts a native input back to the model's value, after assistive technology has set it. */
  restoreInput(index: number): void {
    this.#showValue(index);
  }

  drawGesture(): void {
    const { edit, dragging, activeThumb } = this.#model;
    this.element.classList.toggle('editing', edit.gesture !== undefined);
    for (const [index, thumb] of this.#thumbs.entries())
      thumb.classList.toggle('active', dragging && index === activeThumb);
  }

  /** Measures the track, in the rail's own pixels. */
  track(): Track {
    const vertical = this.#model.options.orientation === 'vertical';
    const { x: width, y: height } = this.#size();
    const start = placeOf(this.#model, 0);
    const from = getComputedStyle(this.element).direction === 'rtl' ? 1 - start : start;
    const at = (place: number): Point =>
      vertical ? { x: width / 2, y: place * height } : { x: place * width, y: height / 2 };
    const thumb = this.#thumbs[0] as HTMLElement;
    const thumbRadius = Math.max(LEAST_THUMB_RADIUS, (vertical ? thumb.offsetHeight : thumb.offsetWidth) / 2);
    return { from: at(from), to: at(1 - from), thumbRadius };
  }

  /** A point of the viewport in the rail's own pixels. */
  localPoint(point: Point): Point {
    this.#space ??= new LocalSpace(this.element);
    const [size, fractions] = [this.#size(), this.#space.fractionsAt(point)];
    return { x: fractions.x * size.x, y: fractions.y * size.y };
  }

  #size(): Point {
    const { width, height } = getComputedStyle(this.element);
    return { x: Number.parseFloat(width) || 0, y: Number.parseFloat(height) || 0 };
  }

  #showValue(index: number): void {
    const model = this.#model;
    const input = this.#thumbs[index]?.firstChild as HTMLInputElement | undefined;
    if (!input) return;
    input.value = String(model.values[index] ?? model.axis.midpoint);
    setAttribute(input, 'aria-valuetext', spokenValue(model, index));
  }

  #setUpThumbs({ name, description, invalid }: ThumbDescription): void {
    const model = this.#model;
    const { axis, options } = model;
    const thumbs = this.#thumbs;
    // An unanswered slider keeps one unseen thumb, for the keyboard and screen readers.
    const count = Math.max(1, model.values.length);
    while (thumbs.length < count) thumbs.push(this.element.appendChild(newThumb()));
    const removed = thumbs.splice(count);
    if (removed.some((thumb) => thumb.matches(':focus-within'))) this.inputs.at(-1)?.focus({ preventScroll: true });
    for (const thumb of removed) thumb.remove();

    for (const [index, input] of this.inputs.entries()) {
      const attributes = {
        min: axis.min,
        max: axis.max,
        step: (!axis.stops && axis.step) || 'any',
        disabled: model.disabled,
        'aria-label': thumbName(model, name, index) || null,
        'aria-description': description || null,
        'aria-orientation': options.orientation === 'vertical' && 'vertical',
        'aria-readonly': options.readonly && 'true',
        'aria-invalid': invalid && 'true',
      };
      for (const [attribute, value] of Object.entries(attributes)) setAttribute(input, attribute, value);
    }
  }
}
