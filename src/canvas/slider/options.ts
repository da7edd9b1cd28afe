import type { EditDetail } from '../../core/edit/edit.js';
import { functionOption, type OptionSchema, optionSchema } from '../../core/options/options.js';
import { expected, readSize, readText } from '../../core/options/read.js';
import type { BindingSource } from '../../core/outbox/binding.js';
import type { Save } from '../../core/outbox/saves.js';
import { type Mark, type SliderOptions, type SliderValue, sliderOptions } from '../../core/slider/options.js';
import type { SaveErrorDetail } from '../../core/value-model.js';
import { type Bounds, NO_BOUNDS, readBounds } from '../bounds.js';
import { COLOR_NAMES, type Painter, type SliderColors } from '../painter.js';
import { defaultPainter } from '../painters/default.js';
import type { Environment } from '../widget.js';

export interface Padding {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** A constant, a function that is read at every draw, or a binding source. */
export type Dynamic<T> = T | (() => T) | BindingSource<T>;

type Handler<V, Detail = EditDetail<V>> = ((value: V, detail: Detail) => void) | null;

/** The options that are also plain properties of the widget. */
export interface SliderWidgetProperties<V> extends Omit<SliderOptions, 'constrain' | 'save' | 'disabled' | 'required'> {
  painter: Painter;
  colors: SliderColors;
  /** Room that is left empty inside the bounds: one size, or one for any of the sides. */
  padding: number | Partial<Padding>;
  bounds: Bounds;
  visible: boolean;
  /** Limits an edit while it happens: gets the value that the user asks for, and returns the one to show. */
  constrain: ((value: V) => V) | null;
  /** Runs after each commit. With `record` set, it also gets a `SaveContext`. */
  save: Save<V> | null;
  /** The user changed what is shown, or a discard, cancel or rollback put it back. */
  onInput: Handler<V>;
  /** A value was committed. */
  onChange: Handler<V>;
  onEditStart: Handler<V>;
  onEditEnd: Handler<V>;
  /** A pending value was dropped. */
  onDiscard: Handler<V>;
  /** A save failed, and `detail.error` says why. */
  onSaveError: Handler<V, SaveErrorDetail<V>>;
}

/** What `new SliderWidget` takes. */
export interface SliderWidgetOptions<V = number> extends Partial<Omit<SliderWidgetProperties<V>, 'marks' | 'ticks'>> {
  value?: Dynamic<V>;
  /** What a double click returns to. If left out, it is `value` where that is a constant. */
  defaultValue?: NoInfer<V>;
  disabled?: Dynamic<boolean>;
  marks?: readonly (Mark | number)[];
  ticks?: SliderOptions['ticks'] | boolean;
  environment?: Partial<Environment>;
}

/** The options as the model holds them. */
export interface ModelOptions extends SliderOptions, Omit<SliderWidgetProperties<SliderValue>, keyof SliderOptions> {
  padding: Padding;
}

const SIDES = ['top', 'right', 'bottom', 'left'] as const;

function readPainter(input: unknown): Painter {
  const { paintSlider, metrics } = input as Partial<Painter>;
  if (typeof paintSlider !== 'function') expected('an object with metrics and paintSlider()');
  for (const size of [metrics?.thumbRadius, metrics?.drawnRadius, metrics?.inset, metrics?.thickness]) {
    if (size !== undefined && !(Number.isFinite(size) && size >= 0)) expected('metrics that are numbers of 0 or more');
  }
  return input as Painter;
}

function readRecord<T>(input: unknown, names: readonly string[], read: (item: unknown) => T): Record<string, T> {
  const entries = Object.entries(input as object).filter(([, item]) => item != null);
  if (typeof input !== 'object' || entries.some(([name]) => !names.includes(name))) {
    expected(`an object with any of ${names.join(', ')}`);
  }
  return Object.freeze(Object.fromEntries(entries.map(([name, item]) => [name, read(item)])));
}

/** A context ignores what it cannot parse and paints with its last colour, so that is caught here where possible. */
function readColor(input: unknown): string {
  const color = readText(input);
  const isUsable = !color.includes('var(') && (globalThis.CSS?.supports?.('color', color) ?? true);
  return isUsable ? color : expected('CSS colours, without var()');
}

function readPadding(input: unknown): Padding {
  const all = typeof input === 'object' ? 0 : readSize(input);
  const sides = typeof input === 'object' ? readRecord(input, SIDES, readSize) : {};
  return Object.freeze({ top: all, right: all, bottom: all, left: all, ...sides });
}

export const widgetSchema: OptionSchema<ModelOptions> = optionSchema<ModelOptions>({
  ...sliderOptions,
  painter: [readPainter, defaultPainter],
  colors: [(input) => readRecord(input, COLOR_NAMES, readColor), Object.freeze({})],
  padding: [readPadding, readPadding(0)],
  bounds: [readBounds, NO_BOUNDS],
  visible: [Boolean, true],
  onInput: functionOption,
  onChange: functionOption,
  onEditStart: functionOption,
  onEditEnd: functionOption,
  onDiscard: functionOption,
  onSaveError: functionOption,
});
