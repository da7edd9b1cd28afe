import { add, clamp } from '../decimal.js';
import type { Axis } from './axis.js';

/** What happens when a thumb meets its neighbour. */
export type Collision = 'stop' | 'push' | 'swap';

export interface Spacing {
  readonly axis: Axis;
  readonly gap: number;
}

export interface Placement {
  readonly values: readonly number[];
  /** Where the moved thumb now is in the list. */
  readonly index: number;
}

/** The nearest value that keeps the gap from `value`, on the given side of it. */
function beside({ axis, gap }: Spacing, value: number, side: 1 | -1): number {
  return gap ? axis.snap(add(value, side * gap), side) : value;
}

/** Moves the thumbs on one side of `from` just far enough to keep the gap. */
function shove(spacing: Spacing, values: number[], from: number, side: 1 | -1): void {
  for (let index = from + side; index >= 0 && index < values.length; index += side) {
    const limit = beside(spacing, values[index - side] as number, side);
    if (((values[index] as number) - limit) * side < 0) values[index] = limit;
  }
}

/** Any list as thumbs: sorted, on the grid and, as far as there is room, the gap apart. */
export function arrange(spacing: Spacing, list: readonly number[]): number[] {
  const values = list.map((value) => spacing.axis.snap(value)).sort((a, b) => a - b);
  shove(spacing, values, 0, 1);
  shove(spacing, values, values.length - 1, -1);
  return values;
}

/** Moves one thumb towards `target`, which is on the grid, as far as the collision rule allows. */
export function moveThumb(spacing: Spacing, collision: Collision, from: Placement, target: number): Placement {
  const values = [...from.values];
  if (collision === 'push') {
    const side = target > (values[from.index] as number) ? 1 : -1;
    values[from.index] = target;
    shove(spacing, values, from.index, side);
    // The end of the track pushes back.
    shove(spacing, values, side > 0 ? values.length - 1 : 0, side > 0 ? -1 : 1);
    return { values, index: from.index };
  }

  values.splice(from.index, 1);
  const passed = values.filter((value, other) => value < target || (value === target && other < from.index));
  const index = collision === 'swap' ? passed.length : from.index;
  const [below, above] = [values[index - 1], values[index]];
  const value = clamp(
    target,
    below === undefined ? -Infinity : beside(spacing, below, 1),
    above === undefined ? Infinity : beside(spacing, above, -1),
  );
  const keepsGap = (low?: number, high?: number): boolean =>
    low === undefined || high === undefined || add(high, -low) >= spacing.gap;
  if (!keepsGap(below, value) || !keepsGap(value, above)) return from;
  values.splice(index, 0, value);
  return { values, index };
}

/** Moves all thumbs by one share of the track, until the first or the last meets an end. */
export function shiftThumbs(spacing: Spacing, values: readonly number[], share: number): number[] {
  const { axis } = spacing;
  const fractions = values.map((value) => axis.fractionOf(value));
  const first = fractions[0] as number;
  const room = axis.fractionOf(axis.last) - (fractions.at(-1) as number);
  // The first thumb is snapped and the others follow it, so that rounding cannot change the width.
  const shift = axis.fractionOf(axis.valueAt(first + Math.min(share, room))) - first;
  return arrange(
    spacing,
    fractions.map((fraction) => axis.valueAt(fraction + shift)),
  );
}

/** The least and the greatest value that a thumb can reach, before the track ends or its neighbours stop it. */
export function reachOf(spacing: Spacing, collision: Collision, from: Placement): readonly [number, number] {
  const { min, max, first, last } = spacing.axis;
  if (from.values.length < 2) return [min, max];
  const [low, high] = [first, last].map((end) => {
    const { values, index } = moveThumb(spacing, collision, from, end);
    return values[index];
  }) as [number, number];
  return [low === first ? min : low, high === last ? max : high];
}
