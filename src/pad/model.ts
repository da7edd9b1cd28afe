import { clamp } from '../core/decimal.js';
import type { EditSource } from '../core/edit/edit.js';
import { expected } from '../core/options/read.js';
import type { Axis } from '../core/slider/axis.js';
import { axisFrom } from '../core/slider/limits.js';
import { readSliderValue, type SliderValue } from '../core/slider/options.js';
import { type Line, ThumbModel } from '../core/slider/thumb-model.js';
import type { ControlState, ModelView } from '../core/value-model.js';
import type { Word } from '../core/words.js';
import { type AxisOptions, axisOptions, type PadOptions, type PadValue, padSchema } from './options.js';

/** An immutable snapshot of a pad. */
export interface PadState<V extends SliderValue = PadValue> extends ControlState<V> {
  /** The point's place on each axis, from 0 at `min` to 1 at `max`. It is empty while there is no value. */
  readonly fractions: readonly number[];
  readonly hovered: boolean;
  readonly dragging: boolean;
}

/** A number for x and one for y: values, or their fractions. */
type Pair = readonly number[];

const MIDDLE: Pair = Object.freeze([50, 50]);
/** A point that rounding has put outside the disc is walked back in by this share of the pad at a time. */
const INWARD_STEP = 0.0005;

function radiusOf([x = 0, y = 0]: Pair): number {
  return Math.hypot(x - 0.5, y - 0.5);
}

/** A pad without a view: two axes, and the edit of one point. */
export class PadModel extends ThumbModel<PadOptions, PadState<SliderValue>> {
  #lines = this.#newLines();

  constructor(view: ModelView<SliderValue>) {
    super('dt-pad', padSchema, view, MIDDLE);
  }

  override get thumbCount(): number {
    return 2;
  }

  /** Where the thumb is. One with no value is in the middle, unseen. */
  get place(): Pair {
    return this.#fractionsOf(this.#orMiddle(this.values));
  }

  lineOf(index: number): Line {
    return this.#lines[index ? 1 : 0] as Line;
  }

  wordFor(index: number): Word {
    return index ? 'yAxis' : 'xAxis';
  }

  fit(value: SliderValue | undefined): SliderValue {
    if (value === null) return null;
    const values = this.#orMiddle((value ?? []) as Pair).map((each, index) => this.#axis(index).snap(each));
    return Object.freeze(this.#holds(values) ? values : this.valuesAt(this.#fractionsOf(values)));
  }

  /** The nearest place that is within the pad's shape. */
  confined(place: Pair): Pair {
    if (this.options.shape === 'square') return place.map((fraction) => clamp(fraction, 0, 1));
    const excess = radiusOf(place) / 0.5;
    return excess > 1 ? place.map((fraction) => 0.5 + (fraction - 0.5) / excess) : place;
  }

  valuesAt(place: Pair): Pair {
    return this.#firstHeld(this.confined(place), this.#orMiddle([]));
  }

  moveTo(target: number, source: EditSource): void {
    this.proposeList(this.placed(this.values, this.activeThumb, this.#axis(this.activeThumb).snap(target)), source);
  }

  /** The other axis stays as it is, so in a disc the point stops at the rim. */
  placed(values: Pair, index: number, target: number): Pair {
    const from = this.#orMiddle(values);
    const wanted = from.map((value, each) => (each === index ? target : value));
    if (this.#holds(wanted)) return wanted;
    const place = this.#fractionsOf(wanted);
    const half = Math.sqrt(Math.max(0, 0.25 - ((place[1 - index] as number) - 0.5) ** 2));
    const onRim = place.map((fraction, each) => (each === index ? clamp(fraction, 0.5 - half, 0.5 + half) : fraction));
    return this.#firstHeld(onRim, from);
  }

  reachOf(index: number): readonly [number, number] {
    const { min, max, first, last } = this.#axis(index);
    const [low, high] = [first, last].map((end) => this.placed(this.values, index, end)[index]) as [number, number];
    return [low === first ? min : low, high === last ? max : high];
  }

  protected read(input: unknown): SliderValue {
    const value = readSliderValue(input);
    return value === null || (value as Pair).length === 2 ? value : expected('a pair of numbers, [x, y]');
  }

  protected describe(common: ControlState<SliderValue>): PadState<SliderValue> {
    const { hovered, dragging } = this;
    return { ...common, fractions: Object.freeze(this.#fractionsOf(this.values)), hovered, dragging };
  }

  protected override optionChanged(name: keyof PadOptions): void {
    if (name in axisOptions || name === 'shape') {
      this.#lines = this.#newLines();
      this.edit.refit();
    }
    super.optionChanged(name);
  }

  #newLines(): Line[] {
    const pad = this;
    return (['horizontal', 'vertical'] as const).map((orientation, index) => {
      const own = (): AxisOptions =>
        Object.fromEntries(
          (Object.keys(axisOptions) as (keyof AxisOptions)[]).map((name) => [
            name,
            [pad.options[name]].flat().at(-index),
          ]),
        ) as unknown as AxisOptions;
      return {
        axis: axisFrom(pad, own),
        options: { ...own(), orientation, marks: [], tickLabels: [] },
        attempt: pad.attempt.bind(pad),
        get locale() {
          return pad.locale;
        },
      };
    });
  }

  #axis(index: number): Axis {
    return this.lineOf(index).axis;
  }

  #orMiddle(values: Pair): Pair {
    return values.length ? values : this.#lines.map(({ axis }) => axis.midpoint);
  }

  #fractionsOf(values: Pair): Pair {
    return values.map((value, index) => this.#axis(index).fractionOf(value));
  }

  #holds(values: Pair): boolean {
    return this.options.shape === 'square' || radiusOf(this.#fractionsOf(values)) < 0.5 + 1e-12;
  }

  /** The first values on the way from a place to `refuge` that the shape holds. */
  #firstHeld(place: Pair, refuge: Pair): Pair {
    const goal = this.#fractionsOf(refuge);
    for (let share = 0; share < 1; share += INWARD_STEP) {
      const values = place.map((from, index) => {
        const way = (goal[index] as number) - from;
        return way ? this.#axis(index).valueAt(from + way * share) : (refuge[index] as number);
      });
      if (this.#holds(values)) return values;
    }
    return refuge;
  }
}
