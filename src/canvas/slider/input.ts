import type { WidgetEvent } from '../../core/input/widget-event.js';
import { SliderGestures } from '../../core/slider/gestures.js';
import { locate, type Point } from '../../core/slider/track.js';
import { contains } from '../bounds.js';
import type { SliderView } from './view.js';

/** Passes events to the slider's gestures, and does the part that a browser does for the element: hits and focus. */
export class SliderInput {
  readonly gestures: SliderGestures;
  /** Whether a pointer brought the focus, in which case there is no ring. */
  byPointer = false;
  readonly #view: SliderView;
  /** Where a mouse or a pen is, while it is over the slider. */
  #hover: Point | undefined;

  constructor(view: SliderView) {
    this.#view = view;
    this.gestures = new SliderGestures(view.model);
  }

  get hoveredThumb(): number {
    const { model, layout } = this.#view;
    if (!this.#hover || !model.hovered) return -1;
    const { fraction, length } = locate(layout.track, this.#hover);
    const distances = model.fractions.map((each) => Math.abs(each - fraction) * length);
    const nearest = Math.min(...distances);
    return nearest <= layout.track.thumbRadius ? distances.indexOf(nearest) : -1;
  }

  handle(event: WidgetEvent): boolean {
    const { model, layout } = this.#view;
    if (event.type === 'close') return this.gestures.handle(event, layout.track);
    if (event.handledBy || !model.options.visible) return false;
    if (event.type === 'wheel' && !contains(model.options.bounds, event)) return false;

    const before = this.#appearance();
    const isKey = event.type === 'keydown' || event.type === 'keyup';
    const pass = (): boolean => this.gestures.handle(event, layout.track);
    const consumed = event.isPointer ? this.#pointer(event) : isKey ? this.#key(event) : pass();
    // A move that changes nothing, such as that of a pointer held still, must not cost a frame.
    if (this.#appearance() !== before) model.refresh();
    return consumed;
  }

  /** What a painter is told that does not come from the edit. */
  #appearance(): string {
    const { model, buttons } = this.#view;
    const thumbs = [
      model.hovered,
      model.focused,
      model.activeThumb,
      this.hoveredThumb,
      this.byPointer,
      model.pointerValue,
    ];
    return [...thumbs, buttons.hovered, buttons.pressed, buttons.focused].join();
  }

  #pointer(event: WidgetEvent): boolean {
    const view = this.#view;
    const { model, buttons, layout } = view;
    const { gestures } = this;
    const isInside = contains(model.options.bounds, event);
    const isTouch = event.pointerType === 'touch';
    const isPress = event.type === 'pointerdown';
    const onButton = gestures.pointerId !== event.pointerId && buttons.handle(event, layout);
    if (!isTouch) {
      this.#hover = isInside && event.type !== 'pointercancel' ? { x: event.x, y: event.y } : undefined;
      model.hoverPlace = locate(layout.track, event).fraction;
      model.hovered = Boolean(this.#hover) && !buttons.hovered && !model.disabled;
    }
    if (onButton) {
      this.#focusByPointer();
      return true;
    }
    if (isPress && !isInside) {
      if (!isTouch) view.setFocused(false);
      return false;
    }
    if (isPress && !isTouch && !event.button && !model.disabled) this.#focusByPointer();
    if (isPress && !layout.isOnTrack(event)) return false;

    const wasDragging = model.dragging;
    const consumed = gestures.handle(event, layout.track, isPress ? layout.labelledValueAt(event) : undefined);
    if (!consumed || !isTouch || isPress) return consumed;
    // A finger's move is not taken before its direction is known, so that the host can still let the page scroll.
    if (event.type === 'pointermove' && !model.dragging) return false;
    if (!wasDragging) this.#focusByPointer();
    return true;
  }

  #focusByPointer(): void {
    this.byPointer = true;
    this.#view.buttons.focused = undefined;
    this.#view.model.focused = true;
  }

  #key(event: WidgetEvent): boolean {
    const { model, buttons, layout } = this.#view;
    const isDown = event.type === 'keydown';
    if (buttons.focused && event.key !== 'Escape') {
      const presses = isDown && (event.key === 'Enter' || event.key === ' ');
      if (presses) buttons.run(buttons.focused, 'keyboard');
      return presses;
    }
    if (isDown && !model.dragging && event.key !== 'Shift') this.byPointer = false;
    const consumed = this.gestures.handle(event, layout.track);
    if (consumed && isDown) model.focused = true;
    return consumed;
  }
}
