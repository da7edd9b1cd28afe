import type { NumberFormat } from '../core/format.js';
import type { Scale } from '../core/slider/axis.js';
import type { SliderState } from '../core/slider/model.js';
import type { Mark } from '../core/slider/options.js';
import { ControlElement, controlAttributes, VIEW } from '../dom/control-element.js';
import type { ControlView } from '../dom/control-view.js';
import { defineOptions } from '../dom/element.js';
import { type DialOptions, type DialValue, dialOptions } from './options.js';
import { DialView } from './view.js';

/** An immutable snapshot of a dial. */
export type DialState = Omit<SliderState<DialValue>, 'pointerValue'>;

/**
 * A knob on an arc, which shows every movement at once and commits by a policy.
 *
 * @csspart track - The whole arc.
 * @csspart fill - The stretch of the arc that shows the value.
 * @csspart knob - The disc inside the arc.
 * @csspart thumb - The pointer on the knob.
 * @csspart tick - Each tick.
 * @csspart minor-tick - Each minor tick, which is a `tick` too.
 * @csspart mark - Each mark.
 * @csspart mark-label - The label of a mark or of a named step.
 * @csspart value - The value as text.
 */
export class DialElement extends ControlElement<DialValue, DialState> {
  /** @internal */
  static readonly observedAttributes: readonly string[] = [
    ...controlAttributes,
    ...defineOptions<DialElement, DialOptions>(DialElement.prototype, dialOptions, (dial) => dial[VIEW].model),
  ];

  /** @internal */
  readonly [VIEW] = new DialView(this) as DialView & ControlView<DialValue>;

  /** The lowest value. */
  declare min: number;
  /** The highest value. With `wrap`, it is the same as `min`. */
  declare max: number;
  /** The distance between stops, counted from `min`. `any` or 0 is continuous. */
  declare step: number | 'any';
  /** How far an arrow key moves. Null is one step. */
  declare keyStep: number | null;
  /** How far Page Up, Page Down and Shift+arrow move. Null is a tenth of the arc. */
  declare pageStep: number | null;
  /** How values are spread along the arc. */
  declare scale: 'linear' | 'log' | Scale;
  /** Where the fill starts. */
  declare origin: 'start' | 'center' | 'end' | number;
  /** Whether a drag up or to the right raises the value, or the thumb follows the pointer's angle. */
  declare drag: 'straight' | 'circular';
  /** The angle of the arc, in degrees. */
  declare sweep: number;
  /** Makes it a full circle from the top, whose `max` is its `min`. */
  declare wrap: boolean;
  /** Lets the wheel step the dial while it has focus. */
  declare wheel: boolean;
  /** Whether a double click returns to the default. */
  declare doubleClick: 'none' | 'reset';
  /** When ticks are shown. `active` is during a gesture. */
  declare ticks: 'never' | 'always' | 'active';
  /** Names for the steps in order. They are shown around the arc and spoken as the value. */
  declare tickLabels: readonly string[];
  /** Places to mark on the arc. `<option>` children set them too. */
  declare marks: readonly Mark[];
  /** Whether marks are the only stops, or catch a drag that comes near. */
  declare snap: 'none' | 'marks' | 'magnetic';
  /** What is spoken as the value while there is none. */
  declare emptyLabel: string;
  /** How the value is shown and spoken. */
  declare format: NumberFormat | null;
  /** How the value is spoken, where that differs from how it is shown. */
  declare spokenFormat: NumberFormat | null;
  /** Whether the value is shown under the dial. */
  declare showValue: 'text' | 'none';

  /** The value. As on a native input, it is NaN when there is none. */
  get valueAsNumber(): number {
    return this.value ?? Number.NaN;
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  /** Turns it up by `count` steps, with no event. */
  stepUp(count = 1): void {
    this[VIEW].model.stepBy(count, 1);
  }

  /** Turns it down by `count` steps, with no event. */
  stepDown(count = 1): void {
    this[VIEW].model.stepBy(count, -1);
  }
}
