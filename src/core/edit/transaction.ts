import type { Timer } from '../timer.js';
import type { Edit } from './edit.js';

/** When a control hands its value to the application. */
export type CommitPolicy = 'live' | 'release' | 'debounce' | 'throttle' | 'confirm';

export interface CommitTiming {
  readonly commit: CommitPolicy;
  readonly commitDelay: number;
}

export interface TransactionOwner {
  readonly options: CommitTiming;
  commit(edits: readonly Edit<unknown>[]): void;
}

/** A longer delay overflows `setTimeout`, which then fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Decides when edits commit. A control alone has one for its one edit; a group has one for many. */
export class Transaction {
  readonly #owner: TransactionOwner;
  readonly #edits: () => readonly Edit<unknown>[];
  #timer: Timer;

  constructor(owner: TransactionOwner, edits: () => readonly Edit<unknown>[]) {
    this.#owner = owner;
    this.#edits = edits;
  }

  get edits(): readonly Edit<unknown>[] {
    return this.#edits();
  }

  get confirms(): boolean {
    return this.#owner.options.commit === 'confirm';
  }

  /** Applies the policy to an edit that has just `moved`, or whose gesture or policy has just ended. */
  schedule(edit: Edit<unknown>, moved: boolean): void {
    const policy = this.#owner.options.commit;
    if (!edit.open) return;
    if (policy === 'confirm' || edit.parked) {
      edit.parked ||= 'draft';
      if (!edit.gesture && !edit.pending) edit.discard('api');
    } else if (policy === 'debounce') {
      if (moved || !this.#timer) this.#wait();
    } else if (policy === 'throttle') {
      if (!this.#timer) this.#elapse();
    } else if (policy === 'live' || !edit.gesture) {
      this.#owner.commit([edit]);
    }
  }

  /** Takes up a new policy or delay. */
  reschedule(): void {
    this.stop();
    for (const edit of this.edits) this.schedule(edit, false);
  }

  /** Commits what only waits for time. What waits for the user goes on waiting. */
  flush(): void {
    if (!this.#timer) return;
    this.stop();
    this.#owner.commit(this.#due());
  }

  /** Stops the timer, if nothing is left for it. */
  release(): void {
    if (this.#timer && !this.#due().length) this.stop();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #due(): Edit<unknown>[] {
    return this.edits.filter((edit) => edit.open && !edit.parked);
  }

  #wait(): void {
    this.stop();
    this.#timer = setTimeout(() => this.#elapse(), Math.min(this.#owner.options.commitDelay, LONGEST_DELAY));
  }

  #elapse(): void {
    const due = this.#due();
    this.stop();
    if (this.#owner.options.commit === 'throttle' && due.length) this.#wait();
    this.#owner.commit(due);
  }
}
