import { quote } from '../core/options/read.js';
import { blur } from './blur.js';
import { createContext } from './canvas.js';
import { type ChannelFilter, levelTable, mapLevels } from './channels.js';
import { checkSize, completeSize, finite, notNegative, oneOf, positive, type Region, type Size } from './check.js';
import { type DrawContext, type DrawOptions, drawFrame } from './draw.js';
import { clear, flip, recolor, rect } from './edits.js';
import { bestFrame, Frame } from './frame.js';
import { type BitmapSource, copyPicture, load } from './load.js';
import type { Context, Picture } from './platform.js';
import { resample, stretch } from './resample.js';

export interface ScaleOptions {
  /** In true pixels. One side alone keeps the aspect ratio. */
  readonly width?: number;
  readonly height?: number;
  /** `false` takes the nearest pixel. */
  readonly smooth?: boolean;
  /** The density of the result; by default the same. */
  readonly density?: number;
}

/** A bitmap, a canvas or its context. */
export type BlitSource = Bitmap | DrawContext | Size;

/** A picture in memory, in a page, a worker or Node. Calls that change it return it. */
export class Bitmap {
  /** One for each density, in rising order. Only an icon has more than one, and a disposed bitmap has none. */
  #frames: readonly Frame[];
  #shownLast: Frame | undefined;
  readonly #path: string | null = null;
  #rotation = 0;

  /** A transparent bitmap. The size is in true pixels; at a density of 2 it is drawn half as large. */
  constructor(width: number, height: number, density?: number);
  /** @internal */
  constructor(frames: readonly Frame[], path?: string | null);
  constructor(first: number | readonly Frame[], second?: number | string | null, density = 1) {
    if (Array.isArray(first) && first[0] instanceof Frame) {
      this.#frames = first;
      this.#path = typeof second === 'string' ? second : null;
    } else {
      this.#frames = [Frame.of(createContext(checkSize(first, second)), positive('density', density))];
    }
  }

  /** Reads a PNG, JPEG, WebP, GIF, BMP, ICO or SVG. A failure rejects with the source's name and the cause. */
  static async load(source: BitmapSource, { density }: { readonly density?: number } = {}): Promise<Bitmap> {
    if (source instanceof Bitmap) return source.scale({ density: density ?? 1 });
    const loaded = await load(source, positive('density', density ?? 1));
    return new Bitmap([Frame.of(loaded.context, density ?? loaded.density ?? 1)], loaded.path);
  }

  /** In true pixels, whatever the density. */
  get width(): number {
    return this.#measured.width;
  }

  get height(): number {
    return this.#measured.height;
  }

  /** Where a view begins in its pixel buffer. */
  get x(): number {
    return this.#measured.x;
  }

  get y(): number {
    return this.#measured.y;
  }

  /** True pixels for each pixel of what it is drawn on. */
  get density(): number {
    return this.#measured.density;
  }

  /** Names the pixel buffer, which a bitmap shares with its views. */
  get id(): number {
    return this.#measured.buffer.id;
  }

  /** The URL, path or file name that it was loaded from. */
  get path(): string | null {
    return this.#path;
  }

  /** Degrees clockwise by which it is turned when drawn. */
  get rotation(): number {
    return this.#rotation;
  }

  set rotation(degrees: number) {
    this.#rotation = finite('rotation', degrees);
  }

  /** @internal */
  get frame(): Frame {
    const frame = bestFrame(this.#frames);
    if (!frame) throw new TypeError('The bitmap has been disposed');
    return frame;
  }

  /** A window on the same pixels, cut to this bitmap's bounds. By default it reaches to the edges. */
  view(x: number, y: number, width?: number, height?: number): Bitmap {
    const part = this.frame.part({ x, y, width, height });
    if (part) return this.#derive([part]);
    throw new RangeError(`A view at ${x}, ${y} has no pixels in a bitmap of ${this.width} × ${this.height}`);
  }

  /** Draws on it with a context of its own size, in true pixels. The context is good only during the call. */
  paint(draw: (context: OffscreenCanvasRenderingContext2D) => void): this {
    if (typeof draw !== 'function') throw new TypeError(`draw is ${quote(draw)}: expected a function`);
    const frame = this.#pin();
    frame.buffer.lend(frame, draw);
    return this;
  }

  /** A copy with pixels of its own. */
  clone(): Bitmap {
    return this.#derive(this.#live.map((frame) => Frame.of(frame.copy(), frame.density)));
  }

  /** A copy at another size. */
  scale({ width, height, smooth = true, density = this.density }: ScaleOptions = {}): Bitmap {
    const { frame } = this;
    if (width !== undefined) positive('width', width);
    if (height !== undefined) positive('height', height);
    positive('density', density);
    const wanted = completeSize(frame, width, height);
    const size = checkSize(wanted.width, wanted.height);
    const context = frame.alone((source) => (smooth ? resample(source, size) : stretch(source, frame, size, false)));
    return this.#derive([Frame.of(context, density)]);
  }

  /** Moves it to a new, transparent pixel buffer. `keep` copies the old pixels to the top left corner. */
  resize(width: number, height: number, { keep = false }: { readonly keep?: boolean } = {}): this {
    const { frame } = this;
    const context = createContext(checkSize(width, height));
    if (keep) frame.alone((source) => context.drawImage(source, 0, 0));
    this.#frames = [Frame.of(context, frame.density)];
    return this;
  }

  /** Replaces every pixel with a colour, by default transparent. */
  clear(color?: string): this {
    return this.#each((frame) => clear(frame, color));
  }

  /** Draws a rectangle over the pixels. With `fill: false` it is an outline of 1 px, just inside. */
  rect(color: string, x: number, y: number, width: number, height: number, options?: { fill?: boolean }): this {
    rect(this.#pin(), color, { x, y, width, height }, options?.fill ?? true);
    return this;
  }

  /** Each channel, from 0 to 1, becomes `channel × multiply + add`, clamped. */
  filter(filter: ChannelFilter = {}): this {
    const table = levelTable(filter);
    return this.#each((frame) => frame.buffer.editBytes(frame, (bytes) => mapLevels(bytes, table)));
  }

  /** Every pixel takes the colour and keeps its alpha. */
  recolor(color: string): this {
    return this.#each((frame) => recolor(frame, color));
  }

  /** A near Gaussian blur of all or a region. The radius is the standard deviation, as in CSS `blur()`. */
  blur(radius: number, region?: Partial<Region>): this {
    notNegative('radius', radius);
    const part = this.#pin().part(region ?? {});
    if (part && radius > 0) blur(part, radius);
    return this;
  }

  /** Swaps top and bottom. */
  flipVertical(): this {
    return this.#each((frame) => flip(frame, 'vertical'));
  }

  /** Swaps left and right. */
  flipHorizontal(): this {
    return this.#each((frame) => flip(frame, 'horizontal'));
  }

  /** Adds to `rotation`, which turns it about its centre when it is drawn. No pixel changes. */
  rotate(degrees: number): this {
    this.rotation += finite('degrees', degrees);
    return this;
  }

  /** Draws it on a context or a bitmap, which may be itself. */
  draw(target: Bitmap | DrawContext, options: DrawOptions = {}): this {
    const { frame } = this;
    const drawOn = (context: Context): void => drawFrame(context, frame, this.#rotation, options);
    if (target instanceof Bitmap) target.#pin().draw(drawOn);
    else if (typeof target?.drawImage === 'function') drawOn(target as Context);
    else throw new TypeError(`target is ${quote(target)}: expected a Bitmap or a 2D context`);
    return this;
  }

  /** Draws a bitmap, a canvas or a context's canvas on this one. */
  blit(source: BlitSource, options?: DrawOptions): this {
    if (source instanceof Bitmap) {
      source.draw(this, options);
      return this;
    }
    const picture = (source as Partial<DrawContext> | null)?.canvas ?? source;
    if (typeof (picture as Partial<Size> | null)?.width !== 'number') {
      throw new TypeError(`source is ${quote(source)}: expected a Bitmap, a canvas or a 2D context`);
    }
    new Bitmap([Frame.of(copyPicture(picture as Picture), 1)]).draw(this, options).dispose();
    return this;
  }

  /** A copy of the pixels, row by row, as RGBA bytes that are not premultiplied. */
  pixels(): Uint8ClampedArray<ArrayBuffer> {
    const { buffer, x, y, width, height } = this.frame;
    return buffer.context.getImageData(x, y, width, height).data;
  }

  /** The pixels as a file. `quality`, from 0 to 1, is for JPEG and WebP. */
  async encode(type = 'image/png', quality?: number): Promise<Blob> {
    oneOf('type', type, ['image/png', 'image/jpeg', 'image/webp']);
    const blob = await this.frame.alone((canvas) => canvas.convertToBlob({ type, quality }));
    if (blob.type !== type) throw new TypeError(`type is "${type}": this browser cannot encode it`);
    return blob;
  }

  /** Frees the pixels now, which also ends its views. On a view, it ends only that view. */
  dispose(): void {
    this.#shownLast = this.#measured;
    for (const frame of this.#frames) {
      frame.forget();
      if (frame.ownsBuffer) frame.buffer.dispose();
    }
    this.#frames = [];
  }

  /** A disposed bitmap can still be asked its size. */
  get #measured(): Frame {
    return this.#shownLast ?? this.frame;
  }

  get #live(): readonly Frame[] {
    return this.#frames.length > 1 ? this.#frames : [this.frame];
  }

  #each(change: (frame: Frame) => void): this {
    for (const frame of this.#live) change(frame);
    return this;
  }

  /** Pixel positions mean something at one density only, so an icon that is drawn on keeps the one it shows. */
  #pin(): Frame {
    const { frame } = this;
    this.#frames = [frame];
    return frame;
  }

  #derive(frames: readonly Frame[]): Bitmap {
    return new Bitmap(frames, this.#path).rotate(this.#rotation);
  }
}
