import { cut, release } from './canvas.js';
import { overlap, type Region, type Size } from './check.js';
import { PixelBuffer } from './pixel-buffer.js';
import type { Context } from './platform.js';
import { resample } from './resample.js';

/** A rectangle of a pixel buffer at one density: what a bitmap shows. */
export class Frame implements Region {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  #cached: { readonly key: string; readonly canvas: OffscreenCanvas } | undefined;

  private constructor(
    readonly buffer: PixelBuffer,
    region: Region,
    readonly density: number,
    readonly ownsBuffer: boolean,
  ) {
    ({ x: this.x, y: this.y, width: this.width, height: this.height } = region);
  }

  /** Takes over a context. */
  static of(context: Context, density: number): Frame {
    const { width, height } = context.canvas;
    return new Frame(new PixelBuffer(context), { x: 0, y: 0, width, height }, density, true);
  }

  /** The part that lies within a region, if any. */
  part(region: Partial<Region>, density = this.density): Frame | undefined {
    const shared = overlap(this, region);
    return shared && new Frame(this.buffer, { ...shared, x: this.x + shared.x, y: this.y + shared.y }, density, false);
  }

  copy(): Context {
    return cut(this.buffer.context.canvas, this);
  }

  /** Lends a canvas that holds these pixels and no others, since smoothing would mix in a sprite's neighbours. */
  alone<T>(use: (canvas: OffscreenCanvas) => T): T {
    if (this.buffer.isWhole(this)) return use(this.buffer.context.canvas);
    const { canvas } = this.copy();
    try {
      return use(canvas);
    } finally {
      release(canvas);
    }
  }

  /** These pixels alone at some size. The last answer is kept, since a sprite is drawn again and again. */
  picture({ width, height }: Size): OffscreenCanvas {
    const { canvas } = this.buffer.context;
    const sameSize = width === this.width && height === this.height;
    if (sameSize && this.buffer.isWhole(this)) return canvas;
    const key = `${this.buffer.version} ${width} ${height}`;
    if (this.#cached?.key !== key) {
      this.forget();
      const made = sameSize ? this.copy() : this.alone((source) => resample(source, { width, height }));
      this.#cached = { key, canvas: made.canvas };
    }
    return this.#cached.canvas;
  }

  draw(draw: (context: Context) => void): void {
    this.buffer.draw(this, draw);
  }

  /** Drops the kept picture. */
  forget(): void {
    if (this.#cached) release(this.#cached.canvas);
    this.#cached = undefined;
  }
}

/** Of frames sorted by density, the least dense that is sharp on this display. */
export function bestFrame(frames: readonly Frame[]): Frame | undefined {
  if (frames.length === 1) return frames[0];
  const ratio = globalThis.devicePixelRatio ?? 1;
  return frames.find(({ density }) => density >= ratio) ?? frames.at(-1);
}
