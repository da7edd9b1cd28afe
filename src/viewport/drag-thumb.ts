import { followDrag } from '../dom/drag.js';
import type { LocalSpace } from '../dom/geometry.js';
import { type Axis, extentOf, SIDE } from './extent.js';
import { suspendSnapping } from './overrides.js';

export interface Bar {
  readonly host: HTMLElement;
  readonly axis: Axis;
  readonly track: HTMLElement;
  readonly thumb: HTMLElement;
  /** That of the track. */
  readonly space: LocalSpace;
}

/** Scrolls with a pointer that has pressed a bar. Returns a function that ends the drag early. */
export function dragThumb(press: PointerEvent, { host, axis, track, thumb, space }: Bar): () => void {
  const length = axis === 'x' ? 'clientWidth' : 'clientHeight';
  const placeOf = (event: PointerEvent): number => space.fractionsAt(event)[axis] * track[length];
  const suspension = suspendSnapping(host);
  let last = placeOf(press);
  // A place of the pointer, the offset that goes with it, and the range for which that holds.
  let { min, range, offset } = extentOf(host, axis);
  let grip = last;

  function move(event: PointerEvent): void {
    const now = extentOf(host, axis);
    // Content has come or gone, so the drag goes on from where it is, and not from a share of the new length.
    if (now.range !== range) [{ range, offset }, grip] = [now, last];
    last = placeOf(event);
    const distance = ((last - grip) / Math.max(1, track[length] - thumb[length])) * range;
    host.scrollTo({ [SIDE[axis]]: offset + distance, behavior: 'instant' });
  }

  const end = (): void => suspension?.cancel();
  const letGo = followDrag(press, track, { move, end });
  if (press.target !== thumb) {
    [offset, grip] = [min, thumb[length] / 2];
    move(press);
  }
  return () => {
    letGo();
    end();
  };
}
