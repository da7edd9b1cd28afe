import { Surface } from 'detent/canvas';
import type { Strip } from './strip.js';

/** The width of a strip, which the style sheet has as `--strip`. */
export const STRIP_WIDTH = 72;

/**
 * Some strips side by side on a canvas. All 64 on one would be near 14,000 pixels wide on a phone, more than its
 * graphics chip can hold in one piece.
 */
export class Panel {
  readonly #surface: Surface;
  readonly #strips: readonly Strip[];
  #isInView = true;

  constructor(canvas: HTMLCanvasElement, strips: readonly Strip[]) {
    this.#strips = strips;
    this.#surface = new Surface(canvas, {
      onResize: ({ height }) => {
        for (const [index, strip] of strips.entries()) {
          strip.place(this.#surface, { x: index * STRIP_WIDTH, y: 0, width: STRIP_WIDTH, height });
        }
      },
    });
    new IntersectionObserver((entries) => {
      this.#isInView = entries.some(({ isIntersecting }) => isIntersecting);
      this.refreshMeters();
    }).observe(canvas);
  }

  /** Gives its first fader the keyboard. */
  focus(): void {
    this.#surface.focus((this.#strips[0] as Strip).fader);
  }

  refreshMeters(): void {
    if (!this.#isInView) return;
    for (const { meters } of this.#strips) for (const meter of meters) meter.refresh();
  }
}
