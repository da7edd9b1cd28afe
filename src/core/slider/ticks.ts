import { type Axis, linearScale } from './axis.js';

export interface Tick {
  readonly fraction: number;
  readonly minor: boolean;
}

/** Ticks closer than this many pixels blur into a band. */
const LEAST_SPACING = 8;

/** The smallest of 1, 2, 5, 10, 20 … that is at least `least`. */
function roundStride(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

function times<T>(last: number, make: (index: number) => T): T[] {
  return Array.from({ length: Math.floor(last) + 1 }, (_, index) => make(index));
}

/** The ticks that fit on a track `length` pixels long. The work grows with the length, not with the steps. */
export function ticksFor(axis: Axis, length: number): Tick[] {
  const room = length / LEAST_SPACING;
  if (room < 1) return [];
  if (axis.continuous) {
    const minors = [10, 5, 2].find((count) => count * 10 <= room) ?? 1;
    return times(10 * minors, (index) => ({ fraction: index / (10 * minors), minor: index % minors > 0 }));
  }
  const steps = Math.round((axis.last - axis.min) / axis.step);
  const stride = roundStride(steps / room);
  const isEven = axis.scale === linearScale && Number.isFinite(steps);
  const values =
    axis.stops ??
    (isEven
      ? times(steps / stride, (index) => axis.stepFrom(axis.min, index * stride))
      : times(length, (pixel) => axis.valueAt(pixel / Math.floor(length))));
  const ticks: Tick[] = [];
  for (const value of values) {
    const fraction = axis.fractionOf(value);
    const distance = (fraction - (ticks.at(-1)?.fraction ?? -Infinity)) * length;
    if (distance > LEAST_SPACING - 0.5) ticks.push({ fraction, minor: false });
  }
  return ticks;
}
