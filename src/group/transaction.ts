import type { Edit, EditSource } from '../core/edit/edit.js';
import { type CommitTiming, Transaction } from '../core/edit/transaction.js';

/**
 * Ends typing that an Apply or a Discard from elsewhere has overtaken. If it went on, Escape would commit its start,
 * and writes from code would stay unseen. A drag goes on, since the pointer is still down.
 */
export function endTyping(edits: readonly Edit<unknown>[]): void {
  for (const edit of edits) if (edit.gesture?.source !== 'pointer') edit.end();
}

/** The transaction that a group's controls share. A discard that starts at any of them passes through the group. */
export class SharedTransaction extends Transaction {
  readonly #aroundDiscard: (discard: () => void) => void;

  constructor(timing: CommitTiming, aroundDiscard: (discard: () => void) => void) {
    super(timing);
    this.#aroundDiscard = aroundDiscard;
  }

  override apply(): void {
    super.apply();
    // Under other policies this may be a mere flush, which must not disturb the typist.
    if (this.timing.commit === 'confirm') endTyping(this.edits);
  }

  override discard(source: EditSource): void {
    this.#aroundDiscard(() => {
      super.discard(source);
      endTyping(this.edits);
    });
  }
}
