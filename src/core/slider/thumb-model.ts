import { clamp } from '../decimal.js';
import type { EditSource } from '../edit/edit.js';
import type { ControlOptions } from '../options/options.js';
import type { BindingSource } from '../outbox/binding.js';
import { type ControlState, ValueModel } from '../value-model.js';
import type { Word } from '../words.js';
import type { Axis } from './axis.js';
import type { SliderOptions, SliderValue } from './options.js';
import { joinSources } from './thumb-sources.js';

/** The values that one thumb can take, and how they are stepped and written. */
export interface Line {
  readonly axis: Axis;
  readonly locale: string | undefined;
  readonly options: Pick<
    SliderOptions,
    'format' | 'spokenFormat' | 'tickLabels' | 'marks' | 'keyStep' | 'pageStep' | 'orientation'
  > & { readonly zones?: readonly { readonly from: number; readonly to: number; readonly label?: string }[] };
  attempt<I, R>(name: string, input: I, run: (input: I) => R): R | undefined;
}

export type ThumbOptions = ControlOptions<SliderValue> &
  Pick<SliderOptions, 'wheel' | 'doubleClick' | 'thumbLabels' | 'emptyLabel'>;

export function toList(value: SliderValue): readonly number[] {
  return typeof value === 'number' ? [value] : (value ?? []);
}

/**
 * A control that holds a number for each of its thumbs, as gestures, speech and paired entries see it. A slider's
 * thumbs share one line. A pad's point counts as two thumbs, with a line each.
 */
export abstract class ThumbModel<
  O extends ThumbOptions = ThumbOptions,
  S extends ControlState<SliderValue> = ControlState<SliderValue>,
> extends ValueModel<SliderValue, O, S> {
  hovered = false;
  /** True while a pointer moves a thumb, as against a jump. */
  following = false;
  /** The language that values are formatted in. */
  locale: string | undefined;
  #activeThumb = 0;

  abstract lineOf(index: number): Line;

  /** The user moves the active thumb towards `target`. */
  abstract moveTo(target: number, source: EditSource): void;

  /** The values once one thumb has gone as near to `target` as it can, with no change of their order. */
  abstract placed(values: readonly number[], index: number, target: number): readonly number[];

  /** The least and the greatest value that a thumb can reach. */
  abstract reachOf(index: number): readonly [number, number];

  /** The word that tells a thumb from the others, if there are any. */
  abstract wordFor(index: number): Word | undefined;

  get values(): readonly number[] {
    return toList(this.edit.value);
  }

  /** A control with no answer keeps its thumbs unseen, for the keyboard and screen readers. */
  get thumbCount(): number {
    return this.values.length || 1;
  }

  get dragging(): boolean {
    return this.edit.gesture?.source === 'pointer';
  }

  get activeThumb(): number {
    return clamp(this.#activeThumb, 0, this.thumbCount - 1);
  }

  set activeThumb(index: number) {
    this.#activeThumb = index;
  }

  /** A list of sources has one for each thumb. */
  override bindValue(source: BindingSource<unknown> | readonly BindingSource<unknown>[]): () => void {
    const joined = Array.isArray(source)
      ? this.attempt('bind', source, joinSources)
      : (source as BindingSource<unknown>);
    return joined ? super.bindValue(joined) : () => {};
  }

  proposeList(values: readonly number[], source: EditSource): void {
    this.propose(this.shaped(values), source);
  }

  /** A number stays a number and a list a list. */
  shaped(values: readonly number[], like = this.edit.value): SliderValue {
    return Array.isArray(like) || values.length > 1 ? Object.freeze(values) : (values[0] ?? null);
  }
}
