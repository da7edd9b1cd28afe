import { expected } from '../core/options/read.js';
import type { Axis } from '../core/slider/axis.js';
import { SliderModel } from '../core/slider/model.js';
import type { SliderValue } from '../core/slider/options.js';
import type { DialModelOptions } from './options.js';
import { Ring } from './ring.js';

/** The slider's model with one thumb, on an arc. Angles are in degrees, clockwise from the top. */
export class DialModel extends SliderModel<DialModelOptions> {
  get sweep(): number {
    return this.options.wrap ? 360 : this.options.sweep;
  }

  angleAt(fraction: number): number {
    return (fraction - (this.options.wrap ? 0 : 0.5)) * this.sweep;
  }

  /** Where the thumb is. One with no value is in the middle, unseen. */
  get fraction(): number {
    return this.axis.fractionOf(this.values[0] ?? this.axis.midpoint);
  }

  protected override read(input: unknown): SliderValue {
    const value = super.read(input);
    return Array.isArray(value) ? expected('one number') : value;
  }

  protected override newAxis(): Axis {
    return this.options.wrap ? new Ring(super.newAxis()) : super.newAxis();
  }

  protected override optionChanged(name: keyof DialModelOptions): void {
    if (name === 'wrap') this.refit();
    super.optionChanged(name);
  }
}
