import type { Settings } from '../core/options/settings.js';
import { SIDE } from './extent.js';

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
  left: number;
  top: number;
}

export function offsetOf(scroller: Element): Offset {
  return { left: scroller.scrollLeft, top: scroller.scrollTop };
}

/**
 * Lets the application refuse or redirect the offset that a scroller has reached, and returns the one that stands.
 * Like `scroll`, the events do not bubble, so that a viewport hears nothing of those inside it.
 */
export function reviewOffset(host: Element, last: Offset, settings: Pick<Settings<object>, 'warn'>): Offset {
  const isAt = ({ left, top }: Offset): boolean => left === host.scrollLeft && top === host.scrollTop;
  const describe = (): ScrollDetail => ({ ...offsetOf(host), lastLeft: last.left, lastTop: last.top });
  if (isAt(last)) return last;

  const detail = describe();
  const wanted = host.dispatchEvent(new CustomEvent('beforescroll', { detail, cancelable: true })) ? detail : last;
  const unusable = Object.values(SIDE).find((side) => !Number.isFinite(wanted[side]));
  if (unusable) settings.warn(unusable, wanted[unusable], 'expected a finite number');
  else if (!isAt(wanted)) host.scrollTo({ ...wanted, behavior: 'instant' });

  const accepted = offsetOf(host);
  if (!isAt(last)) host.dispatchEvent(new CustomEvent('scrolled', { detail: describe() }));
  return accepted;
}
