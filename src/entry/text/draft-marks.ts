import { markedAfterEdit, OWN_GROUP, READ_GROUP } from '../number/marks.js';
import type { NumberField } from '../number/number-field.js';
import type { Run, Snapshot } from './history.js';
import type { TextRange } from './text.js';

/** One change to the text of a field. */
export interface TextEdit {
  readonly before: Snapshot;
  /** Where the characters that it put in now are, if that is known. For a deletion, the range is empty. */
  readonly inserted?: TextRange | undefined;
  readonly run?: Run;
}

/** Follows the separators of a number through the edits of a draft, so that none changes its meaning unseen. */
export class DraftMarks {
  /** The draft as a marked text. */
  text = '';
  readonly #numbers: NumberField;
  /** Where the caret was left, if the last edit was one typed character. */
  #typingAt: number | undefined;

  constructor(numbers: NumberField) {
    this.#numbers = numbers;
  }

  follow({ before, inserted, run }: TextEdit, text: string): void {
    const isKey = run === 'typing' && inserted !== undefined && inserted.end - inserted.start === 1;
    // On its way to 3,1416 a typist passes 3,141, which is not yet a number to be held to.
    const typesOn = isKey && inserted.start === this.#typingAt && text.length > before.text.length;
    const marked =
      before.marked === undefined
        ? this.#numbers.mark(before.text, OWN_GROUP)
        : typesOn
          ? before.marked
          : this.#numbers.mark(before.marked, READ_GROUP);
    this.text = markedAfterEdit(marked, before.text, text, inserted);
    this.#typingAt = isKey ? inserted.end : undefined;
  }

  restore({ marked = '' }: Snapshot): void {
    this.text = marked;
    this.#typingAt = undefined;
  }
}
