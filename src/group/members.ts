import type { NamedValues } from '../core/edit/history.js';
import type { Member } from '../core/edit/member.js';
import { same } from '../core/same.js';

interface Seat {
  readonly name: string;
  readonly follows: boolean;
  /** What the group last saw of it. */
  seen?: readonly unknown[];
}

/** The members of a group, and their values by name. Members that share a name are given the same values. */
export class Members {
  /** Those that are being edited or saved. Only they need be asked what is pending. */
  readonly stirring: Set<Member> = new Set();
  readonly #byName = new Map<string, Set<Member>>();
  readonly #seats = new Map<Member, Seat>();

  get size(): number {
    return this.#seats.size;
  }

  get all(): Member[] {
    return [...this.#seats.keys()];
  }

  /** Those with no policy of their own. */
  get followers(): Member[] {
    return this.all.filter((member) => this.follows(member));
  }

  get shown(): NamedValues {
    return this.#read('value', this.#seats.keys());
  }

  get committed(): NamedValues {
    return this.#read('committed', this.#seats.keys());
  }

  /** The shown values that are not committed. */
  get draft(): NamedValues {
    return this.#read(
      'value',
      [...this.stirring].filter(({ edit }) => edit.pending),
    );
  }

  /** The names that more than one member has. */
  get sharedNames(): string[] {
    if (this.#byName.size === this.#seats.size) return [];
    return [...this.#byName].filter(([, members]) => members.size > 1).map(([name]) => name);
  }

  some(test: (member: Member) => unknown): boolean {
    for (const member of this.stirring) if (test(member)) return true;
    return false;
  }

  nameOf(member: Member): string | undefined {
    return this.#seats.get(member)?.name;
  }

  follows(member: Member): boolean {
    return this.#seats.get(member)?.follows ?? false;
  }

  named(name: string): Member[] {
    return [...(this.#byName.get(name) ?? [])];
  }

  add(member: Member, name: string, follows: boolean): void {
    if (this.nameOf(member) !== name) this.delete(member);
    this.#seats.set(member, { name, follows });
    this.#byName.set(name, (this.#byName.get(name) ?? new Set<Member>()).add(member));
    this.review(member);
  }

  delete(member: Member): void {
    const name = this.nameOf(member);
    if (name === undefined) return;
    const namesakes = this.#byName.get(name);
    this.#seats.delete(member);
    this.stirring.delete(member);
    namesakes?.delete(member);
    if (!namesakes?.size) this.#byName.delete(name);
  }

  /** Looks at a member again, and returns whether anything that the group shows has changed. */
  review(member: Member): boolean {
    const seat = this.#seats.get(member);
    if (!seat) return false;
    const { edit, saving } = member;
    const before = seat.seen;
    seat.seen = [edit.value, edit.committed, edit.active, edit.parked, edit.parked && member.editable, saving];
    this.stirring[edit.active || saving ? 'add' : 'delete'](member);
    return seat.seen.some((each, index) => each !== before?.[index]);
  }

  /** Pairs values with their members, within those members' present limits. */
  match(values: NamedValues): (readonly [Member, unknown])[] {
    return [...values].flatMap(([name, input]) =>
      this.named(name).flatMap((member) => {
        // The name may have passed to another kind of control.
        const value = member.admit(input);
        return value === undefined ? [] : [[member, value] as const];
      }),
    );
  }

  /** Whether showing these values would change any member. */
  readonly differFrom = (values: NamedValues): boolean => {
    for (const entry of values)
      if (this.match(new Map([entry])).some(([{ edit }, value]) => !same(value, edit.value))) return true;
    return false;
  };

  #read(key: 'value' | 'committed', members: Iterable<Member>): NamedValues {
    return new Map(Array.from(members, (member) => [this.nameOf(member) as string, member.edit[key]]));
  }
}
