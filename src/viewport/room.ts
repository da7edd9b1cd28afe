import type { Axis } from './metrics.js';

const PADDING = { x: 'paddingBottom', y: 'paddingInlineEnd' };

/**
 * The strips that are kept free for the bars. A rule could only replace the page's padding or be replaced by it.
 * An additive animation that has ended adds to it, whatever it is and whenever it changes.
 */
export class Room {
  readonly #host: HTMLElement;
  #effect: Animation | undefined;
  /** Null while no mode keeps room. */
  axes: readonly Axis[] | null = null;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  holds(axes: readonly Axis[] | null): boolean {
    return `${axes}` === `${this.axes}`;
  }

  /** Returns whether anything changed. */
  keep(axes: readonly Axis[] | null): boolean {
    if (this.holds(axes)) return false;
    this.axes = axes;
    this.#effect?.cancel();
    if (axes) {
      // The room comes out of the content, as for a native bar, and does not make the box larger.
      const keyframe: Keyframe = { boxSizing: 'border-box' };
      for (const axis of axes) keyframe[PADDING[axis]] = 'var(--_room)';
      this.#effect = this.#host.animate([keyframe, keyframe], { fill: 'both', composite: 'add' });
    }
    return true;
  }
}
