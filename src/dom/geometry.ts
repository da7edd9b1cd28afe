import type { Point } from '../core/slider/track.js';
import { create } from './build.js';

/**
 * Maps the viewport to a box's own pixels, under any 2D transform, zoom or scroll. No API gives that matrix,
 * so three empty probes at the box's corners are measured.
 */
export class LocalSpace {
  readonly #probes: readonly HTMLElement[];

  /** @param box A positioned element. */
  constructor(box: HTMLElement) {
    this.#probes = ['left:0;top:0', 'right:0;top:0', 'left:0;bottom:0'].map((corner) => {
      const probe = box.appendChild(create('i'));
      probe.style.cssText = `position:absolute;${corner}`;
      return probe;
    });
  }

  /** A point of the viewport as fractions of the box's width and height. */
  fractionsAt(point: Point): Point {
    const [origin, right, down] = this.#probes.map((probe) => probe.getBoundingClientRect()) as [
      DOMRect,
      DOMRect,
      DOMRect,
    ];
    const from = (to: Point): [number, number] => [to.x - origin.x, to.y - origin.y];
    const [[rightX, rightY], [downX, downY], [x, y]] = [from(right), from(down), from(point)];
    const area = rightX * downY - rightY * downX || Infinity;
    return { x: (x * downY - y * downX) / area, y: (y * rightX - x * rightY) / area };
  }
}
