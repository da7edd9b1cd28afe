import { readNumber } from '../core/read.js';
import type { Settings } from '../core/settings.js';

/** The offset that a viewport scrolls to, and the one that it comes from. */
export interface ScrollDetail {
  /** A `beforescroll` listener may change this. */
  left: number;
  /** A `beforescroll` listener may change this. */
  top: number;
  readonly lastLeft: number;
  readonly lastTop: number;
}

export interface Offset {
  readonly left: number;
  readonly top: number;
}

export function offsetOf(scroller: Element): Offset {
  return { left: scroller.scrollLeft, top: scroller.scrollTop };
}

function isSame(a: Offset, b: Offset): boolean {
  return a.left === b.left && a.top === b.top;
}

/**
 * Lets the application refuse or redirect the offset that a scroller has reached, and returns the one that stands.
 * Like `scroll`, the events do not bubble, so that a viewport hears nothing of those inside it.
 */
export function reviewOffset(host: Element, last: Offset, settings: Pick<Settings<object>, 'attempt'>): Offset {
  const reached = offsetOf(host);
  if (isSame(reached, last)) return last;
  const from = { lastLeft: last.left, lastTop: last.top };
  const detail: ScrollDetail = { ...reached, ...from };
  const read = (side: keyof Offset): number =>
    settings.attempt(`beforescroll's ${side}`, detail[side], readNumber) ?? reached[side];

  const isAllowed = host.dispatchEvent(new CustomEvent('beforescroll', { detail, cancelable: true }));
  const wanted = isAllowed ? { left: read('left'), top: read('top') } : last;
  if (!isSame(wanted, reached)) host.scrollTo({ ...wanted, behavior: 'instant' });

  const accepted = offsetOf(host);
  if (!isSame(accepted, last)) host.dispatchEvent(new CustomEvent('scrolled', { detail: { ...accepted, ...from } }));
  return accepted;
}
