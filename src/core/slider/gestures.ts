import type { EditSource } from '../edit/edit.js';
import type { WidgetEvent } from '../input/widget-event.js';
import type { Timer } from '../timer.js';
import { type Drag, TOUCH_SLOP } from './drag.js';
import { assistiveTarget, isSliderKey, keyTarget } from './keys.js';
import type { SliderModel } from './model.js';
import type { ThumbModel } from './thumb-model.js';
import type { Track } from './track.js';
import { TrackDrag } from './track-drag.js';

const WHEEL_REST_MS = 200;
const DOUBLE_CLICK_MS = 400;

/** Turns input into edits of a control with thumbs. What a drag does is up to each kind. */
export abstract class ThumbGestures<M extends ThumbModel = ThumbModel> {
  protected readonly model: M;
  #drag: Drag | undefined;
  #lastClick: WidgetEvent | undefined;
  #heldKey: string | undefined;
  #wheelTimer: Timer;
  /** The part of a notch that a touchpad has turned, short of a step. */
  #wheelRemainder = 0;

  constructor(model: M) {
    this.model = model;
  }

  protected abstract grab(press: WidgetEvent, track: Track, aim?: number): Drag;

  /** The pointer that the slider is following or waiting on, if any. */
  get pointerId(): number | undefined {
    // Escape, a reset, removal and disabling all end the edit's gesture, and the drag goes with it.
    if (this.#drag?.started ? !this.model.dragging : !this.model.editable) this.#drag = undefined;
    return this.#drag?.press.pointerId;
  }

  /**
   * Returns whether the event was consumed. A press is passed on only if it hit the slider.
   * @param aim The value of the mark's label or the tooltip that a press hit.
   */
  handle(event: WidgetEvent, track: Track, aim?: number): boolean {
    const { model } = this;
    if (event.type === 'close') model.close();
    if (event.type === 'keydown' && event.key === 'Escape') return !model.disabled && model.escape();
    if (!model.editable) return false;
    if (event.type === 'pointerdown') return this.#press(event, track, aim);
    if (event.isPointer) return event.pointerId === this.pointerId && this.#follow(this.#drag as Drag, event, track);
    if (event.type === 'keydown') return this.#keyDown(event, track);
    if (event.type === 'keyup' && event.key === this.#heldKey) return this.#end('keyboard');
    return event.type === 'wheel' && this.#wheel(event);
  }

  /** Assistive technology sets the active thumb. */
  adjust(asked: number, isExact = false): void {
    const { model } = this;
    if (!model.editable || !this.#begin('assistive')) return;
    model.moveTo(isExact ? asked : assistiveTarget(model, asked), 'assistive');
    this.#end('assistive');
  }

  /** Focus has left. A drag goes on, since a finger on another slider may be what took it. */
  blur(): void {
    if (!this.model.dragging) this.model.edit.end();
    this.#stopWheel();
  }

  /** Forgets the input in progress, when the view is taken away. */
  dispose(): void {
    this.#drag = undefined;
    this.#stopWheel();
  }

  #press(event: WidgetEvent, track: Track, aim?: number): boolean {
    const { model } = this;
    if (event.button) return false;
    if (this.pointerId !== undefined && this.pointerId !== event.pointerId) return true;
    // One gesture at a time: a press ends a held key, or a drag whose release never came.
    model.edit.end();
    this.#drag = undefined;
    if (this.#isDoubleClick(event)) {
      model.edit.begin('pointer');
      model.propose(model.defaultValue, 'pointer');
      return this.#end('pointer');
    }
    const drag = this.grab(event, track, aim);
    if (!drag.grips) return false;
    this.#drag = drag;
    model.following = false;
    if (!drag.waits) drag.start();
    return true;
  }

  #isDoubleClick(event: WidgetEvent): boolean {
    const last = this.#lastClick;
    const isDouble =
      last !== undefined &&
      event.time - last.time < DOUBLE_CLICK_MS &&
      Math.hypot(event.x - last.x, event.y - last.y) < 2 * TOUCH_SLOP;
    this.#lastClick = this.model.options.doubleClick === 'reset' && !isDouble ? event : undefined;
    return isDouble;
  }

  #follow(drag: Drag, event: WidgetEvent, track: Track): boolean {
    const { model } = this;
    const direction = drag.direction(event, track);
    const isRelease = event.type === 'pointerup';
    if (direction) this.#lastClick = undefined;
    if (event.type === 'pointercancel' || (!drag.started && direction === 'across')) {
      this.#drag = undefined;
      model.following = false;
      if (drag.started) model.edit.cancel();
      return drag.started;
    }
    if (!drag.started) {
      if (!direction && !isRelease) return true;
      drag.start();
    }
    // A tap is where the finger came down, however it rolled.
    const isTap = event.pointerType === 'touch' && !drag.moved && !direction;
    if (model.dragging && !isTap) drag.move(event, track);
    if (isRelease) {
      if (model.dragging) drag.release();
      this.#drag = undefined;
      model.following = false;
      this.#end('pointer');
    }
    return true;
  }

  #keyDown(event: WidgetEvent, track: Track): boolean {
    const { model } = this;
    if (event.key === 'Enter') {
      const confirms = model.awaitsUser;
      model.finish();
      if (confirms) model.confirm();
      return confirms;
    }
    if (!isSliderKey(event)) return false;
    this.#heldKey = event.key;
    if (this.#begin('keyboard')) model.moveTo(keyTarget(model, event, track), 'keyboard');
    return true;
  }

  #wheel(event: WidgetEvent): boolean {
    const { model } = this;
    const notches = Math.abs(event.wheelX) > Math.abs(event.wheelY) ? event.wheelX : -event.wheelY;
    if (!model.options.wheel || !model.focused || event.ctrl || !notches) return false;
    const isFirst = model.edit.gesture?.source !== 'wheel';
    if (!this.#begin('wheel')) return true;
    // Mice differ in what they call a notch, so the first turn and every large one count in whole steps.
    const isWhole = isFirst || Math.abs(notches) >= 1;
    const turned = isWhole
      ? Math.sign(notches) * Math.max(1, Math.round(Math.abs(notches)))
      : this.#wheelRemainder + notches;
    const steps = Math.trunc(turned);
    const value = model.values[model.activeThumb];
    const { axis } = model.lineOf(model.activeThumb);
    this.#stopWheel();
    this.#wheelRemainder = turned - steps;
    this.#wheelTimer = setTimeout(() => this.#end('wheel'), WHEEL_REST_MS);
    if (steps) model.moveTo(value === undefined ? axis.midpoint : axis.stepFrom(value, steps), 'wheel');
    return true;
  }

  #stopWheel(): void {
    clearTimeout(this.#wheelTimer);
  }

  /** Begins or continues a gesture of this source. Returns false if a drag has the slider. */
  #begin(source: EditSource): boolean {
    const { edit } = this.model;
    if (this.model.dragging) return false;
    if (edit.gesture?.source !== source) edit.end();
    edit.begin(source);
    return edit.gesture?.source === source;
  }

  #end(source: EditSource): boolean {
    const { edit } = this.model;
    const isCurrent = edit.gesture?.source === source;
    if (isCurrent) edit.end();
    return isCurrent;
  }
}

/** The gestures of a slider. The element and the canvas widget both feed them. */
export class SliderGestures extends ThumbGestures<SliderModel> {
  protected grab(press: WidgetEvent, track: Track, aim?: number): Drag {
    return new TrackDrag(this.model, track, press, aim);
  }
}
