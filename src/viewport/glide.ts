import { AXES, clamp, extentOf, SIDE } from './extent.js';
import { type Offset, offsetOf } from './offset.js';

/** After this many frames with no progress, something else has taken the scroll over. No event tells of that. */
const PATIENCE = 10;

/** Where each smooth scroll is heading, so that the next call can go on from there. */
const goals = new WeakMap<Element, Offset>();

/** Takes note of a scroll call. If it goes on from one that is under way, returns the place to scroll to instead. */
export function extendGlide(
  host: Element,
  options: ScrollToOptions,
  isRelative?: boolean,
): ScrollToOptions | undefined {
  const previous = goals.get(host);
  const { behavior = 'auto' } = options;
  goals.delete(host);
  if ((behavior === 'auto' ? getComputedStyle(host).scrollBehavior : behavior) !== 'smooth') return undefined;

  const goal = { ...(previous ?? offsetOf(host)), behavior };
  for (const axis of AXES) {
    const side = SIDE[axis];
    const { min, range } = extentOf(host, axis);
    // As in the native calls, what is no number counts as zero.
    const place = (isRelative ? goal[side] : 0) + (Number(options[side]) || 0);
    if (options[side] !== undefined) goal[side] = clamp(place, min, min + range);
  }
  goals.set(host, goal);

  function follow(nearest: number, stalled: number): void {
    const distance = Math.hypot(goal.left - host.scrollLeft, goal.top - host.scrollTop);
    if (goals.get(host) !== goal) return;
    if (distance < 1 || stalled > PATIENCE) goals.delete(host);
    else requestAnimationFrame(() => follow(Math.min(distance, nearest), distance < nearest ? 0 : stalled + 1));
  }
  follow(Infinity, 0);
  return previous && goal;
}
