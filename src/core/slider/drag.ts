import { clamp } from '../decimal.js';
import type { WidgetEvent } from '../input/widget-event.js';
import type { SliderModel } from './model.js';
import { shiftThumbs } from './thumbs.js';
import { locate, type Track, type TrackPosition } from './track.js';

/** How many pixels a finger must move before its direction is known. */
export const TOUCH_SLOP = 6;
const FINGER_RADIUS = 22;
const MAGNET_RADIUS = 8;
/** A thumb that is only a line is still caught this far into a fill that can be dragged, if that is long enough. */
const LINE_RADIUS = 6;
const FINE_SPEED = 0.2;

/** One pointer, from its press to its release. */
export class Drag {
  readonly pointerId: number;
  /** False while a finger may still turn out to be scrolling the page. */
  started = false;
  moved = false;
  readonly #model: SliderModel;
  readonly #press: TrackPosition;
  readonly #startValues: readonly number[];
  readonly #grip: 'thumb' | 'fill' | 'track';
  /** Whether releasing without a move sends the nearest thumb to the pointer. */
  readonly #tapJumps: boolean;
  /** The thumbs nearest to the press. Of stacked ones, the first move picks one. */
  #candidates: readonly number[];
  /** The pointer's fraction less the thumb's. Fine dragging adds to it, which is why Shift causes no jump. */
  #offset: number;
  #pointer: number;
  /** The value of the label or the tooltip that was pressed. It holds until the pointer has clearly moved. */
  readonly #aim: number | undefined;

  constructor(model: SliderModel, track: Track, event: WidgetEvent, aim?: number) {
    const press = locate(track, event);
    const { fractions, options } = model;
    const isAimed = aim !== undefined;
    const place = isAimed ? model.axis.fractionOf(aim) : press.fraction;
    const distances = fractions.map((fraction) => Math.abs(fraction - place) * press.length);
    const nearest = Math.min(...distances);
    const thumb = fractions[distances.indexOf(nearest)] ?? press.fraction;
    const radius = isAimed ? 0 : track.thumbRadius;
    const reach = event.pointerType === 'touch' && !isAimed ? Math.max(radius, FINGER_RADIUS) : radius;
    const [from, to] = model.fill;
    const onFill = options.dragRange && !isAimed && fractions.length > 1 && place > from && place < to;
    const reachOnFill = Math.max(track.drawnRadius ?? radius, Math.min(LINE_RADIUS, ((to - from) * press.length) / 4));
    const onThumb = nearest <= (onFill ? reachOnFill : reach);

    this.pointerId = event.pointerId;
    this.#model = model;
    this.#press = press;
    this.#startValues = model.values;
    this.#grip = onThumb ? 'thumb' : onFill ? 'fill' : 'track';
    this.#tapJumps = nearest > radius && options.trackPress !== 'none';
    this.#candidates = fractions.flatMap((fraction, index) => (fraction === thumb ? [index] : []));
    this.#offset = press.fraction - (onThumb ? thumb : place);
    this.#aim = aim;
    this.#pointer = press.fraction;
  }

  /** Whether the press landed on something that can be dragged. An unanswered slider has only its track. */
  get grips(): boolean {
    return this.#grip !== 'track' || this.#tapJumps || !this.#startValues.length;
  }

  /** Which way a finger has gone, once that can be told. */
  direction(position: TrackPosition): 'along' | 'across' | undefined {
    const along = Math.abs(position.fraction - this.#press.fraction) * position.length;
    const across = Math.abs(position.across - this.#press.across);
    if (Math.max(along, across) < TOUCH_SLOP) return undefined;
    return along >= across ? 'along' : 'across';
  }

  start(): void {
    const model = this.#model;
    this.started = true;
    if (!this.#candidates.includes(model.activeThumb)) model.activeThumb = this.#candidates[0] ?? 0;
    model.edit.begin('pointer');
    if (this.#grip === 'track' && model.dragging)
      this.#moveThumb(this.#aim ?? this.#valueAt(this.#pointer, this.#press.length));
  }

  move(position: TrackPosition, fine: boolean): void {
    const model = this.#model;
    const { fraction, length } = position;
    if (this.#aim !== undefined && !this.moved && !this.direction(position)) return;
    const travel = fraction - this.#pointer;
    // Less than this is the rounding of a measurement, not a move.
    if (Math.abs(travel) * length < 0.01) return;
    if (fine) {
      // From beyond an end, the way back would otherwise be five times as long.
      if (this.#grip !== 'fill') this.#offset = this.#pointer - clamp(this.#pointer - this.#offset, 0, 1);
      this.#offset += travel * (1 - FINE_SPEED);
    }
    this.#pointer = fraction;
    this.moved = model.following = true;
    const place = fraction - this.#offset;
    if (this.#grip === 'fill') {
      model.proposeList(shiftThumbs(model, this.#startValues, place - this.#press.fraction), 'pointer');
    } else {
      this.#moveThumb(this.#valueAt(place, length));
    }
  }

  release(): void {
    if (!this.moved && this.#tapJumps && this.#grip !== 'track')
      this.#moveThumb(this.#valueAt(this.#pointer, this.#press.length));
  }

  #valueAt(place: number, length: number): number {
    const { axis, options } = this.#model;
    let target = axis.valueAt(place);
    let pull = options.snap === 'magnetic' ? MAGNET_RADIUS : -1;
    for (const mark of pull > 0 ? options.marks : []) {
      const distance = Math.abs(axis.fractionOf(mark.value) - place) * length;
      if (distance <= pull) [pull, target] = [distance, mark.value];
    }
    return target;
  }

  #moveThumb(target: number): void {
    const model = this.#model;
    if (this.#candidates.length > 1) {
      const stacked = model.values[model.activeThumb] as number;
      if (target === stacked) return;
      model.activeThumb = this.#candidates.at(target > stacked ? -1 : 0) as number;
      this.#candidates = [];
    }
    model.moveTo(target, 'pointer');
  }
}
