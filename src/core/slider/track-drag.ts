import { clamp } from '../decimal.js';
import type { WidgetEvent } from '../input/widget-event.js';
import { Drag, FINE_SPEED, reachOfPress, TOUCH_SLOP } from './drag.js';
import type { SliderModel } from './model.js';
import { shiftThumbs } from './thumbs.js';
import { locate, type Point, type Track, type TrackPosition } from './track.js';

const MAGNET_RADIUS = 8;
/** A thumb that is only a line is still caught this far into a fill that can be dragged, if that is long enough. */
const LINE_RADIUS = 6;

/** The value at a place on a track that is `length` pixels long, or that of a magnetic mark near it. */
export function pulledValue({ axis, options }: SliderModel, place: number, length: number): number {
  let target = axis.valueAt(place);
  let pull = options.snap === 'magnetic' ? MAGNET_RADIUS : -1;
  for (const mark of pull > 0 ? options.marks : []) {
    const distance = Math.abs(axis.fractionOf(mark.value) - place) * length;
    if (distance <= pull) [pull, target] = [distance, mark.value];
  }
  return target;
}

/** A drag along a straight track. */
export class TrackDrag extends Drag<SliderModel> {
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
    super(model, event);
    const press = locate(track, event);
    const { fractions, options } = model;
    const isAimed = aim !== undefined;
    const place = isAimed ? model.axis.fractionOf(aim) : press.fraction;
    const distances = fractions.map((fraction) => Math.abs(fraction - place) * press.length);
    const nearest = Math.min(...distances);
    const thumb = fractions[distances.indexOf(nearest)] ?? press.fraction;
    const radius = isAimed ? 0 : track.thumbRadius;
    const reach = isAimed ? 0 : reachOfPress(event, track);
    const [from, to] = model.fill;
    const onFill = options.dragRange && !isAimed && fractions.length > 1 && place > from && place < to;
    const reachOnFill = Math.max(track.drawnRadius ?? radius, Math.min(LINE_RADIUS, ((to - from) * press.length) / 4));
    const onThumb = nearest <= (onFill ? reachOnFill : reach);

    this.#press = press;
    this.#startValues = model.values;
    this.#grip = onThumb ? 'thumb' : onFill ? 'fill' : 'track';
    this.#tapJumps = nearest > radius && options.trackPress !== 'none';
    this.#candidates = fractions.flatMap((fraction, index) => (fraction === thumb ? [index] : []));
    this.#offset = press.fraction - (onThumb ? thumb : place);
    this.#aim = aim;
    this.#pointer = press.fraction;
  }

  /** An unanswered slider has only its track. */
  override get grips(): boolean {
    return this.#grip !== 'track' || this.#tapJumps || !this.#startValues.length;
  }

  override get waits(): boolean {
    return this.press.pointerType === 'touch';
  }

  override direction(point: Point, track: Track): 'along' | 'across' | undefined {
    const position = locate(track, point);
    const along = Math.abs(position.fraction - this.#press.fraction) * position.length;
    const across = Math.abs(position.across - this.#press.across);
    if (Math.max(along, across) < TOUCH_SLOP) return undefined;
    return along >= across ? 'along' : 'across';
  }

  override start(): void {
    const { model } = this;
    if (!this.#candidates.includes(model.activeThumb)) model.activeThumb = this.#candidates[0] ?? 0;
    super.start();
    if (this.#grip === 'track' && model.dragging)
      this.#moveThumb(this.#aim ?? pulledValue(this.model, this.#pointer, this.#press.length));
  }

  move(event: WidgetEvent, track: Track): void {
    const { model } = this;
    const { fraction, length } = locate(track, event);
    if (this.#aim !== undefined && !this.moved && !this.direction(event, track)) return;
    const travel = fraction - this.#pointer;
    // Less than this is the rounding of a measurement, not a move.
    if (Math.abs(travel) * length < 0.01) return;
    if (event.shift) {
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
      this.#moveThumb(pulledValue(model, place, length));
    }
  }

  override release(): void {
    if (!this.moved && this.#tapJumps && this.#grip !== 'track')
      this.#moveThumb(pulledValue(this.model, this.#pointer, this.#press.length));
  }

  #moveThumb(target: number): void {
    const { model } = this;
    if (this.#candidates.length > 1) {
      const stacked = model.values[model.activeThumb] as number;
      if (target === stacked) return;
      model.activeThumb = this.#candidates.at(target > stacked ? -1 : 0) as number;
      this.#candidates = [];
    }
    model.moveTo(target, 'pointer');
  }
}
