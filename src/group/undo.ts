import type { EditSource } from '../core/edit/edit.js';
import { changedValues, History } from '../core/edit/history.js';
import type { Member } from '../core/edit/member.js';
import type { Round } from '../core/edit/round.js';
import type { Commits } from '../core/outbox/losses.js';
import type { Members } from './members.js';
import type { Steps } from './steps.js';

interface UndoOwner {
  readonly round: Round;
  readonly pending: boolean;
  readonly drafts: Member[];
  finish(): void;
  discard(source: EditSource): void;
}

/** Takes a group's members back and forth through its history. Each move gives the members that it has changed. */
export class Undo {
  readonly #group: UndoOwner;
  readonly #members: Members;
  readonly #steps: Steps;

  constructor(group: UndoOwner, members: Members, steps: Steps) {
    this.#group = group;
    this.#members = members;
    this.#steps = steps;
  }

  get canUndo(): boolean {
    return this.#group.pending || this.#steps.history.canUndo(this.#members.differFrom);
  }

  get canRedo(): boolean {
    return !this.#group.pending && this.#steps.history.canRedo(this.#members.differFrom);
  }

  undo(): Member[] | undefined {
    const group = this.#group;
    group.finish();
    if (!group.pending) return this.#travel('undo', 'before');
    const { drafts } = group;
    this.#steps.history = this.#steps.history.shelve(this.#members.draft);
    group.discard('history');
    return drafts;
  }

  redo(): Member[] | undefined {
    if (!this.canRedo) return undefined;
    this.#group.finish();
    return this.#travel('redo', 'after');
  }

  /** Returns to the history from before commits that could not be saved. Unless they are kept, they can be redone. */
  rollBack(undone: Commits, mark: unknown, areKept: boolean): void {
    const history = mark instanceof History ? mark : this.#steps.history;
    const values = new Map(Array.from(undone, ([name, { value }]) => [name, value]));
    this.#steps.history = areKept ? history : history.shelve(values, true);
  }

  clear(): void {
    this.#steps.history = new History();
  }

  #travel(direction: 'undo' | 'redo', side: 'before' | 'after'): Member[] | undefined {
    const { round } = this.#group;
    const steps = this.#steps;
    const { history } = steps;
    const [step, next] = history[direction](this.#members.differFrom) ?? [];
    if (!step || !next) return undefined;
    const targets = this.#members.match(changedValues(step, side));
    round.run(() => {
      steps.history = next;
      // A draft waits for Apply again, and is then a step like any other.
      for (const [{ edit }, value] of targets) edit.show(value, 'history', step.draft ? 'draft' : undefined);
      if (step.draft) return;
      steps.travelledFrom = history;
      round.commit(targets.map(([{ edit }]) => edit));
    });
    return targets.map(([member]) => member);
  }
}
