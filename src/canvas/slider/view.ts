import type { EditDetail, EditEventType } from '../../core/edit/edit.js';
import { News } from '../../core/edit/news.js';
import { SliderModel } from '../../core/slider/model.js';
import type { SliderValue } from '../../core/slider/options.js';
import { toList } from '../../core/slider/thumb-model.js';
import { fillBetween } from '../../core/slider/track.js';
import type { ModelView, SaveErrorDetail } from '../../core/value-model.js';
import type { Action, SliderPaintState } from '../painter.js';
import { builtInPainters } from '../painters/create.js';
import { reporting } from '../report.js';
import { type Context2D, type Environment, PLAIN_ENVIRONMENT } from '../widget.js';
import { ConfirmButtons } from './confirm-buttons.js';
import { Glide } from './glide.js';
import { SliderInput } from './input.js';
import { Layout, type Model } from './layout.js';
import { widgetSchema } from './options.js';
import { Sources } from './sources.js';
import { fontOf } from './text.js';

const HANDLERS = {
  input: 'onInput',
  change: 'onChange',
  editstart: 'onEditStart',
  editend: 'onEditEnd',
  discard: 'onDiscard',
  saveerror: 'onSaveError',
} as const;

const NONE = Object.freeze([]);

/** The inside of a `SliderWidget`. */
export class SliderView implements ModelView<SliderValue> {
  readonly model: Model = new SliderModel('SliderWidget', widgetSchema, this);
  readonly buttons: ConfirmButtons = new ConfirmButtons(this.model);
  readonly input: SliderInput = new SliderInput(this);
  readonly sources: Sources = new Sources(this.model);
  readonly news: News = new News();
  /** Asks the host for a frame. There is one only while the widget is mounted. */
  invalidate: (() => void) | undefined;
  #environment: Environment = PLAIN_ENVIRONMENT;
  #layout: Layout | undefined;
  #glide: Glide | undefined;
  #pulling = false;
  #telling = 0;

  get layout(): Layout {
    if (this.#layout?.thumbCount !== this.model.values.length) this.#layout = new Layout(this.model, this.#environment);
    return this.#layout;
  }

  /** A worker has no page, and hears of its end by a `close` event. */
  get page(): Window | undefined {
    return globalThis.document?.defaultView ?? undefined;
  }

  get environment(): Environment {
    return this.#environment;
  }

  set environment(environment: Environment) {
    this.#environment = environment;
    this.model.locale = environment.locale;
    this.render('environment');
  }

  render(option?: string): void {
    if (option !== undefined) this.#layout = undefined;
    // When the buttons go, their focus returns to the thumb.
    if (this.buttons.focused && !this.buttons.open) this.buttons.focused = undefined;
    if (!this.model.options.visible && this.model.edit.gesture) this.model.edit.interrupt();
    if (!this.#pulling) this.invalidate?.();
  }

  /** Reads the sources that would not tell of a change. That asks for no frame, or drawing would never end. */
  pull(): Model {
    const { model } = this;
    if (this.#pulling || this.#telling || !this.sources.arePolled(Boolean(this.invalidate))) return model;
    this.#pulling = true;
    model.attempt('value or disabled', 'its source', () => model.pull());
    this.#pulling = false;
    return model;
  }

  /** Runs a listener. Sources are not read meanwhile, since they may not have the value that it is told of yet. */
  telling(listener: () => void): void {
    this.#telling++;
    reporting(listener);
    this.#telling--;
  }

  emit(type: EditEventType | 'saveerror', detail: EditDetail<SliderValue>): void {
    const { axis, options } = this.model;
    this.news.hear(type);
    if (type === 'input') this.#glide = undefined;
    if (type === 'discard' && this.#environment.motion) {
      this.#glide = new Glide(toList(detail.previous).map((value) => axis.fractionOf(value)));
    }
    this.telling(() => {
      const result: unknown = options[HANDLERS[type]]?.(detail.value, detail as SaveErrorDetail<SliderValue>);
      this.model.madeSender?.awaitAnswer(result);
    });
  }

  setDisabled(disabled: unknown): void {
    this.model.setOption('disabled', disabled);
  }

  setFocused(focused: boolean): void {
    const { model, input } = this;
    if (focused === model.focused) return;
    model.focused = focused;
    if (!focused) {
      input.byPointer = false;
      this.buttons.focused = undefined;
      input.gestures.blur();
      if (!model.dragging) model.finish();
    }
    model.refresh();
  }

  get tidy(): boolean {
    const { hovered, focused, dragging, options } = this.model;
    const confirms = this.model.confirms || this.buttons.open;
    return (
      !hovered && !focused && !dragging && !confirms && builtInPainters.has(options.painter) && this.layout.isPlain
    );
  }

  draw(context: Context2D): void {
    const { visible, painter } = this.model.options;
    if (!visible) return;
    painter.paintSlider(context, this.#paintState());
    if (this.#glide) this.invalidate?.();
  }

  /** It is not made from `model.state`, whose copying and comparing would cost more than the painting. */
  #paintState(): SliderPaintState {
    const { model, layout, input } = this;
    const { options, axis, edit, origin, hovered, dragging, focused, disabled } = model;
    const settled = model.fractions;
    const gliding = this.#glide?.towards(settled);
    const fractions = gliding ?? settled;
    const isInUse = hovered || focused || dragging;
    if (!gliding) this.#glide = undefined;
    return {
      values: model.values,
      fractions,
      min: axis.min,
      max: axis.max,
      origin,
      hovered,
      dragging,
      focused,
      activeThumb: model.activeThumb,
      disabled,
      pending: edit.pending,
      bounds: layout.box,
      orientation: options.orientation,
      marks: layout.marks,
      colors: options.colors,
      track: layout.track,
      thickness: layout.thickness,
      fill: fillBetween(fractions, origin),
      ticks: options.ticks === 'active' && !edit.gesture ? NONE : layout.ticks,
      captions: layout.captions(fractions),
      actions: this.buttons.open ? this.#actions() : NONE,
      hoveredThumb: input.hoveredThumb,
      focusVisible: focused && !disabled && !input.byPointer && !this.buttons.focused,
      thumbsVisible: options.thumbVisibility === 'always' || (options.thumbVisibility === 'hover' && isInUse),
      saving: model.saving,
      failed: model.failed,
      environment: this.#environment,
    };
  }

  #actions(): Action[] {
    const { hovered, pressed, focused } = this.buttons;
    const font = fontOf('action', this.#environment.fontFamily);
    return this.buttons.list(this.layout).map(({ name, label, bounds, floats }) => ({
      name,
      label,
      font,
      bounds,
      floats,
      hovered: name === hovered,
      pressed: name === pressed && name === hovered,
      focused: name === focused,
    }));
  }
}
