import type { Point } from '../core/slider/track.js';
import { AXES, clamp, measure, SIDE } from './metrics.js';

/** How near an edge scrolling starts, in pixels. */
const ZONE = 40;
/** Pixels a millisecond, for each pixel that the pointer is into the zone or beyond it. */
const GAIN = 0.012;
/** How far a press must move to be a drag, so that a click near an edge scrolls nothing. */
const SLOP = 4;
/** A longer wait for a frame does not make a longer jump, in milliseconds. */
const LONGEST_FRAME = 50;

/** What has a drag of its own, also inside something draggable. */
const CONTROLS = 'dt-slider,dt-entry,input,textarea,[part=scrollbar]';
const DRAGGABLE = 'data-dt-draggable';

export interface EdgeScrollOwner {
  readonly host: HTMLElement;
  /** A point of the window as fractions of the width and height that are in view. */
  fractionsAt(point: Point): Point | undefined;
  dragEnded(): void;
}

/** Scrolls a viewport while something inside it is dragged near or past an edge. */
export class EdgeScroll {
  /** Whether the bars stay hidden. */
  readonly isQuiet: boolean;
  readonly #owner: EdgeScrollOwner;
  readonly #start: MouseEvent;
  readonly #listening = new AbortController();
  /** What is left over of whole pixels, so that a slow scroll still moves. */
  readonly #owed = { x: 0, y: 0 };
  #pointer: Point | undefined;

  /** Begins if this `pointerdown` or `dragstart` is the start of a drag. */
  static from(event: MouseEvent, owner: EdgeScrollOwner): EdgeScroll | undefined {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(owner.host));
    const nearest = inside.find((node) => node.matches?.(`${CONTROLS},[${DRAGGABLE}]`));
    const mark = nearest?.getAttribute(DRAGGABLE);
    const isDrag = event.type === 'dragstart' || (mark != null && !event.button);
    return isDrag ? new EdgeScroll(event, owner, mark === 'quiet') : undefined;
  }

  private constructor(start: MouseEvent, owner: EdgeScrollOwner, isQuiet: boolean) {
    this.isQuiet = isQuiet;
    this.#owner = owner;
    this.#start = start;
    const options = { capture: true, signal: this.#listening.signal };
    const types =
      start.type === 'dragstart'
        ? ['dragover', 'drop', 'dragend', 'pointermove']
        : ['pointermove', 'pointerup', 'pointercancel'];
    for (const type of types) owner.host.ownerDocument.addEventListener(type, this, options);
    // The document hears no `dragend` from an element that was removed on the way.
    start.target?.addEventListener('dragend', this, options);
    requestAnimationFrame((time) => this.#step(time, time));
  }

  handleEvent(event: PointerEvent): void {
    const { type, x, y, buttons } = event;
    const start = this.#start as PointerEvent;
    if (start.pointerId !== undefined && event.pointerId !== start.pointerId) return;
    if (type !== 'dragover' && !(type === 'pointermove' && buttons)) this.#owner.dragEnded();
    else if (this.#pointer || Math.hypot(x - start.x, y - start.y) > SLOP) this.#pointer = { x, y };
  }

  stop(): void {
    this.#listening.abort();
  }

  #step(time: number, lastTime: number): void {
    if (this.#listening.signal.aborted) return;
    requestAnimationFrame((next) => this.#step(next, time));
    if (this.#start.type === 'dragstart' && this.#start.defaultPrevented) this.#owner.dragEnded();
    else if (this.#pointer) this.#scroll(this.#pointer, Math.min(time - lastTime, LONGEST_FRAME));
  }

  #scroll(pointer: Point, elapsed: number): void {
    const { host } = this.#owner;
    const metrics = measure(host);
    const fractions = this.#owner.fractionsAt(pointer);
    if (!fractions) return;
    for (const axis of AXES) {
      const { size, overflows } = metrics[axis];
      const zone = Math.min(ZONE, size / 4);
      const place = fractions[axis] * size;
      const distance = this.#owed[axis] + (place - clamp(place, zone, size - zone)) * GAIN * elapsed;
      const pixels = Math.trunc(distance);
      this.#owed[axis] = distance - pixels;
      if (pixels && overflows) host.scrollBy({ [SIDE[axis]]: pixels, behavior: 'instant' });
    }
  }
}
