import { add, clamp, decimalPlaces, type Rounding, roundTo, snapToStep } from '../decimal.js';

/** How values are spread along the track. Both functions must rise, and be each other's inverse. */
export interface Scale {
  /** From a value to its place on the track, 0 to 1. */
  toFraction(value: number, min: number, max: number): number;
  fromFraction(fraction: number, min: number, max: number): number;
}

// Halved, so that a range wider than the largest number still has a width.
export const linearScale: Scale = {
  toFraction: (value, min, max) => (value / 2 - min / 2) / (max / 2 - min / 2),
  fromFraction: (fraction, min, max) => min * (1 - fraction) + max * fraction,
};

export const logScale: Scale = {
  toFraction: (value, min, max) => Math.log(value / min) / Math.log(max / min),
  fromFraction: (fraction, min, max) => min * (max / min) ** fraction,
};

/** The share of the track that a key moves where there are no steps. */
export const NUDGE = 0.01;

/** With no `pageStep`, this many presses of Page Up cross the track. */
export const PAGES = 10;

/** No pointer is steadier than this share of the track. */
const POINTER_RESOLUTION = 0.0005;

/** The values that a slider can take, and where each lies on its track. */
export class Axis {
  readonly min: number;
  readonly max: number;
  /** Zero when continuous. */
  readonly step: number;
  readonly scale: Scale;
  /** When set, the only values allowed, in order. */
  readonly stops: readonly number[] | undefined;
  readonly first: number;
  readonly last: number;

  constructor(min: number, max: number, step: number, scale: Scale = linearScale, stops?: readonly number[]) {
    this.min = min;
    this.max = Math.max(min, max);
    this.step = step;
    this.scale = scale;
    const reachable = stops?.filter((stop) => stop >= min && stop <= max).sort((a, b) => a - b);
    this.stops = reachable?.length ? reachable : undefined;
    this.first = this.stops?.[0] ?? min;
    this.last = this.stops?.at(-1) ?? (step ? clamp(snapToStep(this.max, min, step, -1), min, this.max) : this.max);
  }

  get continuous(): boolean {
    return !this.step && !this.stops;
  }

  /** Whether what passes one end comes in at the other. */
  get wraps(): boolean {
    return false;
  }

  get midpoint(): number {
    const { min, max } = this;
    return this.snap(roundTo(min / 2 + max / 2, Math.max(decimalPlaces(min), decimalPlaces(max)) + 1));
  }

  /** The allowed value next to `value`. */
  snap(value: number, rounding: Rounding = 0): number {
    const { stops, first, last } = this;
    if (value <= first) return first;
    if (value >= last) return last;
    if (!stops) return this.step ? clamp(snapToStep(value, first, this.step, rounding), first, last) : value;
    const index = stops.findIndex((stop) => stop >= value);
    const above = stops[index] as number;
    const below = above === value ? above : (stops[index - 1] as number);
    return (rounding ? rounding > 0 : add(value, -below) >= add(above, -value)) ? above : below;
  }

  fractionOf(value: number): number {
    return clamp(this.scale.toFraction(value, this.min, this.max) || 0, 0, 1);
  }

  /** The allowed value at a place on the track. A continuous one has no more digits than the place can tell. */
  valueAt(fraction: number): number {
    if (fraction <= 0) return this.first;
    if (fraction >= 1) return this.last;
    const value = this.#rawValueAt(fraction);
    return this.snap(this.continuous ? roundTo(value, this.placesAt(fraction)) : value);
  }

  /** The decimals that it takes to tell neighbouring values apart, at a place on the track. */
  placesAt(fraction: number): number {
    if (this.stops) return Math.max(...this.stops.map(decimalPlaces));
    if (this.step) return Math.max(decimalPlaces(this.min), decimalPlaces(this.step));
    const from = Math.min(fraction, 1 - POINTER_RESOLUTION);
    const resolution = this.#rawValueAt(from + POINTER_RESOLUTION) - this.#rawValueAt(from);
    return resolution > 0 ? Math.ceil(-Math.log10(resolution)) : 20;
  }

  /** How far a stop is from its nearest neighbour. Zero when continuous. */
  gapAt(stop: number): number {
    return (
      this.stops?.reduce((gap, each) => Math.min(gap, Math.abs(each - stop) || gap), this.max - this.min) ?? this.step
    );
  }

  /** The value `count` stops on from `value`. */
  stepFrom(value: number, count: number): number {
    const { stops, step } = this;
    if (stops) {
      const distinct = [...new Set(stops)];
      return distinct[clamp(distinct.indexOf(value) + count, 0, distinct.length - 1)] as number;
    }
    return step ? this.snap(value + count * step) : this.valueAt(this.fractionOf(value) + count * NUDGE);
  }

  /** The value a page on from `value`: `pageStep` if there is one, or else a share of the track. */
  pageFrom(value: number, direction: number, pageStep: number | null | undefined): number {
    return pageStep
      ? this.snap(add(value, direction * pageStep))
      : this.valueAt(this.fractionOf(value) + direction / PAGES);
  }

  /** `target`, or the next stop in its direction if that would be no move from `value`. */
  atLeastOneStep(value: number, target: number, direction: number): number {
    return (target - value) * direction > 0 ? target : this.stepFrom(value, direction);
  }

  #rawValueAt(fraction: number): number {
    const value = this.scale.fromFraction(fraction, this.min, this.max);
    return Number.isFinite(value) ? value : this.min;
  }
}
