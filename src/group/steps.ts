import type { Edit } from '../core/edit/edit.js';
import { changedValues, History, joinSteps, type NamedValues, type Step } from '../core/edit/history.js';

/** Turns a group's commits into steps of its history, and keeps those that are yet to be reported. */
export class Steps {
  history: History = new History();
  /** From an undo or a redo until its commit: the history as it was before. */
  travelledFrom: History | undefined;
  #closing: { before: Map<string, unknown>; after: Map<string, unknown>; gestures: object[] } | undefined;
  #unreported: Step | undefined;
  /** While only one commit is unreported: the history without it, and with it. */
  #recorded: readonly [History, History] | undefined;

  /** The history that a failure of the commit under way returns to. */
  get mark(): History {
    return this.travelledFrom ?? this.history;
  }

  add(name: string, { committed, openedBy, gesture }: Edit<unknown>, previous: unknown): void {
    this.#closing ??= { before: new Map(), after: new Map(), gestures: [] };
    this.#closing.before.set(name, previous);
    this.#closing.after.set(name, committed);
    for (const each of [openedBy, gesture]) if (each?.moved) this.#closing.gestures.push(each);
  }

  /** Makes one step of what has been added. */
  close(): void {
    const [step, before, isTravel] = [this.#closing, this.history, this.travelledFrom];
    this.#closing = this.travelledFrom = undefined;
    if (!step) return;
    if (!isTravel) this.history = before.record(step);
    this.#recorded = this.#unreported || isTravel ? undefined : [before, this.history];
    this.#unreported = this.#unreported ? joinSteps(this.#unreported, step) : step;
  }

  /**
   * Gives what has changed since the last report, as the handlers of those changes left it.
   * @param ended Gives the value that a name has now, for one that it was committed with.
   */
  report(ended: (name: string, committed: unknown) => unknown): NamedValues | undefined {
    const step = this.#unreported;
    if (!step) return undefined;
    const corrected = {
      ...step,
      after: new Map(Array.from(step.after, ([name, value]) => [name, ended(name, value)])),
    };
    const changes = changedValues(corrected, 'after');
    const [before, after] = this.#recorded ?? [];
    const isCorrected = [...step.after].some(([name, value]) => value !== corrected.after.get(name));
    if (isCorrected && before && after === this.history)
      this.history = changes.size ? before.record(corrected) : before;
    this.#unreported = this.#recorded = undefined;
    return changes;
  }
}
