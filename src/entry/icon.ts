import { expected } from '../core/options/read.js';
import { create } from '../dom/build.js';

/** What an entry needs of a `Bitmap`. It is known by shape, so that the entry brings in no image code. */
export interface IconBitmap {
  readonly width: number;
  readonly height: number;
  readonly density: number;
  draw(target: CanvasRenderingContext2D, options: { width: number; height: number }): unknown;
}

export function readIcon(input: unknown): Element | IconBitmap {
  const { nodeType, draw, density } = Object(input) as Partial<Element & IconBitmap>;
  const isIcon = nodeType === Node.ELEMENT_NODE || (typeof draw === 'function' && typeof density === 'number');
  return isIcon ? (input as Element | IconBitmap) : expected('an element or a Bitmap');
}

/** Shows a bitmap at the size that its density gives it, and again whenever the device pixel ratio changes. */
export class BitmapIcon {
  readonly canvas: HTMLCanvasElement = create('canvas', { 'aria-hidden': 'true' });
  readonly #bitmap: IconBitmap;
  readonly #attempt: (draw: () => void) => void;
  #ratio: MediaQueryList | undefined;

  /** @param attempt Runs the drawing, which throws if the bitmap has been disposed of. */
  constructor(bitmap: IconBitmap, attempt: (draw: () => void) => void) {
    this.#bitmap = bitmap;
    this.#attempt = attempt;
  }

  start(): void {
    const view = this.canvas.ownerDocument.defaultView;
    this.stop();
    this.#ratio = view?.matchMedia?.(`(resolution: ${view.devicePixelRatio}dppx)`);
    this.#ratio?.addEventListener('change', this.#restart);
    this.#attempt(() => this.#draw());
  }

  stop(): void {
    this.#ratio?.removeEventListener('change', this.#restart);
    this.#ratio = undefined;
  }

  readonly #restart = (): void => this.start();

  #draw(): void {
    const { canvas } = this;
    const { width, height, density } = this.#bitmap;
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width / density}px`, height: `${height / density}px` });
    this.#bitmap.draw(canvas.getContext('2d') as CanvasRenderingContext2D, { width, height });
  }
}
