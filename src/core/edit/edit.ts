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

/** Why an edit waits for the user, whatever the policy: it was made under `confirm`, or it could not be saved. */
export type Parking = 'draft' | 'failed' | undefined;

/** One drag, held key, turn of the wheel or run of typing. */
export interface Gesture<T> {
  readonly source: EditSource;
  start: T;
  /** Whether a value was already waiting when it began, and for what. */
  readonly resumed: boolean;
  readonly parked: Parking;
  moved: boolean;
  committed: boolean;
}

export interface EditOwner<T> {
  /** The transaction that decides when this edit commits. */
  readonly transaction: Transaction;
  /** Brings a value within the limits. With none, gives the value of a control that was never set. */
  fit(value: T | undefined): T;
  commit(edits: readonly Edit<unknown>[]): void;
  /** A value has been taken as committed, in place of `given`. Returns whether that is a change to announce. */
  closed(change: EditDetail<T>, given: T | undefined): boolean;
  announce(): void;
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
  /** The committed value before any limit, so that the order in which limits are set does not matter. */
  given: T | undefined;
  /** True from the user's first change until it is committed or discarded. */
  open = false;
  parked: Parking;
  gesture: Gesture<T> | undefined;
  /** The gesture that opened the edit. Its commit may come after that has ended. */
  openedBy: Gesture<T> | undefined;
  readonly #owner: EditOwner<T>;
  /** The value that the user left, before any later limit. */
  #chosen: T;
  #source: EditSource = 'api';

  constructor(owner: EditOwner<T>, value: T) {
    this.#owner = owner;
    this.value = this.committed = this.#chosen = value;
  }

  get pending(): boolean {
    return !same(this.value, this.committed);
  }

  /** Whether the user has hold of the value. */
  get active(): boolean {
    return this.open || this.gesture !== undefined;
  }

  /** What Apply or Retry would commit it as, if it is waiting for either. */
  get waits(): Parking {
    return this.parked && this.pending ? this.parked : undefined;
  }

  begin(source: EditSource): void {
    if (this.gesture) return;
    const { value: start, open: resumed, parked } = this;
    this.gesture = { source, start, resumed, parked, moved: false, committed: false };
    this.#report('editstart', start, source);
  }

  /** Shows the user's value and lets the policy commit it. Outside a gesture it counts as a finished one. */
  update(value: T, source: EditSource): void {
    if (this.show(value, source)) this.#owner.transaction.schedule(this, true);
  }

  /** Shows the user's value and leaves the commit to the caller. Returns whether it differs. */
  show(value: T, source: EditSource, parked?: Parking): boolean {
    if (same(value, this.value)) return false;
    this.#openEdit();
    this.parked = parked ?? (this.#owner.transaction.confirms ? 'draft' : undefined);
    this.#chosen = value;
    this.#source = source;
    if (this.gesture) this.gesture.moved = true;
    this.#display(value, source);
    return true;
  }

  /** The user confirms what is shown, which code has overwritten since it was committed. */
  insist(): void {
    if (!this.gesture || !this.pending) return;
    this.#openEdit();
    this.#owner.transaction.schedule(this, true);
  }

  end(): void {
    const gesture = this.gesture;
    if (gesture) this.#finish(gesture, () => this.#owner.transaction.schedule(this, false));
  }

  /** Ends typing or a held key that something else has overtaken. A drag goes on, since the pointer is still down. */
  endTyping(): void {
    if (this.gesture?.source !== 'pointer') this.end();
  }

  /** The user ends the gesture and returns to where it began. */
  cancel(source?: EditSource): void {
    const gesture = this.gesture;
    if (!gesture) return;
    const cause = source ?? gesture.source;
    if (gesture.committed || gesture.resumed) this.show(gesture.start, cause, gesture.parked);
    else this.discard(cause);
    if (gesture.committed && !this.parked) this.#finish(gesture, () => this.#owner.commit([this]));
    else this.end();
  }

  /** The control is taken from the user. What was committed or typed stays, and the rest of a drag is dropped. */
  interrupt(): void {
    const gesture = this.gesture;
    if (gesture?.source !== 'pointer') this.end();
    else if (!gesture.committed) this.cancel();
    else {
      this.discard('pointer');
      this.end();
    }
  }

  discard(source: EditSource): void {
    if (!this.open) return;
    const dropped = this.value;
    this.#shut();
    if (this.gesture) this.gesture.moved = false;
    if (!this.pending) return void this.#owner.edited();
    this.#display(this.committed, source);
    this.#report('discard', dropped, source);
  }

  /** The first half of a commit: takes the shown value as committed. Returns whether that is a change. */
  close(): boolean {
    if (!this.open) return false;
    const { value, committed: previous, given } = this;
    this.#shut();
    this.committed = this.given = value;
    const isChange = this.#owner.closed({ value, previous, source: this.#source }, given);
    if (isChange && this.gesture) this.gesture.committed = true;
    return isChange;
  }

  /** The second half of a commit, once every edit of the transaction is closed. */
  announce(): void {
    this.#owner.announce();
  }

  /** A value from outside. While the user has hold of the control, it is not shown. */
  write(given: T | undefined, value: T = this.#owner.fit(given)): void {
    this.given = given;
    this.committed = value;
    if (!this.active) this.value = value;
    this.#owner.edited();
  }

  /** Returns to `given` from a value that could not be saved. That one stays shown if it is to be kept or in use. */
  rollBack(given: T, keeps: boolean): void {
    this.given = given;
    this.committed = this.#owner.fit(given);
    if (keeps && !this.open) this.parked = 'failed';
    if (keeps || this.gesture) this.#openEdit();
    if (!this.pending) this.#shut();
    if (this.pending && !this.open) this.#display(this.committed, 'api');
    else this.#owner.edited();
  }

  /** Follows a change of limits. */
  refit(): void {
    const owner = this.#owner;
    const { gesture, open, pending } = this;
    // A value that was never set follows the limits, as a midpoint does, but not once the user is editing it.
    if (this.active && this.given === undefined) this.given = this.committed;
    this.committed = owner.fit(this.given);
    const value = open ? owner.fit(this.#chosen) : gesture ? owner.fit(this.value) : this.committed;
    if (gesture) gesture.start = owner.fit(gesture.start);
    // A draft that the limits have worn down to nothing is gone for good.
    else if (pending && same(value, this.committed)) this.#shut();
    // The `change` that follows must equal the last `input`.
    if ((open || gesture?.moved) && !same(value, this.value)) this.#display(value, 'api');
    else this.value = value;
  }

  /** Drops whatever waits, with no `input` or `change`, as a form's reset does. */
  abandon(): void {
    this.#shut();
    if (this.gesture) this.end();
    else this.value = this.committed;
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
    this.#chosen = this.value;
    this.openedBy = this.gesture;
    this.open = true;
  }

  #shut(): void {
    this.open = false;
    this.parked = undefined;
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
