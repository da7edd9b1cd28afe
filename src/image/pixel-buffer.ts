import { clipTo, cut, keepingState, release } from './canvas.js';
import type { Region, Size } from './check.js';
import type { Context } from './platform.js';

/** A context that is in the hands of a caller's `paint`. */
interface Loan {
  readonly region: Region;
  readonly context: Context;
}

let lastId = 0;

/**
 * The canvas that a bitmap and its views share. A clip cannot be left for a while, and `putImageData` ignores it.
 * So a caller who paints on a part, or from inside another `paint`, gets a copy, which is then written back.
 */
export class PixelBuffer {
  readonly id = ++lastId;
  /** Rises with every change. */
  version = 0;
  #own: Context | undefined;
  #loan: Loan | undefined;

  constructor(context: Context) {
    this.#own = context;
  }

  /** The context, with all that has been painted so far. For reading only. */
  get context(): Context {
    if (!this.#own) throw new TypeError('The bitmap has been disposed');
    if (this.#loan) {
      this.version++;
      const { context, region } = this.#loan;
      if (context !== this.#own) {
        this.#own.putImageData(context.getImageData(0, 0, region.width, region.height), region.x, region.y);
      }
    }
    return this.#own;
  }

  isWhole({ width, height }: Size): boolean {
    return width === this.#own?.canvas.width && height === this.#own.canvas.height;
  }

  /** For the library's own drawing, which keeps to the clip and the transform. */
  draw(region: Region, draw: (context: Context) => void): void {
    if (this.#loan) {
      this.lend(region, draw);
      return;
    }
    const { context } = this;
    context.save();
    try {
      context.translate(region.x, region.y);
      if (!this.isWhole(region)) clipTo(context, { ...region, x: 0, y: 0 });
      draw(context);
    } finally {
      context.restore();
      this.version++;
    }
  }

  /** For a caller's drawing, which may do anything to the context. */
  lend(region: Region, draw: (context: Context) => void): void {
    const outer = this.#loan;
    const own = this.context;
    const context = !outer && this.isWhole(region) ? own : cut(own.canvas, region);
    this.#loan = { region, context };
    try {
      keepingState(context, draw);
    } finally {
      if (this.#own) this.#changed(this.context, outer);
      this.#loan = outer;
      if (context !== own) release(context.canvas);
    }
  }

  /** Changes the bytes of a region in place. */
  editBytes({ x, y, width, height }: Region, edit: (bytes: Uint8ClampedArray) => void): void {
    const { context } = this;
    const image = context.getImageData(x, y, width, height);
    edit(image.data);
    context.putImageData(image, x, y);
    this.#changed(context, this.#loan);
  }

  dispose(): void {
    if (this.#own) release(this.#own.canvas);
    this.#own = undefined;
  }

  /** Brings a copy that is still being painted on up to date. */
  #changed(own: Context, loan: Loan | undefined): void {
    this.version++;
    if (!loan || loan.context === own) return;
    const { x, y, width, height } = loan.region;
    loan.context.putImageData(own.getImageData(x, y, width, height), 0, 0);
  }
}
