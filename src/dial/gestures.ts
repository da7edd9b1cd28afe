import { clamp } from '../core/decimal.js';
import type { WidgetEvent } from '../core/input/widget-event.js';
import { Drag, FINE_SPEED, reachOfPress } from '../core/slider/drag.js';
import { ThumbGestures } from '../core/slider/gestures.js';
import { type Point, pointAt, type Track } from '../core/slider/track.js';
import { pulledValue } from '../core/slider/track-drag.js';
import type { DialModel } from './model.js';
import { modulo } from './ring.js';

/** The pixels of a straight drag through the whole range. */
const TRAVEL = 200;
/** Nearer to the centre than this many pixels, a pointer has no angle to speak of. */
const HUB = 4;

export class DialGestures extends ThumbGestures<DialModel> {
  protected grab(press: WidgetEvent): Drag {
    return new (this.model.options.drag === 'circular' ? CircularDrag : StraightDrag)(this.model, press);
  }
}

abstract class DialDrag extends Drag<DialModel> {
  protected last: Point = this.press;
  /** The fraction that the pointer stands for, before any rounding to a step. */
  protected place: number = this.model.fraction;

  protected within(place: number): number {
    const { axis, options } = this.model;
    return options.wrap ? modulo(place, 1) : clamp(place, axis.fractionOf(axis.first), axis.fractionOf(axis.last));
  }

  protected turnTo(place: number): void {
    const { model } = this;
    this.place = place;
    this.moved = model.following = true;
    model.moveTo(pulledValue(model, this.within(place), TRAVEL), 'pointer');
  }
}

/** Up and right are more. What overshoots is forgotten, so the way back begins at once. */
class StraightDrag extends DialDrag {
  move(event: WidgetEvent): void {
    const pixels = event.x - this.last.x - (event.y - this.last.y);
    this.last = event;
    if (pixels) this.turnTo(this.within(this.place) + (pixels / TRAVEL) * (event.shift ? FINE_SPEED : 1));
  }
}

/** The thumb goes round with the pointer. At an end it waits until the pointer is back there. */
class CircularDrag extends DialDrag {
  move(event: WidgetEvent, track: Track): void {
    const { model } = this;
    const [from, to] = [polar(this.last, track), polar(event, track)];
    if (to.radius < HUB) return;
    const onThumb =
      Math.abs(turn(model.angleAt(this.place), from.angle)) <
      degrees(reachOfPress(this.press, track) / Math.max(HUB, from.radius));
    const catchesUp = !this.moved && !event.shift && !(onThumb && from.radius >= HUB && model.values.length);
    // The tremor of a click is no reason to jump.
    if (catchesUp && !this.direction(event, track)) return;
    this.last = event;
    if (catchesUp) return void this.turnTo(this.#placeAt(to.angle));
    const share = from.radius < HUB ? 0 : turn(from.angle, to.angle) / model.sweep;
    const place = event.shift ? this.within(this.place) + share * FINE_SPEED : this.place + share;
    const end = clamp(place, 0, 1);
    if (share) this.turnTo(model.options.wrap ? place : end + ((place - end) % (360 / model.sweep)));
  }

  /** In the gap, it is beyond the end that the thumb is nearer to. */
  #placeAt(angle: number): number {
    const { model } = this;
    const place = modulo(angle - model.angleAt(0), 360) / model.sweep;
    return place > 1 && this.place < 0.5 ? place - 360 / model.sweep : place;
  }
}

function degrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

function polar({ x, y }: Point, track: Track): { angle: number; radius: number } {
  const centre = pointAt(track, 0.5);
  return { angle: degrees(Math.atan2(x - centre.x, centre.y - y)), radius: Math.hypot(x - centre.x, y - centre.y) };
}

/** The shorter way from one angle to another. */
function turn(from: number, to: number): number {
  return modulo(to - from + 180, 360) - 180;
}
