import type { Timer } from '../timer.js';
import type { Edit, EditDetail, EditSource } from './edit.js';

/** When a control hands its value to the application. */
export type CommitPolicy = 'live' | 'release' | 'debounce' | 'throttle' | 'confirm';

export interface CommitTiming {
  readonly commit: CommitPolicy;
  readonly commitDelay: number;
}

export interface Committed {
  readonly edit: Edit<unknown>;
  readonly change: EditDetail<unknown>;
}

/** A longer delay overflows `setTimeout`, which then fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Decides when edits commit. A control alone has one for its one edit; a group has one for many. */
export class Transaction {
  readonly timing: CommitTiming;
  edits: readonly Edit<unknown>[] = [];
  /** Lets a group act before and after the `change` events of a commit, which `announce` fires. */
  aroundCommit: ((committed: readonly Committed[], announce: () => void) => void) | undefined;
  #timer: Timer;

  constructor(timing: CommitTiming) {
    this.timing = timing;
  }

  /** Applies the policy to an edit that has just `moved`, or whose gesture or policy has just ended. */
  schedule(edit: Edit<unknown>, moved: boolean): void {
    const policy = this.timing.commit;
    if (!edit.open) return;
    if (policy === 'confirm') {
      if (!edit.gesture && !edit.pending) edit.discard('api');
    } else if (policy === 'debounce') {
      if (moved || !this.#timer) this.#wait();
    } else if (policy === 'throttle') {
      if (!this.#timer) this.#elapse();
    } else if (policy === 'live' || !edit.gesture) {
      this.commit([edit]);
    }
  }

  /** Takes up a new policy or delay. */
  reschedule(): void {
    this.stop();
    for (const edit of this.edits) this.schedule(edit, false);
  }

  commit(edits: readonly Edit<unknown>[]): void {
    const committed = edits.flatMap((edit): Committed[] => {
      const change = edit.close();
      return change ? [{ edit, change }] : [];
    });
    const announce = (): void => {
      for (const { edit, change } of committed) edit.announce(change);
    };
    if (this.aroundCommit) this.aroundCommit(committed, announce);
    else announce();
  }

  apply(): void {
    this.stop();
    this.commit(this.edits);
  }

  discard(source: EditSource): void {
    this.stop();
    for (const edit of this.edits) edit.discard(source);
  }

  /** Commits what only waits for time. Under `confirm` it keeps waiting for the user. */
  flush(): void {
    if (this.#timer) this.apply();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #wait(): void {
    this.stop();
    this.#timer = setTimeout(() => this.#elapse(), Math.min(this.timing.commitDelay, LONGEST_DELAY));
  }

  #elapse(): void {
    this.stop();
    if (this.timing.commit === 'throttle' && this.edits.some((edit) => edit.open)) this.#wait();
    this.commit(this.edits);
  }
}
