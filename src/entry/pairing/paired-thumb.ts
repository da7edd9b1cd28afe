import type { EditSource } from '../../core/edit/edit.js';
import type { SliderValue } from '../../core/slider/options.js';
import type { Line, ThumbModel } from '../../core/slider/thumb-model.js';

function listOf(value: SliderValue): readonly number[] {
  return [value ?? []].flat();
}

/** One thumb of a slider or a dial, or one axis of a pad, as a value that a field can edit. */
export class PairedThumb {
  readonly slider: ThumbModel;
  readonly index: number;

  constructor(slider: ThumbModel, index: number) {
    this.slider = slider;
    this.index = index;
  }

  get line(): Line {
    return this.slider.lineOf(this.index);
  }

  get value(): number | null {
    return this.slider.values[this.index] ?? null;
  }

  get committed(): number | null {
    return listOf(this.slider.edit.committed)[this.index] ?? null;
  }

  /** A slider with no thumb gains its first when the user answers, but never a later one. */
  get exists(): boolean {
    return this.index < this.slider.thumbCount;
  }

  get disabled(): boolean {
    return this.slider.disabled || !this.exists;
  }

  /** A slider that has an answer cannot lose it to an empty field. */
  get mayBeEmpty(): boolean {
    return this.slider.edit.committed === null;
  }

  /** How far the thumb can go before the track ends or a neighbour stops it. */
  get bounds(): readonly [number, number] {
    const { min, max, first, last } = this.line.axis;
    const [low = first, high = last] = [first, last].map((end) => this.#place(end)[this.index]);
    return [low === first ? min : low, high === last ? max : high];
  }

  /** The slider's value without this field's part in the edit. Another thumb keeps its draft, if it leaves room. */
  get withdrawn(): SliderValue {
    const { slider, index, committed } = this;
    const values = committed === null ? [] : this.#place(committed);
    return values.length > 1 && values[index] === committed ? Object.freeze(values) : slider.edit.committed;
  }

  propose(value: number | null, source: EditSource): void {
    const { slider } = this;
    slider.activeThumb = this.index;
    if (value === null) slider.propose(null, source);
    else slider.proposeList(this.#place(value), source);
  }

  /** A write from code. */
  write(value: number | null): void {
    const { slider } = this;
    const { committed } = slider.edit;
    if (!Array.isArray(committed) && (value === null || slider.thumbCount < 2)) slider.write(value);
    else if (value !== null && this.exists) slider.write(this.#place(this.line.axis.snap(value), listOf(committed)));
  }

  /**
   * The other thumbs are placed from where the gesture found them, so that the 1 typed on the way to 150 does not
   * push them for good. A field stays with its thumb, so it never swaps.
   */
  #place(value: number, from?: readonly number[]): readonly number[] {
    const { slider, index } = this;
    const { gesture } = slider.edit;
    const start = from ?? listOf(gesture?.start ?? null);
    const values = start.length === slider.values.length ? start : slider.values;
    return this.exists ? slider.placed(values, index, value) : [value];
  }
}
