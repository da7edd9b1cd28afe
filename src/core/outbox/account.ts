/** Tells whether a value is, for the control concerned, the same as the one that is being written. */
export type Matcher = (value: unknown) => boolean;

/** How a value that could not be saved is taken back. */
export interface Reversal {
  readonly held: unknown;
  /** Whether the other side still holds what it did before the first commit. */
  readonly untouched: boolean;
  /** Whether the control still stands for this value of this record. */
  readonly shown: boolean;
}

/** One value that the user has committed. */
export interface Commit {
  readonly value: unknown;
  readonly previous: unknown;
  /** Gives the bound sources back what they held. */
  readonly revert?: ((reversal: Reversal) => void) | undefined;
}

/** No echo comes later than this many values, and an endless drag must not fill the memory. */
const REMEMBERED = 1000;

export function remember<T>(list: T[], item: T): void {
  if (list.push(item) > REMEMBERED) list.shift();
}

/** The dealings with the other side over one value, from a first commit until all is at rest. */
export class Account {
  readonly first: Commit;
  /** What the other side is known to hold. */
  held: unknown;
  /** Whether it may hold something else: a request that crossed the news, or one that failed on its way back. */
  doubted = false;
  untouched = true;
  readonly sent: unknown[];

  constructor(first: Commit, sent: unknown[] = []) {
    this.sent = sent;
    this.first = first;
    this.held = first.previous;
  }

  get latest(): unknown {
    return this.sent.at(-1);
  }
}
