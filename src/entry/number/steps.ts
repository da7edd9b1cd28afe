import { add, clamp, type Rounding, snapToStep } from '../../core/decimal.js';
import type { NumberFormat } from '../../core/format.js';
import { Axis, linearScale, PAGES } from '../../core/slider/axis.js';

/** Dragging a label this many pixels covers a whole range, unless the range has so few steps that less will do. */
const TRAVEL = 400;
const PIXELS_PER_STOP = 8;
const PIXELS_PER_OPEN_STEP = 4;
const STEPS_PER_PAGE = 10;

/** The values of a range that lacks one end or both. It has no track, so it is measured in steps. */
export class OpenAxis {
  readonly wraps = false;
  readonly min: number;
  readonly max: number;
  readonly first: number;
  readonly last: number;
  /** How far an arrow moves. */
  readonly stride: number;
  readonly #step: number;
  readonly #base: number;

  /** @param unit The stride when `step` is zero. */
  constructor(min: number | null, max: number | null, step: number, unit: number) {
    this.min = this.first = min ?? -Infinity;
    this.max = max ?? Infinity;
    this.stride = step || unit;
    this.#step = step;
    this.#base = min ?? 0;
    this.last = step ? snapToStep(this.max, this.#base, step, -1) : this.max;
  }

  snap(value: number, rounding: Rounding = 0): number {
    return clamp(this.#step ? snapToStep(value, this.#base, this.#step, rounding) : value, this.first, this.last);
  }

  gapAt(): number {
    return this.#step;
  }

  stepFrom(value: number, count: number): number {
    const moved = add(value, snapToStep(count * this.stride, 0, this.stride));
    return Number.isFinite(moved) ? this.snap(moved) : value;
  }

  pageFrom(value: number, direction: number, pageStep: number | null | undefined): number {
    return pageStep ? this.snap(add(value, direction * pageStep)) : this.stepFrom(value, direction * STEPS_PER_PAGE);
  }
}

export type EntryAxis = Axis | OpenAxis;

/** Whether a number is off the steps, were they to go on past the ends of the range. */
export function isOffStep(axis: EntryAxis, value: number): boolean {
  const step = axis instanceof OpenAxis ? axis.gapAt() : !axis.stops && axis.step;
  return Boolean(step) && snapToStep(value, Number.isFinite(axis.min) ? axis.min : 0, step as number) !== value;
}

/** The value that a format shows as 1. */
export function unitOf(format: NumberFormat | null): number {
  return typeof format === 'object' && format?.style === 'percent' ? 0.01 : 1;
}

/**
 * How far an arrow moves in an even range with no step: one unit, or if there is room for two at most, the power of
 * ten nearest to a hundredth of the range.
 */
function strideOf(axis: EntryAxis, unit: number): number | undefined {
  if (axis instanceof OpenAxis || !axis.continuous || axis.scale !== linearScale) return undefined;
  const width = add(axis.max, -axis.min);
  return width > 2 * unit || !width ? unit : Number(`1e${Math.round(Math.log10(width)) - 2}`);
}

/** The next allowed value in a direction, also from a value that is not allowed itself. */
export function byStep(axis: EntryAxis, unit: number, value: number, direction: 1 | -1): number {
  const near = axis.snap(value, direction);
  if (near !== value) return near;
  const stride = strideOf(axis, unit);
  return stride ? axis.snap(add(value, direction * stride)) : axis.stepFrom(value, direction);
}

export function byPage(
  axis: EntryAxis,
  unit: number,
  pageStep: number | null,
  value: number,
  direction: 1 | -1,
): number {
  const stride = strideOf(axis, unit);
  const distance = pageStep || (stride && snapToStep(axis.max / PAGES - axis.min / PAGES, 0, stride));
  const target = distance === 0 ? value : axis.pageFrom(value, direction, distance);
  const hasMoved = axis.wraps ? target !== value : (target - value) * direction > 0;
  return hasMoved ? target : byStep(axis, unit, value, direction);
}

/** Returns a function that takes each move of a pointer, in pixels, and gives the value that it has reached. */
export function scrubFrom(axis: EntryAxis, start: number): (pixels: number) => number {
  // The place stops at the ends, so that a pointer that overshoots acts again as soon as it turns.
  if (axis instanceof OpenAxis) {
    const countTo = (end: number): number => (end - start) / axis.stride;
    const [fewest, most] = [Math.floor(countTo(axis.first)), Math.ceil(countTo(axis.last))];
    let count = 0;
    return (pixels) => {
      count = clamp(count + pixels / PIXELS_PER_OPEN_STEP, fewest, most);
      return axis.stepFrom(start, Math.round(count));
    };
  }
  const stops = axis.stops?.length ?? (axis.max - axis.min) / axis.step;
  const travel = Math.min(TRAVEL, stops * PIXELS_PER_STOP) || TRAVEL;
  let fraction = axis.fractionOf(start);
  return (pixels) => {
    fraction += pixels / travel;
    if (!axis.wraps) fraction = clamp(fraction, 0, 1);
    return axis.valueAt(fraction);
  };
}

/** With both ends, a field allows the same values as a slider. */
export function axisFor(min: number | null, max: number | null, step: number, unit: number): EntryAxis {
  return min === null || max === null ? new OpenAxis(min, max, step, unit) : new Axis(min, max, step);
}
