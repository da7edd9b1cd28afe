/** Stores a committed value. A throw or a rejection means that it was not stored. */
export type Save<T> = (value: T) => unknown;

export interface SaveOwner<T> {
  /** Called when `saving` or `failed` may have changed. */
  refresh(): void;
  /** The newest save failed: return to `saved`. */
  saveFailed(saved: T, attempted: T, error: unknown, unsaved: readonly T[]): void;
}

/** Runs one save at a time, and of those that wait only the newest, so that a server ends with the last value. */
export class Saver<T> {
  saving = false;
  failed = false;
  /** The values that commits have led to since saving began. By them an echo is told from a newer value. */
  readonly unsaved: T[] = [];
  readonly #owner: SaveOwner<T>;
  #next: readonly [Save<T>, T] | undefined;

  constructor(owner: SaveOwner<T>) {
    this.#owner = owner;
  }

  /** @param previous What the store holds, if no save is under way. */
  request(save: Save<T>, value: T, previous: T): void {
    this.#next = [save, value];
    if (!this.saving) void this.#run(previous);
  }

  async #run(previous: T): Promise<void> {
    let saved = previous;
    let failure: readonly [attempted: T, error: unknown] | undefined;
    this.saving = true;
    this.failed = false;
    this.#owner.refresh();
    while (this.#next) {
      const [save, value] = this.#next;
      this.#next = failure = undefined;
      try {
        // A throw becomes a rejection, so that a rollback never lands in the middle of its own commit.
        await (async () => save(value))();
        saved = value;
      } catch (error) {
        failure = [value, error];
      }
    }
    this.saving = false;
    this.failed = Boolean(failure);
    const unsaved = this.unsaved.splice(0);
    if (failure) this.#owner.saveFailed(saved, ...failure, unsaved);
    this.#owner.refresh();
  }
}
