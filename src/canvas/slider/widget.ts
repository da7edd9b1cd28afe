import { WidgetEvent, type WidgetEventInit } from '../../core/input/widget-event.js';
import type { BindingSource } from '../../core/outbox/binding.js';
import type { SliderState } from '../../core/slider/model.js';
import type { SliderValue } from '../../core/slider/options.js';
import type { Size } from '../bounds.js';
import { type Accessibility, type Context2D, type Environment, PLAIN_ENVIRONMENT, type Widget } from '../widget.js';
import { describeSlider } from './describe.js';
import { type Constraints, type Model, measure } from './layout.js';
import {
  type Dynamic,
  type ModelOptions,
  type SliderWidgetOptions,
  type SliderWidgetProperties,
  widgetSchema,
} from './options.js';
import { SliderView } from './view.js';

const OPTION_NAMES = (Object.keys(widgetSchema.table) as (keyof ModelOptions)[]).filter(
  (name) => name !== 'disabled' && name !== 'required',
);

const INSIDE: unique symbol = Symbol.for('detent.view');

/** Gives the class the types of the properties that its static block makes from the table of options. */
const WithOptions = class {} as new <V>() => SliderWidgetProperties<V>;

/**
 * A slider that is drawn by a painter, on any Canvas 2D context. Each option is also a property.
 *
 * @typeParam V The shape of the value: `number`, a list of numbers, or one of those or null.
 */
export class SliderWidget<V = number> extends WithOptions<V> implements Widget {
  static {
    for (const name of OPTION_NAMES) {
      Object.defineProperty(SliderWidget.prototype, name, {
        configurable: true,
        get(this: SliderWidget): unknown {
          return this.#view.model.options[name];
        },
        set(this: SliderWidget, input: unknown): void {
          this.#view.model.setOption(name, input);
        },
      });
    }
  }

  readonly #view: SliderView = new SliderView();
  #focusable = true;

  /** @internal The inside, under the key that an element's has, for `detent/testing`. */
  get [INSIDE](): SliderView {
    return this.#view;
  }

  constructor(options: SliderWidgetOptions<V> = {}) {
    super();
    const { model } = this.#view;
    const { value, defaultValue, disabled, environment, ...others } = options;
    for (const [name, input] of Object.entries(others)) {
      if (Object.hasOwn(widgetSchema.table, name)) model.setOption(name as keyof ModelOptions, input);
      else model.warn(name, input, 'there is no such option');
    }
    if (environment) this.environment = environment;
    this.disabled = disabled ?? false;
    if (defaultValue !== undefined) model.setDefault(defaultValue);
    if (this.#view.sources.assign('value', value)) return;
    if (defaultValue === undefined) model.setDefault(value);
    else model.write(value);
  }

  /** What the slider shows now. Setting it calls no handler, and replaces a function or source that was set before. */
  get value(): V {
    return this.#current.edit.value as V;
  }

  set value(value: Dynamic<V>) {
    if (!this.#view.sources.assign('value', value)) this.#view.model.write(value);
  }

  /** The value as a list: one number for each thumb. */
  get values(): readonly number[] {
    return this.#current.values;
  }

  set values(values: readonly number[]) {
    this.value = values as V;
  }

  get disabled(): boolean {
    return this.#current.disabled;
  }

  set disabled(disabled: Dynamic<boolean>) {
    if (!this.#view.sources.assign('disabled', disabled)) this.#view.setDisabled(disabled);
  }

  /** The last value handed to the application. */
  get committedValue(): V {
    return this.#current.edit.committed as V;
  }

  /** Whether `value` and `committedValue` differ. */
  get pending(): boolean {
    return this.#current.edit.pending;
  }

  /** What a double click returns to. */
  get defaultValue(): V {
    return this.#view.model.defaultValue as V;
  }

  set defaultValue(value: V) {
    this.#view.model.setDefault(value);
  }

  /** An immutable snapshot. It stays the same object until something changes. */
  get state(): SliderState<V & SliderValue> {
    return this.#current.state as SliderState<V & SliderValue>;
  }

  /** Whether it can take the focus. It cannot while it is disabled or not visible. */
  get focusable(): boolean {
    return this.#focusable && this.visible && !this.disabled;
  }

  set focusable(focusable: boolean) {
    this.#focusable = Boolean(focusable);
    this.#view.render();
  }

  /** Whether it has the focus. A press or a key gives it; losing it commits what only waits for time. */
  get focused(): boolean {
    return this.#view.model.focused;
  }

  set focused(focused: boolean) {
    this.#view.setFocused(Boolean(focused));
  }

  /** Which of its tab stops takes the keys: the thumbs in order, then Discard and Apply while they show. */
  get activeControl(): number {
    const { model, buttons } = this.#view;
    if (!buttons.focused) return model.activeThumb;
    return Math.max(1, model.values.length) + (buttons.focused === 'apply' ? 1 : 0);
  }

  set activeControl(index: number) {
    const { model, buttons, layout } = this.#view;
    if (index === this.activeControl || model.dragging || !Number.isInteger(index)) return;
    buttons.focused = buttons.list(layout)[index - Math.max(1, model.values.length)]?.name;
    if (!buttons.focused) model.activeThumb = index;
    model.edit.end();
    this.#view.input.byPointer = false;
    model.refresh();
  }

  /** The colour scheme, pixel ratio, direction, font and language. A `Surface` sets it. */
  get environment(): Environment {
    return this.#view.environment;
  }

  set environment(environment: Partial<Environment>) {
    this.#view.environment = { ...PLAIN_ENVIRONMENT, ...environment };
  }

  /** The CSS cursor that suits what is under the pointer. */
  get cursor(): string {
    const { model, input } = this.#view;
    if (!model.editable) return '';
    return model.dragging ? 'grabbing' : input.hoveredThumb < 0 ? 'pointer' : 'grab';
  }

  /** Whether it is sure to draw within its bounds: a plain slider at rest, by a built-in painter. */
  get tidy(): boolean {
    return this.draw === SliderWidget.prototype.draw && this.#view.tidy;
  }

  /** The size that it takes in the room offered: all the length, or 200 px if that is unbounded. */
  layout(constraints: Constraints = {}): Size {
    return measure(this.#current, constraints);
  }

  /** Paints it at its `bounds`. It clears nothing, and unless `guarded` leaves the context's state as it was. */
  draw(context: Context2D, guarded = false): void {
    this.#view.pull();
    if (!guarded) context.save();
    try {
      this.#view.draw(context);
    } finally {
      if (!guarded) context.restore();
    }
  }

  /** Takes a `WidgetEvent`, or a posted copy of one. Returns true, and marks the event handled, if it was consumed. */
  handleEvent(event: WidgetEvent | WidgetEventInit): boolean {
    const whole = event instanceof WidgetEvent ? event : new WidgetEvent(event);
    this.#view.pull();
    const consumed = this.#view.input.handle(whole);
    if (consumed) whole.markHandled(this);
    return consumed;
  }

  /** Subscribes to its sources. From now on `invalidate` is called whenever it has to be drawn again. */
  mount(invalidate: () => void): void {
    const view = this.#view;
    view.invalidate = undefined;
    view.model.connect();
    view.invalidate = invalidate;
  }

  /** Unsubscribes, ends any gesture, and commits what only waits for time. */
  unmount(): void {
    const view = this.#view;
    view.invalidate = undefined;
    view.input.gestures.dispose();
    view.model.hovered = false;
    view.model.disconnect();
    view.setFocused(false);
    view.model.refresh();
  }

  /** Ends any gesture, and commits what only waits for time. */
  flush(): void {
    this.#view.model.finish();
  }

  /** Commits the pending value now. */
  apply(): void {
    this.#view.model.apply();
  }

  /** Returns to the committed value. */
  discard(): void {
    this.#view.model.discard('api');
  }

  /** Sends again what the last failure kept or rolled back. */
  retry(): void {
    this.#view.model.retry();
  }

  /** Moves the active thumb up by `count` steps, and calls no handler. */
  stepUp(count = 1): void {
    this.#current.stepBy(count, 1);
  }

  /** Moves the active thumb down by `count` steps, and calls no handler. */
  stepDown(count = 1): void {
    this.#current.stepBy(count, -1);
  }

  /** Calls `listener` with `state`, at once and after every change. Returns a function that unsubscribes. */
  subscribe(listener: (state: SliderState<V & SliderValue>) => void): () => void {
    const view = this.#view;
    const tell = (state: SliderState): void => view.telling(() => listener(state as SliderState<V & SliderValue>));
    // What is no function is passed on as it is, for the model to warn of.
    return this.#current.subscribe(typeof listener === 'function' ? tell : listener);
  }

  /** Ties the value, or `disabled`, to a signal, a store or a getter. Returns a function that unties it. */
  bind(source: BindingSource<V>, property?: 'value'): () => void;
  bind(source: BindingSource<boolean>, property: 'disabled'): () => void;
  /** Ties each thumb to a source of its own. */
  bind(sources: readonly BindingSource<number>[]): () => void;
  bind(source: unknown, property: 'value' | 'disabled' = 'value'): () => void {
    return this.#view.sources.tie(property, source as BindingSource<unknown>, false);
  }

  /** What a host puts in the accessibility tree. */
  describe(): Accessibility {
    return describeSlider(this.#view);
  }

  /** Assistive technology sets a thumb to `value`, or presses a button. */
  activate(index: number, value?: number): void {
    const { buttons, input, layout } = this.#view;
    const model = this.#current;
    const button = buttons.list(layout)[index - Math.max(1, model.values.length)];
    if (button) buttons.run(button.name, 'assistive');
    if (button || model.dragging || !Number.isFinite(value) || value === model.values[index]) return;
    model.activeThumb = index;
    input.gestures.adjust(value as number);
  }

  get #current(): Model {
    return this.#view.pull();
  }
}
