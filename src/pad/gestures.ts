import type { WidgetEvent } from '../core/input/widget-event.js';
import { Drag, FINE_SPEED, reachOfPress } from '../core/slider/drag.js';
import { ThumbGestures } from '../core/slider/gestures.js';
import { isSliderKey } from '../core/slider/keys.js';
import type { Point, Track } from '../core/slider/track.js';
import type { PadModel } from './model.js';

export class PadGestures extends ThumbGestures<PadModel> {
  /** An arrow or a turn of the wheel first picks its axis, and then acts as on a slider. */
  override handle(event: WidgetEvent, track: Track): boolean {
    const { model } = this;
    const { type, key, wheelX, wheelY } = event;
    if (type === 'keydown' && isSliderKey(event) && key.startsWith('Arrow'))
      model.activeThumb = Number(/Up|Down/.test(key));
    if (type === 'wheel' && model.focused) model.activeThumb = Number(Math.abs(wheelY) >= Math.abs(wheelX));
    return super.handle(event, track);
  }

  protected grab(press: WidgetEvent, track: Track): Drag {
    return new PadDrag(this.model, press, track);
  }
}

/** The track is the pad's diagonal. */
function placeOf({ x, y }: Point, { from, to }: Track): [number, number] {
  return [(x - from.x) / (to.x - from.x || 1), (y - from.y) / (to.y - from.y || 1)];
}

class PadDrag extends Drag<PadModel> {
  readonly #onThumb: boolean;
  #pointer: readonly number[];
  /** Where the thumb would be with no steps and no edges. */
  #place: readonly number[];

  constructor(model: PadModel, press: WidgetEvent, track: Track) {
    super(model, press);
    const [[x, y], [thumbX = 0, thumbY = 0]] = [placeOf(press, track), model.place];
    const distance = Math.hypot((x - thumbX) * track.to.x, (y - thumbY) * track.from.y);
    this.#onThumb = model.values.length > 0 && distance <= reachOfPress(press, track);
    this.#pointer = [x, y];
    this.#place = this.#onThumb ? model.place : this.#pointer;
  }

  override start(): void {
    super.start();
    if (!this.#onThumb && this.model.dragging) this.#propose();
  }

  move(event: WidgetEvent, track: Track): void {
    const pointer = placeOf(event, track);
    const travel = pointer.map((fraction, index) => fraction - (this.#pointer[index] as number));
    // Less than this is the rounding of a measurement, not a move.
    if (Math.hypot(...travel) < 1e-5) return;
    // From beyond an edge, the way back would otherwise be five times as long.
    const [from, speed] = event.shift ? [this.model.confined(this.#place), FINE_SPEED] : [this.#place, 1];
    this.#place = from.map((fraction, index) => fraction + (travel[index] as number) * speed);
    this.#pointer = pointer;
    this.moved = this.model.following = true;
    this.#propose();
  }

  #propose(): void {
    this.model.proposeList(this.model.valuesAt(this.#place), 'pointer');
  }
}
