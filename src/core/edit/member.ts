import type { Commit } from '../outbox/account.js';
import type { Sender } from '../outbox/sender.js';
import type { Edit, EditSource } from './edit.js';
import type { Round } from './round.js';
import type { Transaction } from './transaction.js';

/** The little that a group needs of a control, whether that is Detent's, a native field or the user's own. */
export interface Member {
  readonly edit: Edit<unknown>;
  /** Whether the user could change it now. */
  readonly editable: boolean;
  /** Whether its own `save` or source has something on its way. */
  readonly busy: boolean;
  readonly saving: boolean;
  readonly defaultValue: unknown;
  /** Whether it has a policy of its own, and so does not follow the group's. */
  readonly hasPolicy: boolean;
  /** What it would make of a value, or undefined if it cannot use it. */
  admit(input: unknown): unknown;
  /** A write from code, which may turn out to be an echo. */
  write(input: unknown): void;
  /** A write that is known to be no echo. */
  take(input: unknown): void;
  /**
   * Takes the committed value as handed over, so that no limit brings back the one that it was fitted from.
   * Gives the change, if limits have made one. A source is left alone unless the value is saved.
   */
  pin(isSaved: boolean): Commit | undefined;
  /** Ends its gesture, and commits what only waits for time. */
  finish(): void;
  /** Commits what only waits for time. */
  flush(endsTyping?: boolean): void;
  /** Drops text that the user typed and that gave no value. */
  dropText(): void;
  /** Tells the user what is wrong with the value that is shown. Returns whether nothing is. */
  reportShown(): boolean;
  /** Lets its sources have the last word, if all is at rest. */
  settle(): void;
  /** The record that its group shows is about to change. */
  putAway(): void;
  /** Enters a group, takes up new terms in it, or leaves it. */
  join(membership: Membership | undefined): void;
}

/** The group's side of it. */
export interface Collective {
  readonly transaction: Transaction;
  readonly round: Round;
  readonly sender: Sender;
  /** @param shown The value before, as the member showed it. */
  committed(member: Member, commit: Commit, shown: unknown): void;
  /** Something that the member shows has changed. */
  changed(member: Member): void;
  /** These two act on all members that follow the group's policy. */
  applyShared(byUser: boolean): void;
  discardShared(source: EditSource): void;
  /** A member has begun another record, to which no step applies. */
  dropHistory(): void;
}

export interface Membership {
  readonly group: Collective;
  readonly name: string;
  readonly follows: boolean;
}
