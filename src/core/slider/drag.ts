import { clamp } from '../decimal.js';
import type { WidgetEvent } from '../input/widget-event.js';
import type { SliderModel } from './model.js';
import { shiftThumbs } from './thumbs.js';
import { locate, type Track, type TrackPosition } from './track.js';

/** How many pixels a finger must move before its direction is known. */
export const TOUCH_SLOP = 6;
const FINGER_RADIUS = 22;
const MAGNET_RADIUS = 8;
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

  constructor(model: SliderModel, track: Track, event: WidgetEvent) {
    const press = locate(track, event);
    const { fractions, options } = model;
    const distances = fractions.map((fraction) => Math.abs(fraction - press.fraction) * press.length);
    const nearest = Math.min(...distances);
    const thumb = fractions[distances.indexOf(nearest)] ?? press.fraction;
    const reach = Math.max(track.thumbRadius, event.pointerType === 'touch' ? FINGER_RADIUS : 0);
    const [from, to] = model.fill;
    const onFill = options.dragRange && fractions.length > 1 && press.fraction > from && press.fraction < to;
    const onThumb = nearest <= (onFill ? track.thumbRadius : reach);

    this.pointerId = event.pointerId;
    this.#model = model;
    this.#press = press;
    this.#startValues = model.values;
    this.#grip = onThumb ? 'thumb' : onFill ? 'fill' : 'track';
    this.#tapJumps = nearest > track.thumbRadius && options.trackPress !== 'none';
    this.#candidates = fractions.flatMap((fraction, index) => (fraction === thumb ? [index] : []));
    this.#offset = onThumb ? press.fraction - thumb : 0;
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
    if (this.#grip === 'track' && model.dragging) this.#moveThumb(this.#pointer, this.#press.length);
  }

  move({ fraction, length }: TrackPosition, fine: boolean): void {
    const model = this.#model;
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
      this.#moveThumb(place, length);
    }
  }

  release(): void {
    if (!this.moved && this.#tapJumps && this.#grip !== 'track') this.#moveThumb(this.#pointer, this.#press.length);
  }

  #moveThumb(place: number, length: number): void {
    const model = this.#model;
    const { axis, options } = model;
    let target = axis.valueAt(place);
    let pull = options.snap === 'magnetic' ? MAGNET_RADIUS : -1;
    for (const mark of pull > 0 ? options.marks : []) {
      const distance = Math.abs(axis.fractionOf(mark.value) - place) * length;
      if (distance <= pull) [pull, target] = [distance, mark.value];
    }
    if (this.#candidates.length > 1) {
      const stacked = model.values[model.activeThumb] as number;
      if (target === stacked) return;
      model.activeThumb = this.#candidates.at(target > stacked ? -1 : 0) as number;
      this.#candidates = [];
    }
    model.moveTo(target, 'pointer');
  }
}
