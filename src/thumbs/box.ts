import type { ThumbModel } from '../core/slider/thumb-model.js';
import type { Point, Track } from '../core/slider/track.js';
import { LocalSpace } from '../dom/geometry.js';
import type { Thumb } from './thumb.js';

export const LEAST_THUMB_RADIUS = 12;

/** The box that thumbs move in, and that the pointer is measured against. */
export class ThumbBox<M extends ThumbModel = ThumbModel> {
  readonly element: HTMLElement;
  readonly thumbs: Thumb[];
  protected readonly model: M;
  #space: LocalSpace | undefined;

  constructor(element: HTMLElement, model: M, thumbs: Thumb[]) {
    this.element = element;
    this.model = model;
    this.thumbs = thumbs;
  }

  get inputs(): HTMLInputElement[] {
    return this.thumbs.map((thumb) => thumb.input);
  }

  /** Puts a native input back to the model's value, after assistive technology has set it. */
  restoreInput(index: number): void {
    this.thumbs[index]?.showValue(this.model, index);
  }

  drawGesture(): void {
    const { edit, dragging, activeThumb } = this.model;
    const active = dragging && this.thumbs[activeThumb]?.element;
    this.element.classList.toggle('editing', edit.gesture !== undefined);
    for (const { element } of this.thumbs) element.classList.toggle('active', element === active);
  }

  /** Measures the way from `min` to `max`, in the box's own pixels. Here it leads to the right and up. */
  track(): Track {
    const { x, y } = this.size();
    const thumbRadius = Math.max(LEAST_THUMB_RADIUS, (this.thumbs[0] as Thumb).element.offsetWidth / 2);
    return { from: { x: 0, y }, to: { x, y: 0 }, thumbRadius };
  }

  /** A point of the viewport in the box's own pixels. */
  localPoint(point: Point): Point {
    this.#space ??= new LocalSpace(this.element);
    const [size, fractions] = [this.size(), this.#space.fractionsAt(point)];
    return { x: fractions.x * size.x, y: fractions.y * size.y };
  }

  protected size(): Point {
    const { width, height } = getComputedStyle(this.element);
    return { x: Number.parseFloat(width) || 0, y: Number.parseFloat(height) || 0 };
  }
}
