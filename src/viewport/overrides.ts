// Styles of the host that go on top of the page's own. A rule could only replace those or be replaced by them, and
// the `style` attribute is the page's. An animation that has ended can add to them, and leaves no trace.

import type { Axis } from './extent.js';

const ROOM = 'calc(var(--_size) + 2 * var(--_offset))';

/** Undefined in a simulated DOM, which has no animations. */
function override(host: Element, style: Keyframe): Animation | undefined {
  return host.animate?.([style, style], { fill: 'both' });
}

/** For the length of a drag, whose small steps would each snap back or leap ahead. */
export function suspendSnapping(host: Element): Animation | undefined {
  return override(host, { scrollSnapType: 'none' });
}

/** Keeps room for the bars of some axes, or with null has no effect at all. Returns whether that is a change. */
export type KeepRoom = (axes: readonly Axis[] | null) => boolean;

export function roomKeeper(host: Element): KeepRoom {
  let kept: readonly Axis[] | null = null;
  let effect: Animation | undefined;
  return (axes) => {
    if (`${axes}` === `${kept}`) return false;
    kept = axes;
    effect?.cancel();
    if (axes) {
      // The room comes out of the content, as for a native bar, and does not make the box larger.
      const style: Keyframe = { boxSizing: 'border-box', composite: 'add' };
      for (const axis of axes) style[axis === 'x' ? 'paddingBottom' : 'paddingInlineEnd'] = ROOM;
      effect = override(host, style);
    }
    return true;
  };
}
