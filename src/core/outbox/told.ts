import type { EditDetail } from '../edit/edit.js';
import { type Matcher, remember } from './account.js';

/** What a control's listeners have been told during one edit or gesture, and so may write back late. */
export class Told<T> {
  /** The commit that they have yet to hear of. Until they have, they can only repeat the value before it. */
  unheard: EditDetail<T> | undefined;
  /** From a commit until its handlers are done. What they write is an answer, whatever it repeats. */
  answering = false;
  /** What they held when the open edit was first written to, which an echo of `input` does not change. */
  held: { readonly value: T | undefined } | undefined;
  readonly #commits: T[] = [];

  commit(change: EditDetail<T>): void {
    this.unheard = { ...change, previous: (this.unheard ?? change).previous };
    this.answering = true;
    remember(this.#commits, change.value);
  }

  answered(): void {
    this.answering = false;
  }

  isEcho(matches: Matcher): boolean {
    if (this.unheard) return matches(this.unheard.previous);
    return !this.answering && this.#commits.some(matches);
  }

  /** After news from outside, the same value again is news too. */
  hear(): void {
    this.#commits.length = 0;
  }
}
