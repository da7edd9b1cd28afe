import { clamp } from '../decimal.js';
import type { EditSource } from '../edit/edit.js';
import type { OptionSchema } from '../options/options.js';
import { readNumber } from '../options/read.js';
import type { ControlState, ModelView } from '../value-model.js';
import type { Word } from '../words.js';
import { Axis } from './axis.js';
import { axisFrom } from './limits.js';
import { readSliderValue, type SliderOptions, type SliderValue } from './options.js';
import { type Line, ThumbModel, toList } from './thumb-model.js';
import { arrange, moveThumb, type Placement, reachOf, type Spacing } from './thumbs.js';
import { fillBetween } from './track.js';

/** An immutable snapshot of a slider. */
export interface SliderState<V extends SliderValue = SliderValue> extends ControlState<V> {
  /** The value as a list: one number for each thumb. */
  readonly values: readonly number[];
  /** Each thumb's place on the track, from 0 at `min` to 1 at `max`. */
  readonly fractions: readonly number[];
  readonly min: number;
  readonly max: number;
  /** Where one thumb's fill starts, as a fraction. */
  readonly origin: number;
  readonly hovered: boolean;
  /** The value under a hovering mouse or pen, or null. */
  readonly pointerValue: number | null;
  readonly dragging: boolean;
  /** The index of the thumb that was last focused or moved. */
  readonly activeThumb: number;
}

const DEFAULT_AXIS = new Axis(0, 100, 1);
const LIMITS: readonly string[] = ['min', 'max', 'step', 'scale', 'minGap', 'snap', 'marks'];
const ORIGINS = { start: 0, center: 0.5, end: 1 };

/** A slider without a view: its options, its thumbs and its edit. */
export class SliderModel<O extends SliderOptions = SliderOptions>
  extends ThumbModel<O, SliderState>
  implements Spacing
{
  axis: Axis = DEFAULT_AXIS;
  /** Where along the track a mouse or a pen was last seen, while it is over the slider. */
  hoverPlace: number | undefined;

  constructor(owner: string, schema: OptionSchema<O>, view: ModelView<SliderValue>) {
    super(owner, schema, view, DEFAULT_AXIS.midpoint);
  }

  get gap(): number {
    return this.options.minGap;
  }

  get fractions(): readonly number[] {
    return this.values.map((value) => this.axis.fractionOf(value));
  }

  get origin(): number {
    const origin: SliderOptions['origin'] = this.options.origin;
    return typeof origin === 'number' ? this.axis.fractionOf(origin) : ORIGINS[origin];
  }

  /** The two ends of the fill, as fractions in order. */
  get fill(): readonly [number, number] {
    return fillBetween(this.fractions, this.origin);
  }

  /** The place that a hovering pointer stands for, as a fraction. In a drag it is that of the thumb. */
  get pointerPlace(): number | undefined {
    const { hoverPlace } = this;
    if (hoverPlace === undefined || !this.hovered || this.disabled) return undefined;
    return (this.dragging ? this.fractions[this.activeThumb] : undefined) ?? clamp(hoverPlace, 0, 1);
  }

  get pointerValue(): number | null {
    const place = this.pointerPlace;
    if (place === undefined) return null;
    return (this.dragging ? this.values[this.activeThumb] : undefined) ?? this.axis.valueAt(place);
  }

  lineOf(): Line {
    return this;
  }

  placed(values: readonly number[], index: number, target: number): readonly number[] {
    if (values.length < 2) return [target];
    return moveThumb(this, this.options.collision === 'push' ? 'push' : 'stop', { values, index }, target).values;
  }

  reachOf(index: number): readonly [number, number] {
    return reachOf(this, this.options.collision, { values: this.values, index });
  }

  wordFor(index: number): Word | undefined {
    const count = this.values.length;
    return count < 2 ? undefined : count > 2 ? 'thumb' : index ? 'maximum' : 'minimum';
  }

  fit(value: SliderValue | undefined): SliderValue {
    if (value === undefined) return this.axis.midpoint;
    return typeof value === 'number' ? this.axis.snap(value) : value && Object.freeze(arrange(this, value));
  }

  moveTo(target: number, source: EditSource): void {
    const { values, index } = this.#place(target);
    this.activeThumb = index;
    this.proposeList(values, source);
  }

  /** Steps the active thumb as a write from code. */
  stepBy(input: unknown, direction: 1 | -1): void {
    const count = this.attempt(direction > 0 ? 'stepUp' : 'stepDown', input, readNumber);
    if (count === undefined) return;
    // From the committed value, or a step would turn the user's draft into it.
    const { committed } = this.edit;
    const values = toList(committed);
    const index = Math.min(this.activeThumb, Math.max(0, values.length - 1));
    const target = this.axis.stepFrom(values[index] ?? this.axis.midpoint, direction * Math.trunc(count));
    this.take(this.shaped(this.#place(target, values, index).values, committed));
  }

  protected read(input: unknown): SliderValue {
    return readSliderValue(input);
  }

  protected describe(common: ControlState<SliderValue>): SliderState {
    const { origin, hovered, pointerValue, dragging, activeThumb } = this;
    const { min, max } = this.axis;
    const values = Object.freeze(this.values);
    return {
      ...common,
      values,
      fractions: Object.freeze(this.fractions),
      min,
      max,
      origin,
      hovered,
      pointerValue,
      dragging,
      activeThumb,
    };
  }

  protected override optionChanged(name: keyof O): void {
    if (LIMITS.includes(name as string)) this.refit();
    super.optionChanged(name);
  }

  /** Follows a change of limits. */
  protected refit(): void {
    this.axis = this.newAxis();
    this.edit.refit();
  }

  protected newAxis(): Axis {
    const { snap, marks } = this.options;
    return axisFrom(this, () => this.options, snap === 'marks' ? marks.map((mark) => mark.value) : undefined);
  }

  #place(target: number, values = this.values, index = this.activeThumb): Placement {
    const value = this.axis.snap(target);
    return values.length > 1
      ? moveThumb(this, this.options.collision, { values, index }, value)
      : { values: [value], index };
  }
}
