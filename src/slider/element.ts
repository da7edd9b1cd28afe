import type { NumberFormat } from '../core/format.js';
import type { Scale } from '../core/slider/axis.js';
import type { SliderState } from '../core/slider/model.js';
import type { Mark, SliderValue } from '../core/slider/options.js';
import { ControlElement, controlAttributes, VIEW } from '../dom/control-element.js';
import { defineOptions } from '../dom/element.js';
import { sliderSchema } from './options.js';
import { SliderView } from './view.js';
import type { Zone } from './zones.js';

/**
 * A slider with one thumb or many, which shows every movement at once and commits by a policy.
 *
 * @slot start - Text or an icon at the `min` end.
 * @slot end - Text or an icon at the `max` end.
 * @slot backdrop - Any content, laid above the track over exactly the thumbs' travel.
 * @slot preview - Shown at a hovering pointer.
 * @csspart track - The whole track.
 * @csspart fill - The stretch of the track that shows the value.
 * @csspart zone - Each zone.
 * @csspart thumb - Each thumb.
 * @csspart tick - Each tick.
 * @csspart minor-tick - Each minor tick, which is a `tick` too.
 * @csspart mark - Each mark.
 * @csspart mark-label - The label of a mark or of a named step.
 * @csspart tooltip - Each tooltip.
 * @csspart value - The value as text.
 * @cssstate range - There are two thumbs or more.
 */
export class SliderElement extends ControlElement<SliderValue, SliderState> {
  /** @internal */
  static readonly observedAttributes: readonly string[] = [
    ...controlAttributes,
    ...defineOptions(SliderElement.prototype, sliderSchema.table, (slider) => slider[VIEW].model),
  ];

  /** @internal */
  readonly [VIEW]: SliderView = new SliderView(this);

  /** The lowest value. */
  declare min: number;
  /** The highest value. */
  declare max: number;
  /** The distance between stops, counted from `min`. `any` or 0 is continuous. */
  declare step: number | 'any';
  /** How far an arrow key moves. Null is one step. */
  declare keyStep: number | null;
  /** How far Page Up, Page Down and Shift+arrow move. Null is a tenth of the track. */
  declare pageStep: number | null;
  /** How values are spread along the track. */
  declare scale: 'linear' | 'log' | Scale;
  /** What happens when thumbs meet. */
  declare collision: 'stop' | 'push' | 'swap';
  /** The least distance between thumbs. */
  declare minGap: number;
  /** Where one thumb's fill starts. */
  declare origin: 'start' | 'center' | 'end' | number;
  /** A vertical slider has `min` at the bottom. */
  declare orientation: 'horizontal' | 'vertical';
  /** Puts `min` at the other end. */
  declare inverted: boolean;
  /** Whether a press on the track sends the nearest thumb there. */
  declare trackPress: 'jump' | 'none';
  /** Lets the fill between thumbs be dragged whole. */
  declare dragRange: boolean;
  /** Lets the wheel step the slider while it has focus. */
  declare wheel: boolean;
  /** Whether a double click returns to the default. */
  declare doubleClick: 'none' | 'reset';
  /** When ticks are shown. `active` is during a gesture. */
  declare ticks: 'never' | 'always' | 'active';
  /** Names for the steps in order. They are shown under the track and spoken as the value. */
  declare tickLabels: readonly string[];
  /** Places to mark on the track. `<option>` children set them too. */
  declare marks: readonly Mark[];
  /** Stretches to draw on the track, such as chapters or a buffer. At most 1,000. */
  declare zones: readonly Zone[];
  /** Whether marks are the only stops, or catch a pointer that comes near. */
  declare snap: 'none' | 'marks' | 'magnetic';
  /** The accessible name of each thumb. */
  declare thumbLabels: readonly string[];
  /** What is spoken as the value while there is none. */
  declare emptyLabel: string;
  /** How the value is shown and spoken. */
  declare format: NumberFormat | null;
  /** How the value is spoken, where that differs from how it is shown. */
  declare spokenFormat: NumberFormat | null;
  /** Whether the value is shown, and where. */
  declare showValue: 'none' | 'text' | 'tooltip';
  /** When the thumbs are drawn. */
  declare thumbVisibility: 'always' | 'hover' | 'hidden';
  /** A form name for each thumb, split by spaces. */
  declare names: string;
  /** The name of a look that has been imported or defined. */
  declare look: string;
  /** In the `compact` and `prominent` looks, where the slots `start` and `end` lie. */
  declare ends: 'outside' | 'inside';
  /** In the `prominent` look, adds a background from the lower colour to the upper. */
  declare gradient: boolean;

  /** The value as a list: one number for each thumb. */
  get values(): readonly number[] {
    return this[VIEW].model.values;
  }

  set values(values: readonly number[]) {
    this.value = values;
  }

  /** The first thumb's value. As on a native input, it is NaN when there is none. */
  get valueAsNumber(): number {
    return this.values[0] ?? Number.NaN;
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  /** Moves the active thumb up by `count` steps, with no event. */
  stepUp(count = 1): void {
    this[VIEW].model.stepBy(count, 1);
  }

  /** Moves the active thumb down by `count` steps, with no event. */
  stepDown(count = 1): void {
    this[VIEW].model.stepBy(count, -1);
  }

  /** Each thumb's centre, in pixels from the element's top left corner. It reads layout. */
  thumbOffsets(): { x: number; y: number }[] {
    return this[VIEW].thumbOffsets();
  }
}
