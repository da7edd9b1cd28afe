import type { Member } from '../edit/member.js';
import type { Values } from './outbox.js';

/**
 * What a script has written so far, with the way to take it back. If the script goes on to change the record, those
 * values were meant for the new one, so that `value` and `record` can be set in either order.
 */
export class RecentWrites {
  readonly #inputs = new Map<string, unknown>();
  readonly #undo: (() => void)[] = [];

  note(name: string, input: unknown, members: readonly Member[]): void {
    if (!this.#inputs.has(name))
      for (const { edit } of members) this.#undo.push(edit.write.bind(edit, edit.given, edit.committed));
    this.#inputs.set(name, input);
  }

  onUndo(step: () => void): void {
    this.#undo.push(step);
  }

  /** Takes them all back, and gives them to be written again. */
  undo(): Values {
    for (const step of this.#undo.toReversed()) step();
    return this.#inputs;
  }
}
