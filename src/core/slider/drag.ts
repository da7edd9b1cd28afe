import type { WidgetEvent } from '../input/widget-event.js';
import type { ThumbModel } from './thumb-model.js';
import type { Point, Track } from './track.js';

/** How many pixels a finger must move before its direction is known. */
export const TOUCH_SLOP = 6;
/** The share of a pointer's move that counts while Shift is down. */
export const FINE_SPEED = 0.2;
const FINGER_RADIUS = 22;

/** How far from a thumb's centre a press still catches it. */
export function reachOfPress(press: WidgetEvent, { thumbRadius }: Track): number {
  return press.pointerType === 'touch' ? Math.max(thumbRadius, FINGER_RADIUS) : thumbRadius;
}

/** One pointer, from its press to its release. Each kind of control says what its moves do to the value. */
export abstract class Drag<M extends ThumbModel = ThumbModel> {
  started = false;
  moved = false;
  readonly press: WidgetEvent;
  protected readonly model: M;

  constructor(model: M, press: WidgetEvent) {
    this.model = model;
    this.press = press;
  }

  /** Whether the press landed on something that can be dragged. */
  get grips(): boolean {
    return true;
  }

  /** Whether it is not to start yet, since the pointer may turn out to be scrolling the page. */
  get waits(): boolean {
    return false;
  }

  /** Which way the pointer has gone, once that can be told. */
  direction({ x, y }: Point, _track: Track): 'along' | 'across' | undefined {
    return Math.hypot(x - this.press.x, y - this.press.y) < TOUCH_SLOP ? undefined : 'along';
  }

  start(): void {
    this.started = true;
    this.model.edit.begin('pointer');
  }

  abstract move(event: WidgetEvent, track: Track): void;

  release(): void {}
}
