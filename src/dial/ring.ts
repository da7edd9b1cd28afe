import { add, decimalPlaces, type Rounding, roundTo } from '../core/decimal.js';
import { Axis } from '../core/slider/axis.js';

/** The remainder that has the sign of the divisor. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** An axis whose `max` is its `min`: what passes one end comes in at the other. */
export class Ring extends Axis {
  declare readonly last: number;

  constructor({ min, max, step, scale, stops, last }: Axis) {
    super(min, max, step, scale, stops && [...new Set(stops.map((stop) => (stop === max ? min : stop)))]);
    if (!stops && last === max) this.last = Math.max(min, add(max, -step));
  }

  override get wraps(): boolean {
    return true;
  }

  override snap(value: number, rounding: Rounding = 0): number {
    const { first, last } = this;
    const turn = add(this.max, -this.min);
    const again = add(first, turn);
    const places = Math.max(...[value, first, turn].map(decimalPlaces));
    const within = value >= first && value < again ? value : roundTo(first + modulo(value - first, turn), places);
    if (!(within < again)) return first;
    if (within <= last) return super.snap(within, rounding);
    return (rounding ? rounding > 0 : again - within <= within - last) ? first : last;
  }

  override valueAt(fraction: number): number {
    return super.valueAt(modulo(fraction, 1));
  }

  override stepFrom(value: number, count: number): number {
    const { stops, step, first, last } = this;
    if (this.continuous) return super.stepFrom(value, count);
    const indexOf = (stop: number): number => stops?.indexOf(stop) ?? Math.round((stop - first) / step);
    const index = indexOf(value);
    return super.stepFrom(value, modulo(index + count, indexOf(last) + 1) - index);
  }

  override atLeastOneStep(value: number, target: number, direction: number): number {
    return target === value ? this.stepFrom(value, direction) : target;
  }
}
