import { type Size, snap } from '../bounds.js';
import type { SliderPaintState } from '../painter.js';
import type { Context2D } from '../widget.js';

/** What a resting thumb leaves free at the edge of its room, since snapping may move it that far. */
export const EDGE = 1;

/** A picture with its size in CSS pixels. Each side is an even number of device pixels, so it can be centred. */
export interface Sprite extends Size {
  readonly image: ImageBitmap;
}

/**
 * Draws along a track, whichever way that runs, with edges on device pixels. A position is a coordinate on the
 * track's axis, and an offset is a distance below the track, or to the right of a vertical one.
 */
export class Pen {
  readonly context: Context2D;
  /** The positions of the ends of the thumbs' travel, the lesser first. */
  readonly low: number;
  readonly high: number;
  readonly #vertical: boolean;
  readonly #from: number;
  readonly #length: number;
  readonly #middle: number;
  readonly #ratio: number;
  /** Whether a CSS pixel is one device pixel. */
  readonly #isCoarse: boolean;

  constructor(
    context: Context2D,
    { track, orientation, environment }: Pick<SliderPaintState, 'track' | 'orientation' | 'environment'>,
  ) {
    const { from, to } = track;
    const vertical = orientation === 'vertical';
    this.context = context;
    this.#vertical = vertical;
    this.#ratio = environment.pixelRatio;
    this.#isCoarse = environment.pixelExact && environment.pixelRatio === 1;
    this.#from = vertical ? from.y : from.x;
    this.#length = (vertical ? to.y : to.x) - this.#from;
    this.#middle = snap(vertical ? from.x : from.y, this.#ratio);
    this.low = this.at(this.#length < 0 ? 1 : 0);
    this.high = this.at(this.#length < 0 ? 0 : 1);
  }

  /** The position of a fraction of the track. */
  at(fraction: number): number {
    return snap(this.#from + fraction * this.#length, this.#ratio);
  }

  /** A stretch of track, with a radius for the corners at each end. */
  bar(
    start: number,
    end: number,
    thickness: number,
    color: string,
    startRadius: number,
    endRadius = startRadius,
  ): void {
    if (end <= start) return;
    const { context } = this;
    const [a, b] = [startRadius, endRadius];
    context.fillStyle = color;
    context.beginPath();
    context.roundRect(
      ...this.#box(start, end - start, thickness, 0),
      a === b ? a : this.#vertical ? [a, a, b, b] : [a, b, b, a],
    );
    context.fill();
  }

  /** A rectangle that is `length` along the track and `thickness` across it. */
  block(centre: number, length: number, thickness: number, color: string, offset = 0): void {
    this.context.fillStyle = color;
    const [x, y, width, height] = this.#box(centre - length / 2, length, thickness, offset);
    this.context.fillRect(x, y, width, height);
  }

  /** A thin stretch of track. An end that is not `round` is one that a thumb or another stretch will cover. */
  line(start: number, end: number, thickness: number, color: string, roundStart: boolean, roundEnd: boolean): void {
    if (end <= start) return;
    const radius = thickness / 2;
    if (!this.#isCoarse || end - start < thickness) {
      this.bar(start, end, thickness, color, roundStart ? radius : 0, roundEnd ? radius : 0);
      return;
    }
    // Here a round end is only its two corner pixels, and rectangles cost a sixth of what a path does.
    const [from, to] = [Math.round(start) + Number(roundStart), Math.round(end) - Number(roundEnd)];
    this.context.fillStyle = color;
    this.#rectangle(from, to - from, thickness);
    if (roundStart) this.#rectangle(from - 1, 1, radius);
    if (roundEnd) this.#rectangle(to, 1, radius);
  }

  /** Copies ready-made pixels, centred on the track. */
  stamp({ image, width, height }: Sprite, centre: number): void {
    const [x, y] = this.#vertical ? [this.#middle, centre] : [centre, this.#middle];
    this.context.drawImage(image, x - width / 2, y - height / 2, width, height);
  }

  disc(centre: number, radius: number, color: string, offset = 0): void {
    const across = this.#middle + offset;
    this.#circle(this.#vertical ? across : centre, this.#vertical ? centre : across, radius, color);
  }

  /** A soft shadow under a disc, in a few faint layers, since `shadowBlur` is slow. It falls downwards. */
  shadow(centre: number, radius: number, room: number, mostDrop: number, color: string): void {
    const drop = Math.min(mostDrop, (room / 2 - EDGE - radius) / 2);
    const [x, y] = this.#vertical ? [this.#middle, centre] : [centre, this.#middle];
    for (const share of [1, 0.66, 0.33]) this.#circle(x, y + drop * share, radius + drop * share, color);
  }

  /** The outline of a pill, two pixels wide, inside the given size. */
  ring(centre: number, length: number, thickness: number, color: string): void {
    const { context } = this;
    const [x, y, width, height] = this.#box(centre - length / 2, length, thickness, 0);
    context.strokeStyle = color;
    context.lineWidth = 2;
    context.beginPath();
    context.roundRect(x + 1, y + 1, width - 2, height - 2, Math.min(length, thickness) / 2);
    context.stroke();
  }

  /** Runs `draw` with less opacity. */
  faded(opacity: number, draw: () => void): void {
    const before = this.context.globalAlpha;
    this.context.globalAlpha = before * opacity;
    draw();
    this.context.globalAlpha = before;
  }

  #rectangle(start: number, length: number, thickness: number): void {
    const across = this.#middle - thickness / 2;
    if (this.#vertical) this.context.fillRect(across, start, thickness, length);
    else this.context.fillRect(start, across, length, thickness);
  }

  #circle(x: number, y: number, radius: number, color: string): void {
    const { context } = this;
    context.fillStyle = color;
    context.beginPath();
    context.arc(x, y, Math.max(0, radius), 0, 2 * Math.PI);
    context.fill();
  }

  #box(start: number, length: number, thickness: number, offset: number): [number, number, number, number] {
    const ratio = this.#ratio;
    const along = snap(start, ratio);
    const long = Math.max(1 / ratio, snap(length, ratio));
    const thick = Math.max(1 / ratio, snap(thickness, ratio));
    const across = snap(this.#middle + offset - thick / 2, ratio);
    return this.#vertical ? [across, along, thick, long] : [along, across, long, thick];
  }
}
