const DURATION_MS = 180;

/** The thumbs' way back after a discard. */
export class Glide {
  readonly #from: readonly number[];
  readonly #start: number = performance.now();

  constructor(from: readonly number[]) {
    this.#from = from;
  }

  /** Where the thumbs are now on their way to `to`, or undefined once they are there. */
  towards(to: readonly number[]): readonly number[] | undefined {
    const left = (1 - (performance.now() - this.#start) / DURATION_MS) ** 3;
    if (left <= 0 || to.length !== this.#from.length) return undefined;
    return to.map((fraction, index) => fraction + ((this.#from[index] as number) - fraction) * left);
  }
}
