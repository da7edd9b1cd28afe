import { AXES, clamp, measure, SIDE } from './metrics.js';
import { type Offset, offsetOf } from './offset.js';

/** After this many frames with no progress, something else has taken the scroll over. No event tells of that. */
const PATIENCE = 10;

/** Remembers where a smooth scroll is heading, so that the next call can go on from there. */
export class Glide {
  readonly #host: Element;
  #goal: Offset | undefined;

  constructor(host: Element) {
    this.#host = host;
  }

  forget(): void {
    this.#goal = undefined;
  }

  /** Takes note of a scroll call. If it goes on from one that is under way, returns the place to scroll to instead. */
  extend(options: ScrollToOptions, isRelative: boolean): ScrollToOptions | undefined {
    const host = this.#host;
    const previous = this.#goal;
    const { behavior = 'auto' } = options;
    this.forget();
    if ((behavior === 'auto' ? getComputedStyle(host).scrollBehavior : behavior) !== 'smooth') return undefined;

    const metrics = measure(host);
    const goal = { ...(previous ?? offsetOf(host)) };
    for (const axis of AXES) {
      const side = SIDE[axis];
      const { min, range } = metrics[axis];
      if (options[side] === undefined) continue;
      // Browsers take what is not finite as zero.
      const amount = Number(options[side]);
      goal[side] = clamp((isRelative ? goal[side] : 0) + (Number.isFinite(amount) ? amount : 0), min, min + range);
    }
    this.#goal = goal;
    this.#follow(goal, Infinity, 0);
    return previous && { ...goal, behavior };
  }

  #follow(goal: Offset, nearest: number, stalled: number): void {
    if (goal !== this.#goal) return;
    const { left, top } = offsetOf(this.#host);
    const distance = Math.hypot(goal.left - left, goal.top - top);
    if (stalled > PATIENCE || (distance < 1 && nearest < Infinity)) this.forget();
    else
      requestAnimationFrame(() =>
        this.#follow(goal, Math.min(distance, nearest), distance < nearest ? 0 : stalled + 1),
      );
  }
}
