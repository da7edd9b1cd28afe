import type { History, NamedValues } from '../core/edit/history.js';
import { type Save, type SaveOwner, Saver } from '../core/outbox/saver.js';
import { type Change, joinChanges } from './change.js';
import { type Members, toRecord } from './members.js';
import type { GroupValues } from './types.js';

export interface SavingOwner {
  refresh(): void;
  /** The newest save failed. `rollBack` puts the controls back, and gives the history that goes with that. */
  saveFailed(rollBack: () => History, attempted: GroupValues, error: unknown): void;
}

/** Saves a group's values, and remembers what to roll back. Controls that no failed commit touched are left alone. */
export class Saving implements SaveOwner<NamedValues> {
  readonly saver: Saver<NamedValues> = new Saver(this);
  readonly #owner: SavingOwner;
  readonly #members: Members;
  /** What has been committed since the last save that succeeded, oldest first. */
  readonly #changes: Change[] = [];

  constructor(owner: SavingOwner, members: Members) {
    this.#owner = owner;
    this.#members = members;
  }

  request(save: Save<GroupValues>, values: NamedValues, change: Change): void {
    const { committed } = this.#members;
    this.#changes.push(change);
    this.saver.unsaved.push(values, committed);
    const saveChanges = async (): Promise<void> => {
      await save(toRecord(values));
      this.#changes.splice(0, this.#changes.indexOf(change) + 1);
    };
    this.saver.request(saveChanges, values, change.step.before);
  }

  /** Sets the history that a failure of the saves under way returns to. */
  replaceHistory(history: History): void {
    for (const change of this.#changes) change.history = history;
  }

  refresh(): void {
    this.#owner.refresh();
  }

  saveFailed(_saved: NamedValues, attempted: NamedValues, error: unknown, unsaved: readonly NamedValues[]): void {
    const { step, history } = this.#changes.splice(0).reduce(joinChanges);
    const rollBack = (): History => {
      for (const [control, saved] of this.#members.match(step.before)) {
        const name = this.#members.nameOf(control.edit) as string;
        const tried = unsaved.map((values) => control.tryRead('value', values.get(name)));
        control.rollBack(
          saved,
          tried.filter((value) => value !== undefined),
        );
      }
      return history;
    };
    this.#owner.saveFailed(rollBack, toRecord(attempted), error);
  }
}
