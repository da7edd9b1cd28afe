import { create, part } from '../dom/build.js';
import { LocalSpace } from '../dom/geometry.js';
import { type Axis, clamp, type Metrics, measure, SIDE } from './metrics.js';

/** What a bar needs of its viewport. */
export interface BarOwner {
  readonly host: HTMLElement;
  setDragging(dragging: boolean): void;
}

/** The pointer that drags a thumb, and how far from the thumb's start it holds it. */
interface Grip {
  readonly pointerId: number;
  readonly distance: number;
}

/** One scrollbar, inside the gutter that makes it stronger. Script gives it two fractions, and CSS does the placing. */
export class Bar {
  readonly gutter: HTMLElement;
  readonly #thumb = part('thumb');
  readonly #track = part('scrollbar', this.#thumb);
  readonly #axis: Axis;
  readonly #owner: BarOwner;
  #space: LocalSpace | undefined;
  #grip: Grip | undefined;

  constructor(axis: Axis, owner: BarOwner) {
    this.#axis = axis;
    this.#owner = owner;
    const track = this.#track;
    this.gutter = create('div', { class: `gutter ${axis}` }, track);
    track.onpointerdown = (event) => this.#press(event);
    track.onpointermove = (event) => this.#follow(event);
    track.onlostpointercapture = (event) => event.pointerId === this.#grip?.pointerId && this.release();
    // As with a native bar, a press moves no focus, selects no text and clicks nothing.
    track.onmousedown = (event) => event.preventDefault();
    track.onclick = (event) => event.stopPropagation();
  }

  draw(metrics: Metrics): void {
    const { size, range, min, offset } = metrics[this.#axis];
    const restsAtRight = this.#axis === 'x' && metrics.rightToLeft;
    const { style } = this.#thumb;
    style.setProperty('--_share', `${size / (size + range)}`);
    style.setProperty('--_at', `${clamp((offset - min) / range, 0, 1) - Number(restsAtRight)}`);
  }

  show(shown: boolean): void {
    this.gutter.classList.toggle('shown', shown || !!this.#grip);
  }

  /** The gutter lets all input through to the content, so `:hover` cannot tell when the pointer is in it. */
  approach({ x, y }: PointerEvent): void {
    const { left, right, top, bottom } = this.gutter.getBoundingClientRect();
    this.gutter.classList.toggle('near', x >= left && x <= right && y >= top && y <= bottom);
  }

  release(): void {
    if (this.#grip) this.#setGrip(undefined);
  }

  #press(event: PointerEvent): void {
    if (event.button || this.#grip) return;
    const { pointer, length, travel } = this.#locate(event);
    const { range, min, offset } = measure(this.#owner.host)[this.#axis];
    const distance = pointer - ((offset - min) / range) * travel;
    const isOnThumb = distance >= 0 && distance <= length;
    this.#track.setPointerCapture(event.pointerId);
    this.#setGrip({ pointerId: event.pointerId, distance: isOnThumb ? distance : length / 2 });
    if (!isOnThumb) this.#follow(event);
  }

  #follow(event: PointerEvent): void {
    if (event.pointerId !== this.#grip?.pointerId) return;
    const { host } = this.#owner;
    const { pointer, travel } = this.#locate(event);
    const { range, min } = measure(host)[this.#axis];
    const offset = min + ((pointer - this.#grip.distance) / Math.max(travel, 1)) * range;
    host.scrollTo({ [SIDE[this.#axis]]: offset, behavior: 'instant' });
  }

  #setGrip(grip: Grip | undefined): void {
    this.#grip = grip;
    this.#track.classList.toggle('held', !!grip);
    this.#owner.setDragging(!!grip);
  }

  /** The pointer's place along the track, the thumb's length, and how far the thumb can go, in the bar's own pixels. */
  #locate(event: PointerEvent): { pointer: number; length: number; travel: number } {
    this.#space ??= new LocalSpace(this.#track);
    const dimension = this.#axis === 'x' ? 'clientWidth' : 'clientHeight';
    const whole = this.#track[dimension];
    const length = this.#thumb[dimension];
    const inset = Number.parseFloat(getComputedStyle(this.#track).paddingTop);
    return {
      pointer: this.#space.fractionsAt(event)[this.#axis] * whole - inset,
      length,
      travel: whole - 2 * inset - length,
    };
  }
}
