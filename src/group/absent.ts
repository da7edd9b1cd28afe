import type { Member } from '../core/edit/member.js';
import type { Commits } from '../core/outbox/losses.js';
import type { Sender } from '../core/outbox/sender.js';
import { same } from '../core/same.js';

/** What a group keeps for the names that no member has: values for those to come, and those that left unsaved. */
export class Absent {
  readonly #sender: () => Sender;
  readonly #awaited = new Map<string, unknown>();
  readonly #leavers = new Map<string, Member>();

  constructor(sender: () => Sender) {
    this.#sender = sender;
  }

  /** A write from code. */
  write(name: string, value: unknown): void {
    const sender = this.#sender();
    const matches = (other: unknown): boolean => same(other, value);
    if (sender.isEcho(name, value, matches)) {
      for (const unsaved of sender.unsavedValue(name) ?? []) sender.ties.get('source')?.overrule(name, unsaved);
      return;
    }
    sender.hear(name, value, matches);
    // A source is asked again when the member comes.
    if ([...sender.ties.values()].some((tie) => tie.gave(name))) this.#awaited.delete(name);
    else this.#awaited.set(name, value);
  }

  /** Gives a new member the newest value of its name, if the group knows one. */
  welcome(member: Member, name: string): void {
    const sender = this.#sender();
    const awaited = this.#awaited.has(name) ? [this.#awaited.get(name)] : undefined;
    const bound = [...sender.ties.values()].find(({ held }) => held.has(name));
    const known = sender.unsavedValue(name) ?? awaited ?? (bound && [bound.held.get(name)]);
    this.#awaited.delete(name);
    this.#leavers.delete(name);
    if (known) member.take(known[0]);
  }

  left(member: Member, name: string): void {
    if (this.#sender().unsavedValue(name)) this.#leavers.set(name, member);
  }

  /** A control that has left may come back, and must not bring a value that the server has refused. */
  rollBack(undone: Commits): void {
    for (const [name, { value, previous }] of undone) {
      const edit = this.#leavers.get(name)?.edit;
      if (edit && same(edit.committed, value)) edit.rollBack(previous, false);
    }
  }

  forgetLeavers(): void {
    this.#leavers.clear();
  }
}
