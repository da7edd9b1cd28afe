export type Axis = 'x' | 'y';

export const AXES: readonly Axis[] = ['x', 'y'];

/** What scroll calls name the offset on each axis. */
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

export interface Metrics extends Readonly<Record<Axis, Extent>> {
  readonly rightToLeft: boolean;
  /** Top, right, bottom and left, as CSS lengths. */
  readonly padding: readonly string[];
}

export function measure(scroller: Element): Metrics {
  const style = getComputedStyle(scroller);
  const [reversedX, reversedY] = reversedAxes(style);
  return {
    x: extent(scroller.clientWidth, scroller.scrollWidth, scroller.scrollLeft, reversedX, style.overflowX),
    y: extent(scroller.clientHeight, scroller.scrollHeight, scroller.scrollTop, reversedY, style.overflowY),
    rightToLeft: style.direction === 'rtl',
    padding: [style.paddingTop, style.paddingRight, style.paddingBottom, style.paddingLeft],
  };
}

function extent(size: number, total: number, offset: number, reversed: boolean, overflow: string): Extent {
  const range = total - size;
  return { size, range, offset, min: reversed ? -range : 0, overflows: range > 0 && /auto|scroll/.test(overflow) };
}

/** Whether the content starts at the right, and whether at the bottom. No API tells this while the offset is zero. */
function reversedAxes({
  display,
  flexDirection,
  flexWrap,
  direction,
  writingMode,
}: CSSStyleDeclaration): [boolean, boolean] {
  const flex = [flexDirection, flexWrap].map((value) => display.includes('flex') && value.includes('reverse'));
  if (flexDirection.includes('column')) flex.reverse();
  const inline = flex[0] !== (direction === 'rtl');
  const block = flex[1] !== writingMode.includes('rl');
  return writingMode.includes('horizontal') ? [inline, block] : [block, inline];
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}
