export type Axis = 'x' | 'y';

export const AXES: readonly Axis[] = ['x', 'y'];

/** What scroll calls and CSS name the start of each axis. */
export const SIDE = { x: 'left', y: 'top' } as const;

/** A scroller along one axis, in its own pixels. */
export interface Extent {
  /** The length that is in view. */
  readonly size: number;
  /** How far it can scroll. */
  readonly range: number;
  /** The offset at the left or top end. It is below zero where the content starts at the other end. */
  readonly min: number;
  readonly offset: number;
  /** Whether there is content out of view that the user may scroll to. */
  readonly overflows: boolean;
}

export function extentOf(scroller: Element, axis: Axis): Extent {
  const style = getComputedStyle(scroller);
  const flow = style.display.includes('flex') && style.flexDirection;
  // No API tells at which end the content starts while the offset is zero.
  const startsAtRight = (style.direction === 'rtl') !== (flow === 'row-reverse') || style.writingMode === 'vertical-rl';
  const [size, total, offset, overflow, isReversed] =
    axis === 'x'
      ? [scroller.clientWidth, scroller.scrollWidth, scroller.scrollLeft, style.overflowX, startsAtRight]
      : [scroller.clientHeight, scroller.scrollHeight, scroller.scrollTop, style.overflowY, flow === 'column-reverse'];
  const range = total - size;
  const min = isReversed || offset < 0 ? -range : 0;
  return { size, range, min, offset, overflows: range > 0 && overflow !== 'hidden' };
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}
