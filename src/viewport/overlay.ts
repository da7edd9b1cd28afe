import type { Point } from '../core/slider/track.js';
import { create } from '../dom/build.js';
import { LocalSpace } from '../dom/geometry.js';
import { Bar, type BarOwner } from './bar.js';
import type { Axis, Extent, Metrics } from './metrics.js';

/** A frame that covers the part of the scroller that is in view, and holds the bars. */
export class Overlay {
  readonly bars = new Map<Axis, Bar>();
  readonly #frame = create('div', { class: 'frame' });
  readonly #owner: BarOwner;
  #space: LocalSpace | undefined;

  constructor(root: ShadowRoot, owner: BarOwner) {
    this.#owner = owner;
    root.append(create('div', { class: 'overlay' }, this.#frame));
  }

  /** Draws a bar for each of `axes`, and removes the others. */
  draw(metrics: Metrics, axes: readonly Axis[]): void {
    const { style, classList } = this.#frame;
    // A sticky box stops at the scroller's padding, and at its parent's edges. Negative lengths undo both.
    style.inset = metrics.padding.map((length) => `-${length}`).join(' ');
    const [[left, right], [top, bottom]] = [reach(metrics.x), reach(metrics.y)];
    style.margin = `${top}px ${right}px ${bottom}px ${left}px`;
    classList.toggle('both', axes.length > 1);

    for (const [axis, bar] of this.bars) {
      if (axes.includes(axis)) continue;
      bar.release();
      bar.gutter.remove();
      this.bars.delete(axis);
    }
    for (const axis of axes) (this.bars.get(axis) ?? this.#addBar(axis)).draw(metrics);
  }

  /** A point of the window as fractions of the width and height that are in view. */
  fractionsAt(point: Point): Point {
    this.#space ??= new LocalSpace(this.#frame);
    return this.#space.fractionsAt(point);
  }

  #addBar(axis: Axis): Bar {
    const bar = new Bar(axis, this.#owner);
    this.bars.set(axis, bar);
    this.#frame.append(bar.gutter);
    return bar;
  }
}

/** The margins before and after the frame that let it travel the whole range, and a pixel that rounding may hide. */
function reach({ min, range }: Extent): [number, number] {
  return [min - 1, -min - range - 1];
}
