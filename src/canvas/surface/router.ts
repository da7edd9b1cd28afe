import type { WidgetEvent } from '../../core/input/widget-event.js';
import type { Timer } from '../../core/timer.js';
import { contains } from '../bounds.js';
import { reporting } from '../report.js';
import type { Widget } from '../widget.js';
import type { Mirror } from './mirror.js';
import type { Scene } from './scene.js';

/** How often the move of a pointer that is held still is repeated. */
const REPEAT_MS = 50;
const NOWHERE = { x: -Infinity, y: -Infinity };

/** A pointer that is down. */
interface Press {
  last: WidgetEvent;
  /** The widget that consumed the press, and so gets all that follows. */
  captor: Widget | undefined;
  /** The widget that a finger will focus, once it turns out not to be scrolling the page. */
  toFocus: Widget | undefined;
  /** Whether a widget has consumed one of its moves. */
  claimed: boolean;
  timer: Timer;
}

/** Decides which widgets get an event: by place from the top down, by capture, or by focus. */
export class Router {
  /** Whether the last press was on a widget that takes the focus. */
  pressTookFocus = false;
  readonly #scene: Scene;
  readonly #mirror: Mirror;
  readonly #dispatch: (event: WidgetEvent) => void;
  readonly #presses = new Map<number, Press>();
  /** The widgets that have seen the mouse over them, and have to be told when it has gone. */
  #hovered: readonly Widget[] = [];

  /** @param dispatch Takes the events that the router makes itself. */
  constructor(scene: Scene, mirror: Mirror, dispatch: (event: WidgetEvent) => void) {
    this.#scene = scene;
    this.#mirror = mirror;
    this.#dispatch = dispatch;
  }

  /** Whether a finger is driving a widget, so that the page must not scroll. */
  get isTouchClaimed(): boolean {
    return [...this.#presses.values()].some(({ claimed, last }) => claimed && last.pointerType !== 'mouse');
  }

  /** The widgets that an event is for, from the top down. */
  targetsOf(event: WidgetEvent): Widget[] {
    const { type } = event;
    if (type === 'close') return this.#scene.widgets.reverse();
    if (type === 'keydown' || type === 'keyup') {
      // Escape must reach a drag, even one that does not have the focus.
      const captors = event.key === 'Escape' ? [...this.#presses.values()].map(({ captor }) => captor) : [];
      return [...new Set([this.#mirror.focused, ...captors])].filter((widget) => widget !== undefined);
    }
    const captor = event.isPointer && type !== 'pointerdown' && this.#presses.get(event.pointerId)?.captor;
    return captor ? [captor] : this.under(event);
  }

  under(event: WidgetEvent): Widget[] {
    return this.#scene.widgets.filter(({ visible, bounds }) => visible !== false && contains(bounds, event)).reverse();
  }

  route(event: WidgetEvent): void {
    if (event.type === 'pointerdown') this.release(event.pointerId, 'pointerup');
    const reached: Widget[] = [];
    for (const widget of this.targetsOf(event)) {
      // Every widget has to hear that the page is going, whoever has handled it.
      if (event.handledBy && event.type !== 'close') break;
      if (!this.#scene.has(widget)) continue;
      reached.push(widget);
      if (reporting(() => widget.handleEvent(event)) && !event.handledBy) event.markHandled(widget);
    }
    if (event.isPointer) this.#track(event, reached);
    const { focused } = this.#mirror;
    if (focused && event.handledBy && reached.includes(focused)) this.#mirror.update(focused);
  }

  /** Ends a press whose release will not come. */
  release(pointerId: number, type: 'pointerup' | 'pointercancel'): void {
    const last = this.#presses.get(pointerId)?.last;
    if (last) this.#dispatch(repeat(last, { type, buttons: 0, pressTimes: {} }));
  }

  /** Tells the widgets that the mouse was over, other than `still`, that it is no longer. */
  unhover(event: WidgetEvent, still: readonly Widget[] = []): void {
    const left = this.#hovered.filter((widget) => !still.includes(widget));
    this.#hovered = still;
    for (const widget of left) {
      const place = contains(widget.bounds, event) ? NOWHERE : {};
      reporting(() => widget.handleEvent(event.clone({ ...place, type: 'pointermove', handledBy: null })));
    }
  }

  /** Lets go of a widget that has been removed, or with none, of everything. */
  forget(widget?: Widget): void {
    this.#hovered = widget ? this.#hovered.filter((each) => each !== widget) : [];
    for (const [pointerId, press] of this.#presses) {
      if (widget && press.captor !== widget) continue;
      clearTimeout(press.timer);
      this.#presses.delete(pointerId);
    }
  }

  #track(event: WidgetEvent, reached: readonly Widget[]): void {
    const { type, pointerId } = event;
    const isTouch = event.pointerType === 'touch';
    const present = reached.filter((widget) => this.#scene.has(widget));
    if (!isTouch) this.unhover(event, present);
    if (type === 'pointerdown') {
      const captor = event.handledBy ? present.at(-1) : undefined;
      const toFocus = event.button ? undefined : present.find((widget) => widget.focusable);
      this.pressTookFocus = toFocus !== undefined;
      this.#presses.set(pointerId, { last: event, captor, toFocus, claimed: false, timer: undefined });
    }
    const press = this.#presses.get(pointerId);
    if (!press) return;
    clearTimeout(press.timer);
    press.last = event;
    press.claimed ||= type === 'pointermove' && Boolean(event.handledBy) && !event.simulated;
    if (type === 'pointerup' || type === 'pointercancel') this.#presses.delete(pointerId);
    else press.timer = setTimeout(() => this.#dispatch(repeat(event, { type: 'pointermove' })), REPEAT_MS);

    const { toFocus } = press;
    if (!toFocus || (isTouch && !press.claimed && !(type === 'pointerup' && event.handledBy))) return;
    press.toFocus = undefined;
    if (this.#scene.has(toFocus)) this.#mirror.focus(toFocus);
  }
}

function repeat(event: WidgetEvent, overrides: Partial<WidgetEvent>): WidgetEvent {
  return event.clone({ ...overrides, time: performance.now(), simulated: true, handledBy: null, inspected: null });
}
