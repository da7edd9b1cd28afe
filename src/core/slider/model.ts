import { clamp } from '../decimal.js';
import type { EditSource } from '../edit/edit.js';
import type { OptionSchema } from '../options/options.js';
import { readNumber } from '../options/read.js';
import type { BindingSource } from '../outbox/binding.js';
import { type ControlState, type ModelView, ValueModel } from '../value-model.js';
import { Axis, linearScale, logScale, type Scale } from './axis.js';
import { readSliderValue, type SliderOptions, type SliderValue } from './options.js';
import { joinSources } from './thumb-sources.js';
import { arrange, moveThumb, type Placement, type Spacing } from './thumbs.js';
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
  readonly dragging: boolean;
  /** The index of the thumb that was last focused or moved. */
  readonly activeThumb: number;
}

const DEFAULT_AXIS = new Axis(0, 100, 1);
const LIMITS: readonly string[] = ['min', 'max', 'step', 'scale', 'minGap', 'snap', 'marks'];
const ORIGINS = { start: 0, center: 0.5, end: 1 };

export function toList(value: SliderValue): readonly number[] {
  return typeof value === 'number' ? [value] : (value ?? []);
}

/** A slider without a view: its options, its thumbs and its edit. */
export class SliderModel<O extends SliderOptions = SliderOptions>
  extends ValueModel<SliderValue, O, SliderState>
  implements Spacing
{
  axis: Axis = DEFAULT_AXIS;
  hovered = false;
  /** True while a pointer moves a thumb, as against a jump. */
  following = false;
  /** The language that values are formatted in. */
  locale: string | undefined;
  #activeThumb = 0;

  constructor(owner: string, schema: OptionSchema<O>, view: ModelView<SliderValue>) {
    super(owner, schema, view, DEFAULT_AXIS.midpoint);
  }

  get gap(): number {
    return this.options.minGap;
  }

  get values(): readonly number[] {
    return toList(this.edit.value);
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

  get dragging(): boolean {
    return this.edit.gesture?.source === 'pointer';
  }

  get activeThumb(): number {
    return clamp(this.#activeThumb, 0, this.values.length - 1);
  }

  set activeThumb(index: number) {
    this.#activeThumb = index;
  }

  fit(value: SliderValue | undefined): SliderValue {
    if (value === undefined) return this.axis.midpoint;
    return typeof value === 'number' ? this.axis.snap(value) : value && Object.freeze(arrange(this, value));
  }

  /** A list of sources has one for each thumb. */
  override bindValue(source: BindingSource<unknown> | readonly BindingSource<unknown>[]): () => void {
    const joined = Array.isArray(source)
      ? this.attempt('bind', source, joinSources)
      : (source as BindingSource<unknown>);
    return joined ? super.bindValue(joined) : () => {};
  }

  /** The user moves the active thumb towards `target`. */
  moveTo(target: number, source: EditSource): void {
    const { values, index } = this.#place(target);
    this.#activeThumb = index;
    this.proposeList(values, source);
  }

  proposeList(values: readonly number[], source: EditSource): void {
    this.propose(this.#shape(values), source);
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
    this.take(this.#shape(this.#place(target, values, index).values, committed));
  }

  protected read(input: unknown): SliderValue {
    return readSliderValue(input);
  }

  protected describe(common: ControlState<SliderValue>): SliderState {
    const { origin, hovered, dragging, activeThumb } = this;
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
      dragging,
      activeThumb,
    };
  }

  protected override optionChanged(name: keyof O): void {
    if (LIMITS.includes(name as string)) {
      const { min, max, step, snap, marks } = this.options;
      const stops = snap === 'marks' ? marks.map((mark) => mark.value) : undefined;
      this.axis = new Axis(min, max, step === 'any' ? 0 : step, this.#scale(), stops);
      this.edit.refit();
      // Options that clash may be only half set, so they are judged later. A microtask is too soon: the parser
      // runs those between one attribute and the next.
      if (this.#clash()) setTimeout(() => this.#warnOfClash(), 0);
    }
    super.optionChanged(name);
  }

  #scale(): Scale {
    const { min, max } = this.options;
    const scale: SliderOptions['scale'] = this.options.scale;
    if (typeof scale === 'string') return scale === 'log' && min * max > 0 ? logScale : linearScale;
    const guard =
      (direction: keyof Scale) =>
      (input: number, low: number, high: number): number =>
        this.attempt('scale', scale, () => readNumber(scale[direction](input, low, high))) ??
        linearScale[direction](input, low, high);
    return { toFraction: guard('toFraction'), fromFraction: guard('fromFraction') };
  }

  #clash(): readonly [name: string, value: unknown, cause: string] | undefined {
    const { min, max, scale } = this.options;
    if (max < min) return ['max', max, `it is below min, ${min}`];
    return scale === 'log' && min * max <= 0 ? ['scale', scale, `min ${min} to max ${max} includes zero`] : undefined;
  }

  #warnOfClash(): void {
    const clash = this.#clash();
    if (clash) this.warn(...clash);
  }

  #place(target: number, values = this.values, index = this.activeThumb): Placement {
    const value = this.axis.snap(target);
    return values.length > 1
      ? moveThumb(this, this.options.collision, { values, index }, value)
      : { values: [value], index };
  }

  /** A number stays a number and a list a list. */
  #shape(values: readonly number[], like = this.edit.value): SliderValue {
    return Array.isArray(like) ? Object.freeze(values) : (values[0] ?? null);
  }
}
