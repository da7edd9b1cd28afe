import type { Member } from '../edit/member.js';
import { same } from '../same.js';
import type { Commit, Matcher } from './account.js';
import type { Failure } from './outbox.js';

export type Commits = ReadonlyMap<string, Commit>;

/** What a failed save does to the controls, and what it takes to try again. */
export class Losses {
  /** Whether the last save failed, unless that shows in values that are kept. */
  failed = false;
  readonly #named: (name: string) => readonly Member[];
  readonly #rolledBack = new Map<string, Commit>();

  constructor(named: (name: string) => readonly Member[]) {
    this.#named = named;
  }

  /**
   * Takes the controls and their sources back to what the other side holds. Gives the commits that it has undone.
   * @param shown Whether the failure concerns the record that is shown.
   */
  takeBack({ outbox, letter, unsaved }: Failure, shown: boolean, keeps: boolean): Commits {
    const undone = new Map<string, Commit>();
    if (shown) this.failed = !outbox.busy;
    for (const [name, { value, account }] of letter.entries) {
      const { held, untouched } = account;
      const isUndone = shown && unsaved.has(name);
      if (isUndone) {
        const members = this.#named(name).filter((member) => member.admit(held) !== undefined);
        undone.set(name, { value, previous: held });
        if (!keeps || !members.length) this.#rolledBack.set(name, { value, previous: held });
        for (const { edit } of members) edit.rollBack(held, keeps);
        if (members.some(({ edit }) => edit.parked === 'failed')) this.failed = false;
      }
      account.first.revert?.({ held, untouched, shown: isUndone });
    }
    return undone;
  }

  /** Shows again what was rolled back, as kept values. Gives the commits of members that have left. */
  recover(): Commits {
    const commits = [...this.#rolledBack];
    this.#rolledBack.clear();
    for (const [name, commit] of commits) {
      for (const member of this.#named(name)) {
        const { edit } = member;
        const value = member.admit(commit.value);
        if (value === undefined) continue;
        // It may be showing still: under the user's hands, or as a framework's state.
        if (same(value, edit.value)) {
          edit.parked = 'failed';
          edit.rollBack(commit.previous, true);
        } else if (!edit.open) edit.show(value, 'api', 'failed');
      }
    }
    return new Map(commits.filter(([name]) => !this.#named(name).length));
  }

  /** A newer value leaves nothing to try again. The saved one, read back from the server, is not newer. */
  overtake(name: string, matches?: Matcher): void {
    const commit = this.#rolledBack.get(name);
    if (commit && !matches?.(commit.value) && !matches?.(commit.previous)) this.#rolledBack.delete(name);
  }

  clear(): void {
    this.failed = false;
    this.#rolledBack.clear();
  }
}
