import { type Deliver, Outbox, type OutboxOwner, type Values } from './outbox.js';
import { isClosing } from './page.js';

/** Names what is being edited. */
export type RecordKey = string | number;

/** What `save` is told besides the value, when `record` is set. It is plain data. */
export interface SaveContext<Changes = unknown> {
  /** The record that the value was committed for, which may no longer be the one that is shown. */
  readonly record: RecordKey;
  /** For a group, the values that differ from what the server is known to hold. For a control, its value. */
  readonly changes: Changes;
  /** Grows with each call, also across page loads. */
  readonly sequence: number;
  /** True if the page may be gone before the answer comes. */
  readonly closing: boolean;
}

/**
 * Stores a committed value. A throw or a rejection means that it was not stored.
 * The context is a rest parameter so that functions and calls with and without it all compile.
 */
export type Save<T, Changes = T> = (value: T, ...context: SaveContext<Changes>[]) => unknown;

let sequence = 0;

/** The outboxes of a `save`: one for each record that has something on its way, and one for the record shown. */
export class Saves {
  readonly #outboxes = new Map<RecordKey | null, Outbox>();
  readonly #records = new WeakMap<Outbox, RecordKey | null>();
  readonly #owner: OutboxOwner;

  constructor(owner: OutboxOwner) {
    this.#owner = owner;
  }

  get busy(): boolean {
    for (const outbox of this.#outboxes.values()) if (outbox.busy) return true;
    return false;
  }

  for(record: RecordKey | null): Outbox {
    const key = record === null ? null : String(record);
    let outbox = this.#outboxes.get(key);
    if (!outbox) {
      for (const [other, each] of this.#outboxes) if (!each.busy) this.#outboxes.delete(other);
      outbox = new Outbox(this.#owner);
      this.#outboxes.set(key, outbox);
    }
    this.#records.set(outbox, record);
    return outbox;
  }

  recordOf(outbox: Outbox): RecordKey | null {
    return this.#records.get(outbox) ?? null;
  }

  hurry(): void {
    for (const outbox of this.#outboxes.values()) outbox.hurry();
  }
}

/** @param join Makes of named values what `save` takes. */
export function deliverTo(save: Save<unknown>, record: RecordKey | null, join: (values: Values) => unknown): Deliver {
  return async (values, changes) => {
    if (record === null) return save(join(values));
    // From the clock, so that a server that drops what is older than its last does not drop a reloaded page's saves.
    sequence = Math.max(sequence + 1, Date.now());
    // A lone control that is back at what the server holds has no changes but its value.
    const context = { record, changes: join(changes) ?? join(values), sequence, closing: isClosing };
    return save(join(values), context);
  };
}
