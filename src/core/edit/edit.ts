import { same } from '../same.js';
import type { Transaction } from './transaction.js';

/** What caused an event. */
export type EditSource = 'pointer' | 'keyboard' | 'wheel' | 'assistive' | 'history' | 'api';

export type EditEventType = 'input' | 'change' | 'editstart' | 'editend' | 'discard';

export interface EditDetail<T> {
  readonly value: T;
  readonly previous: T;
  readonly source: EditSource;
}

/** One drag, held key, turn of the wheel or run of typing. */
export interface Gesture<T> {
  readonly source: EditSource;
  start: T;
  /** Whether a value was already waiting when it began. */
  readonly resumed: boolean;
  moved: boolean;
  committed: boolean;
}

export interface EditOwner<T> {
  /** The transaction that decides when this edit commits. */
  readonly transaction: Transaction;
  /** Called when a value is taken as committed. Handlers of a group's other controls may run before it is announced. */
  closed(change: EditDetail<T>): void;
  /** Called after the state has changed. With a type, there is also an event to report. */
  edited(type?: EditEventType, detail?: EditDetail<T>): void;
}

/**
 * The value that is shown, the value that the application has, and the steps from one to the other.
 * Every method settles its state before it reports, so handlers may call back in.
 */
export class Edit<T> {
  value: T;
  committed: T;
  /** True from the user's first change until it is committed or discarded. */
  open = false;
  gesture: Gesture<T> | undefined;
  /** The gesture that opened the edit. Its commit may come after that has ended. */
  openedBy: Gesture<T> | undefined;
  readonly #owner: EditOwner<T>;
  /** What was shown when the edit opened. */
  #opening: T;
  #source: EditSource = 'api';
  #announcing = false;

  constructor(owner: EditOwner<T>, value: T) {
    this.#owner = owner;
    this.value = this.committed = this.#opening = value;
  }

  get pending(): boolean {
    return !same(this.value, this.committed);
  }

  begin(source: EditSource): void {
    if (this.gesture) return;
    this.gesture = { source, start: this.value, resumed: this.open, moved: false, committed: false };
    this.#report('editstart', this.value, source);
  }

  /** Shows the user's value and lets the policy commit it. Outside a gesture it counts as a finished one. */
  update(value: T, source: EditSource): void {
    if (this.show(value, source)) this.#owner.transaction.schedule(this, true);
  }

  /** Shows the user's value and leaves the commit to the caller. Returns whether it differs. */
  show(value: T, source: EditSource): boolean {
    if (same(value, this.value)) return false;
    this.#openEdit();
    this.#source = source;
    if (this.gesture) this.gesture.moved = true;
    this.#display(value, source);
    return true;
  }

  end(): void {
    const gesture = this.gesture;
    if (gesture) this.#finish(gesture, () => this.#owner.transaction.schedule(this, false));
  }

  /** Ends the gesture and returns to where it began. */
  cancel(source?: EditSource): void {
    const gesture = this.gesture;
    if (!gesture) return;
    const cause = source ?? gesture.source;
    if (gesture.committed || gesture.resumed) this.show(gesture.start, cause);
    else this.discard(cause);
    if (gesture.committed) this.#finish(gesture, () => this.#owner.transaction.commit([this]));
    else this.end();
  }

  discard(source: EditSource): void {
    if (!this.open) return;
    const dropped = this.value;
    this.open = false;
    if (this.gesture) this.gesture.moved = false;
    if (!this.pending) return;
    this.#display(this.committed, source);
    this.#report('discard', dropped, source);
  }

  /** The first half of a commit: takes the shown value as committed. Gives the change, if it is one. */
  close(): EditDetail<T> | undefined {
    if (!this.open) return undefined;
    const { value } = this;
    // A late echo may have moved the committed value to where the user ended. That is still a change.
    const previous = this.pending ? this.committed : this.#opening;
    this.open = false;
    this.committed = value;
    if (same(value, previous)) return undefined;
    if (this.gesture) this.gesture.committed = true;
    const change = { value, previous, source: this.#source };
    this.#owner.closed(change);
    return change;
  }

  /** The second half of a commit, once every edit of the transaction is closed. */
  announce(change: EditDetail<T>): void {
    this.#announcing = true;
    try {
      this.#owner.edited('change', change);
    } finally {
      this.#announcing = false;
    }
  }

  /** A write from code. Returns false for an echo of what the user is editing. */
  write(value: T): boolean {
    if (!this.open && !this.gesture) {
      this.value = this.committed = value;
    } else if (!same(value, this.value)) {
      this.committed = value;
      // The application no longer has the user's value, so the gesture owes it a commit.
      // An answer to a commit is different: it stands, and is shown when the gesture ends.
      if (this.gesture?.moved && !this.#announcing) this.#openEdit();
    } else if (!this.open || same(value, this.#opening)) {
      this.committed = value;
    } else {
      return false;
    }
    this.#owner.edited();
    return true;
  }

  /** Shows `value` in place of one that could not be saved, unless the user is editing again. */
  rollBack(value: T): void {
    this.committed = value;
    // A gesture keeps what it shows, and so owes another commit.
    if (this.gesture) this.#openEdit();
    this.#opening = value;
    if (!this.pending) this.open = false;
    if (this.pending && !this.open) this.#display(value, 'api');
    else this.#owner.edited();
  }

  /** Follows a change of limits. `limit` brings any value within the new ones. */
  refit(committed: T, limit: (value: T) => T): void {
    const editing = this.open || this.gesture;
    const value = editing ? limit(this.value) : committed;
    this.committed = committed;
    this.#opening = editing ? limit(this.#opening) : value;
    if (this.gesture) this.gesture.start = limit(this.gesture.start);
    // The `change` that follows must equal the last `input`.
    if ((this.open || this.gesture?.moved) && !same(value, this.value)) this.#display(value, 'api');
    else this.value = value;
  }

  /** Drops whatever waits, with no `input` or `change`, as a form's reset does. */
  reset(value: T): void {
    this.open = false;
    this.committed = value;
    if (this.gesture) this.end();
    else this.write(value);
  }

  #finish(gesture: Gesture<T>, settle: () => void): void {
    if (this.gesture !== gesture) return;
    this.gesture = undefined;
    // With no edit open, what code wrote during the gesture is now shown.
    if (this.open) settle();
    else this.value = this.committed;
    this.#report('editend', gesture.start, gesture.source);
  }

  #openEdit(): void {
    if (this.open) return;
    this.#opening = this.value;
    this.openedBy = this.gesture;
    this.open = true;
  }

  #display(value: T, source: EditSource): void {
    const previous = this.value;
    this.value = value;
    this.#report('input', previous, source);
  }

  #report(type: EditEventType, previous: T, source: EditSource): void {
    this.#owner.edited(type, { value: this.value, previous, source });
  }
}
