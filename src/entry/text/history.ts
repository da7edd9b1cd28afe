import type { EntryValue } from '../options.js';

/** A field's text and selection at one moment. */
export interface Snapshot {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly backward: boolean;
  /** The value that the text was formatted from, which may have more digits. Text that was typed has none. */
  readonly value?: EntryValue;
  /** A draft of a number as a marked text, which tells what its separators mean. */
  readonly marked?: string | undefined;
}

/** Edits that join the one before them, if it was of the same kind and the caret has not moved since. */
export type Run = 'typing' | 'deleting' | undefined;

const MOST_STEPS = 1000;
/** Each step holds the whole text, so a very long text gets fewer steps. */
const MOST_CHARACTERS = 16_000_000;

/** The one undo history of a field. */
export class TextHistory {
  #past: Snapshot[] = [];
  #future: Snapshot[] = [];
  #run: Run;
  #caret = 0;
  #pinned = false;
  #lastCommitted: Snapshot | undefined;

  /** Whether the step that `undo` would take back came after the last `markCommitted`. */
  get hasUncommittedStep(): boolean {
    return this.#past.at(-1) !== this.#lastCommitted;
  }

  markCommitted(): void {
    this.#lastCommitted = this.#past.at(-1);
  }

  record(before: Snapshot, after: Snapshot, run?: Run): void {
    if (before.text === after.text && before.value === after.value) return;
    const continues = run && run === this.#run && before.start === this.#caret && before.end === this.#caret;
    if (!continues) this.#remember(before);
    this.#future = [];
    this.#run = run;
    this.#caret = after.end;
    this.#pinned = false;
  }

  /** Takes note of a value that came from outside. It empties the history, unless that has just been pinned. */
  replace(before: Snapshot): void {
    if (this.#pinned) this.#remember(before);
    else this.#past = [];
    this.#future = [];
    this.#pinned = false;
    this.endRun();
  }

  /** Makes the present a point to return to, whatever changes it next. */
  pin(): void {
    this.#pinned = true;
    this.endRun();
  }

  endRun(): void {
    this.#run = undefined;
  }

  undo(present: Snapshot): Snapshot | undefined {
    return this.#move(this.#past, this.#future, present);
  }

  redo(present: Snapshot): Snapshot | undefined {
    return this.#move(this.#future, this.#past, present);
  }

  #move(from: Snapshot[], to: Snapshot[], present: Snapshot): Snapshot | undefined {
    const target = from.pop();
    if (target) to.push(present);
    this.#pinned = false;
    this.endRun();
    return target;
  }

  #remember(snapshot: Snapshot): void {
    const past = this.#past;
    past.push(snapshot);
    let characters = past.reduce((sum, { text }) => sum + text.length, 0);
    while (past.length > MOST_STEPS || (characters > MOST_CHARACTERS && past.length > 1)) {
      characters -= (past.shift() as Snapshot).text.length;
    }
  }
}
