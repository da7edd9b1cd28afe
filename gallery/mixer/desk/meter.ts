import type { Bounds, Context2D, Environment, Widget } from 'detent/canvas';
import { heightOf, OFF, type Reading } from '../levels.js';
import { paletteOf } from './palette.js';

/** From one lamp to the next. */
const PITCH = 4;
const HOT = heightOf(-6);
const OVER = heightOf(3);

/** A column of lamps, on the same scale as the fader beside it. */
export class Meter implements Widget {
  bounds: Bounds = { x: 0, y: 0, width: 0, height: 0 };
  environment?: Environment;
  readonly #reading: Reading;
  #invalidate: (() => void) | undefined;
  #drawn = '';

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  mount(invalidate: () => void): void {
    this.#invalidate = invalidate;
  }

  /** Asks for a frame if a lamp has to change. */
  refresh(): void {
    if (this.#lit().join() !== this.#drawn) this.#invalidate?.();
  }

  draw(context: Context2D): void {
    const { x, y, width, height } = this.bounds;
    const { lamps } = paletteOf(this.environment);
    const [level, peak] = this.#lit();
    const count = this.#count;
    this.#drawn = [level, peak].join();
    for (let lamp = 1; lamp <= count; lamp++) {
      const zone = lamp > OVER * count ? 3 : lamp > HOT * count ? 2 : 1;
      context.fillStyle = lamps[lamp <= level || lamp === peak ? zone : 0] as string;
      context.fillRect(x, y + height - lamp * PITCH + 1, width, PITCH - 1);
    }
  }

  handleEvent(): boolean {
    return false;
  }

  get #count(): number {
    return Math.floor(this.bounds.height / PITCH);
  }

  #lit(): [level: number, peak: number] {
    const lampAt = (level: number): number => (level > OFF ? Math.ceil(heightOf(level) * this.#count) : 0);
    return [lampAt(this.#reading.level), lampAt(this.#reading.peak)];
  }
}
