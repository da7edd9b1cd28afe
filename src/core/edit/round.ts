import type { Edit } from './edit.js';

export interface RoundHooks {
  /** The edits of one commit are closed, and none is announced yet. */
  closed(): void;
  /** All changes are announced, and the tasks are next. */
  report(): void;
}

/**
 * One commit with all that its handlers do in turn. Changes are announced one after another, even if a handler commits
 * again, and nothing is saved until all of them are done. A group and its members share one.
 */
export class Round {
  readonly #group: RoundHooks | undefined;
  readonly #unannounced = new Set<Edit<unknown>>();
  readonly #tasks = new Set<() => void>();
  #depth = 0;
  #announcing = false;

  constructor(group?: RoundHooks) {
    this.#group = group;
  }

  get running(): boolean {
    return this.#depth > 0;
  }

  run(work: () => void): void {
    this.#depth++;
    try {
      work();
      if (this.#depth === 1) this.#group?.report();
    } finally {
      this.#depth--;
    }
    if (!this.#depth) drain(this.#tasks, (task) => task());
  }

  /** Tells now of all that has been committed, before something happens that would give it another meaning. */
  conclude(): void {
    drain(this.#unannounced, (edit) => edit.announce());
    this.#group?.report();
  }

  /** Runs a task once, when the round is over. */
  after(task: () => void): void {
    if (this.#depth) this.#tasks.add(task);
    else task();
  }

  /** Takes every value as committed, and only then tells of any. */
  commit(edits: Iterable<Edit<unknown>>): void {
    this.run(() => {
      for (const edit of [...edits]) if (edit.close()) this.#unannounced.add(edit);
      this.#group?.closed();
      if (this.#announcing) return;
      this.#announcing = true;
      try {
        drain(this.#unannounced, (edit) => edit.announce());
      } finally {
        this.#announcing = false;
      }
    });
  }
}

/** Also reaches what is added meanwhile. */
function drain<T>(items: Set<T>, visit: (item: T) => void): void {
  for (const item of items) {
    items.delete(item);
    visit(item);
  }
}
