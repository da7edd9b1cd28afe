import type { NumberFormat } from '../core/format.js';
import type { Scale } from '../core/slider/axis.js';
import { ControlElement, controlAttributes, VIEW } from '../dom/control-element.js';
import type { ControlView } from '../dom/control-view.js';
import { defineOptions } from '../dom/element.js';
import type { PadState } from './model.js';
import { type PadValue, type PerAxis, padSchema } from './options.js';
import { PadView } from './view.js';

/**
 * An area in which one thumb sets two values, `[x, y]`, with y upwards.
 *
 * @slot backdrop - Any content, laid under the thumb over exactly the area of travel.
 * @csspart rim - The whole pad, with room for the thumb at its edges.
 * @csspart track - The area of travel.
 * @csspart crosshair - The two lines through the thumb, where there is no backdrop.
 * @csspart thumb - The thumb.
 * @csspart value - The value as text.
 */
export class PadElement extends ControlElement<PadValue, PadState> {
  /** @internal */
  static readonly observedAttributes: readonly string[] = [
    ...controlAttributes,
    ...defineOptions(PadElement.prototype, padSchema.table, (pad) => pad[VIEW].model),
  ];

  /** @internal */
  readonly [VIEW] = new PadView(this) as PadView & ControlView<PadValue>;

  /** The lowest value, at the left and the bottom. */
  declare min: PerAxis<number>;
  /** The highest value, at the right and the top. */
  declare max: PerAxis<number>;
  /** The distance between stops, counted from `min`. `any` or 0 is continuous. */
  declare step: PerAxis<number | 'any'>;
  /** How far an arrow key moves. Null is one step. */
  declare keyStep: PerAxis<number | null>;
  /** How far Page Up, Page Down and Shift+arrow move. Null is a tenth of the axis. */
  declare pageStep: PerAxis<number | null>;
  /** How values are spread along an axis. */
  declare scale: PerAxis<'linear' | 'log' | Scale>;
  /** `circle` keeps the point in a disc. */
  declare shape: 'square' | 'circle';
  /** Lets the wheel move the point while the pad has focus. */
  declare wheel: boolean;
  /** Whether a double click returns to the default. */
  declare doubleClick: 'none' | 'reset';
  /** The accessible names of x and y. */
  declare thumbLabels: readonly string[];
  /** What is spoken as the value while there is none. */
  declare emptyLabel: string;
  /** How a value is shown and spoken. */
  declare format: PerAxis<NumberFormat | null>;
  /** How a value is spoken, where that differs from how it is shown. */
  declare spokenFormat: PerAxis<NumberFormat | null>;
  /** Whether the value is shown above the pad. */
  declare showValue: 'none' | 'text';
  /** A form name for x and one for y, split by a space. */
  declare names: string;
}
