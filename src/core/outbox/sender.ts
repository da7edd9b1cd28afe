import type { EditDetail } from '../edit/edit.js';
import type { Member } from '../edit/member.js';
import type { Round } from '../edit/round.js';
import { causeOf } from '../options/read.js';
import { same } from '../same.js';
import type { Commit, Matcher } from './account.js';
import type { Link } from './binding.js';
import { type Commits, Losses } from './losses.js';
import type { Failure, Outbox, OutboxOwner, Values } from './outbox.js';
import { RecentWrites } from './recent-writes.js';
import { deliverTo, type RecordKey, type Save, Saves } from './saves.js';
import { type Shape, Tie, type TieOwner } from './tie.js';

export interface SaveErrorDetail<T> extends EditDetail<T> {
  /** What `save` threw or rejected with. */
  readonly error: unknown;
  /** The record that was not saved, if `record` was set. */
  readonly record?: RecordKey;
}

/** A group, or a control as a group of one. */
export interface SenderOwner {
  readonly options: {
    readonly save: Save<never, never> | null;
    readonly record: RecordKey | null;
    readonly failure: 'rollback' | 'keep';
  };
  readonly shape: Shape;
  readonly round: Round;
  /** Whether the user has hold of any value. */
  readonly active: boolean;
  /** Whether its group has something on its way. */
  readonly awaited?: boolean;
  named(name: string): readonly Member[];
  committedByName(): Values;
  /** Writes from code. */
  receive(values: Values): void;
  /** Pins the members, whose values are about to be handed over. Gives those that limits have moved. */
  pinAll?(): Commits;
  /** Commits have been undone. `mark` is what came with the first of them. */
  rolledBack?(undone: Commits, mark: unknown): void;
  /** Something has been sent, has arrived or has failed. */
  progressed(): void;
  warn(name: string, input: unknown, cause: string): void;
  saveFailed(detail: SaveErrorDetail<unknown>): void;
}

/** `source` is what `bind` was given, and `props` is a framework's state. */
export type TieKind = 'source' | 'props';

/** The one way out for the commits of a control or a group: to its `save`, its source and its framework. */
export class Sender implements OutboxOwner, TieOwner {
  readonly ties: Map<TieKind, Tie> = new Map();
  readonly losses: Losses = new Losses((name) => this.#owner.named(name));
  readonly #owner: SenderOwner;
  readonly #saves: Saves = new Saves(this);
  /** The commits of the round under way. They are saved when it is over, as its handlers left them. */
  #fresh = new Map<string, Commit>();
  #unshared = new Map<string, Commit>();
  /** The names that code has written in this round, whose values go on to the source. */
  readonly #written = new Set<string>();
  /** How many promises of the application's handlers are open. */
  #answers = 0;
  #mark: unknown;
  #writes: RecentWrites | undefined;

  constructor(owner: SenderOwner) {
    this.#owner = owner;
  }

  get shape(): Shape {
    return this.#owner.shape;
  }

  get saving(): boolean {
    return this.#saves.busy;
  }

  /** Whether anything of the record that is shown is on its way. */
  get busy(): boolean {
    return this.#fresh.size + this.#written.size > 0 || this.#outboxes.some((outbox) => outbox.busy);
  }

  /** Whether leaving the page could lose something. */
  get unsaved(): boolean {
    return this.saving || Boolean(this.ties.get('source')?.outbox.busy);
  }

  get #outbox(): Outbox {
    return this.#saves.for(this.#owner.options.record);
  }

  get #outboxes(): Outbox[] {
    return [this.#outbox, ...Array.from(this.ties.values(), (tie) => tie.outbox)];
  }

  /** Ties a source in place of any other of its kind. */
  tie(kind: TieKind, link: Link<unknown>): Tie {
    const tie = new Tie(link, this);
    this.untie(kind);
    this.ties.set(kind, tie);
    return tie;
  }

  untie(kind: TieKind): void {
    this.share();
    this.ties.get(kind)?.retire();
    this.ties.delete(kind);
  }

  /** Takes a commit, to be saved when the round is over. */
  post(name: string, commit: Commit, mark?: unknown): void {
    const joined = { ...(this.#fresh.get(name) ?? this.#revertible(name, commit)), value: commit.value };
    if (!this.#fresh.size) this.#mark = mark;
    this.#fresh.set(name, joined);
    this.#unshared.set(name, joined);
    this.losses.overtake(name);
    this.losses.failed = false;
    this.#writes = undefined;
    this.#owner.round.after(this.#endRound);
  }

  /** A commit as it will be saved, for a group to pass on. */
  posted(name: string): Commit | undefined {
    return this.#fresh.get(name);
  }

  /** Writes the commits to the sources, which have them before the listeners do. */
  share(): void {
    const commits = this.#corrected(this.#unshared);
    this.#unshared = new Map();
    for (const tie of this.ties.values()) tie.send(commits);
  }

  /** Takes note of a write that is about to be made, and returns whether it only repeats what is on its way. */
  isEcho(name: string, input: unknown, matches: Matcher): boolean {
    this.#recentWrites()?.note(name, input, this.#owner.named(name));
    return this.repeats(name, matches);
  }

  repeats(name: string, matches: Matcher): boolean {
    if (this.#fresh.has(name)) return false;
    const isNamed = this.#owner.options.record !== null;
    return (
      this.#outbox.isEcho(name, matches, isNamed) || [...this.ties.values()].some((tie) => tie.isEcho(name, matches))
    );
  }

  /** Takes note of a value from outside. */
  hear(name: string, value: unknown, matches: Matcher): void {
    const saves = this.#outbox;
    const isNamed = this.#owner.options.record !== null;
    this.losses.overtake(name, matches);
    if (this.#fresh.has(name)) return;
    if (isNamed) this.#writes?.onUndo(saves.amend(name, value));
    for (const outbox of this.#outboxes) {
      const undo = outbox.hear(name, matches);
      if (undo) this.#writes?.onUndo(undo);
      // With no name for the record this may be another one, whose other values must stay out of the old one's save.
      if (undo && outbox === saves && !isNamed) outbox.seal();
    }
  }

  /** A value that code has set goes on to the source. */
  forward(name: string): void {
    const source = this.ties.get('source');
    if (!source || source.gave(name)) return;
    this.#written.add(name);
    this.#owner.round.after(this.#endRound);
  }

  /** The value that is on its way for a name, if any is. */
  unsavedValue(name: string): readonly [unknown] | undefined {
    const account = this.#outboxes.find(({ accounts }) => accounts.has(name))?.accounts.get(name);
    const commit = this.#fresh.get(name);
    return commit ? [commit.value] : account && [account.latest];
  }

  /** Changes the `save` or the record. What was made for the old one is committed by `flush`, and sent there. */
  redirect(flush: () => void, change: () => void): void {
    this.#owner.round.run(() => {
      const writes = this.#writes?.undo();
      this.#writes = undefined;
      flush();
      this.#owner.round.conclude();
      this.share();
      this.#send(this.#corrected(this.#fresh));
      // What has been written meanwhile was in answer to those commits.
      this.#writes = undefined;
      for (const outbox of this.#outboxes) outbox.seal();
      change();
      if (writes) this.#owner.receive(writes);
    });
  }

  /** Parts what is on its way from what is shown. With `mayReturn`, it is met again if its record is shown again. */
  putAway(mayReturn = false): void {
    for (const outbox of this.#outboxes) if (!mayReturn || outbox !== this.#outbox) outbox.putAway();
    this.losses.clear();
  }

  /** Shows what the record still has on its way, which is newer than anything that the application can know. */
  showUnsaved(): void {
    for (const [name, { latest }] of this.#outbox.accounts)
      for (const member of this.#owner.named(name)) if (member.admit(latest) !== undefined) member.edit.write(latest);
  }

  /** Keeps a source from having the last word while a promise that a handler has returned is open. */
  awaitAnswer(result: unknown): void {
    if (!this.ties.has('source') || typeof (result as Partial<PromiseLike<unknown>>)?.then !== 'function') return;
    this.#answers++;
    void Promise.resolve(result).finally(() => {
      this.#answers--;
      this.ties.get('source')?.read();
      this.settled();
    });
  }

  settle(): void {
    for (const tie of this.ties.values()) tie.settle();
  }

  hurry(): void {
    this.#saves.hurry();
    this.ties.get('source')?.outbox.hurry();
  }

  receive(values: Values): void {
    this.#owner.receive(values);
  }

  committedByName(): Values {
    return this.#owner.committedByName();
  }

  holds(name: string, value: unknown): boolean {
    return this.#owner.named(name).every((member) => {
      const admitted = member.admit(value);
      return admitted === undefined || same(admitted, member.edit.committed);
    });
  }

  rests(name: string): boolean {
    const owner = this.#owner;
    const isBusy = this.busy || this.#answers || owner.awaited || owner.round.running;
    return !isBusy && owner.named(name).every(({ edit, busy }) => !edit.active && !busy);
  }

  sending(outbox: Outbox): void {
    if (outbox !== this.#outbox) return;
    const source = this.ties.get('source');
    const moved = [...(this.#owner.pinAll?.() ?? [])];
    outbox.revise(
      this.committedByName(),
      new Map(moved.map(([name, commit]) => [name, this.#revertible(name, commit)])),
    );
    source?.forward(new Map(moved.map(([name, { value }]) => [name, value])));
  }

  settled(): void {
    this.#owner.round.after(this.#progress);
  }

  sourceFailed(error: unknown): void {
    this.#owner.warn('bind', 'value', `its source failed: ${causeOf(error)}`);
  }

  letterFailed(failure: Failure): void {
    const owner = this.#owner;
    const { outbox, letter, error } = failure;
    const isShown = !letter.past && this.#outboxes.includes(outbox);
    owner.round.run(() => {
      const undone = this.losses.takeBack(failure, isShown, owner.options.failure === 'keep');
      if (undone.size) owner.rolledBack?.(undone, letter.mark);
      this.settled();
    });
    const held = Array.from(letter.entries, ([name, { account }]) => [name, account.held] as const);
    const record = this.#saves.recordOf(outbox);
    owner.saveFailed({
      value: owner.shape.join(isShown ? this.committedByName() : new Map([...letter.others, ...held])),
      previous: owner.shape.join(letter.sent?.values ?? letter.others),
      source: 'api',
      error,
      ...(record !== null && { record }),
    });
  }

  readonly #progress = (): void => this.#owner.progressed();

  readonly #endRound = (): void => {
    const written = [...this.#written].flatMap((name) =>
      this.#owner.named(name).map(({ edit }) => [name, edit.committed] as const),
    );
    this.#written.clear();
    this.share();
    if (written.length) this.ties.get('source')?.update(new Map(written));
    this.#send(this.#corrected(this.#fresh));
    this.#progress();
  };

  /** Adds to a commit the way to give the source back what it holds now. */
  #revertible(name: string, commit: Commit): Commit {
    const tie = this.ties.get('source');
    const source = tie?.reverter(name);
    const revert: Commit['revert'] = (reversal) => {
      commit.revert?.(reversal);
      source?.(reversal);
      const now = this.ties.get('source');
      if (reversal.shown && now !== tie) now?.update(new Map([[name, reversal.held]]));
    };
    return { ...commit, revert };
  }

  /** A handler's correction takes the place of the commit that it answers. */
  #corrected(commits: Commits): Commits {
    return new Map(
      Array.from(commits, ([name, commit]) => {
        const members = this.#owner.named(name);
        const stands = !members[0] || members.some(({ edit }) => same(edit.committed, commit.value));
        return [name, stands ? commit : { ...commit, value: members[0]?.edit.committed }];
      }),
    );
  }

  #send(fresh: Commits): void {
    const { options, shape } = this.#owner;
    const commits = new Map([...fresh].filter(([, { value, previous }]) => !same(value, previous)));
    this.#fresh = new Map();
    if (!options.save || !commits.size) return;
    const deliver = deliverTo(options.save as Save<unknown>, options.record, shape.join);
    this.#outbox.post(commits, deliver, this.committedByName(), this.#mark);
  }

  /** They matter only while something is not yet saved. */
  #recentWrites(): RecentWrites | undefined {
    if (!this.#writes && (this.busy || this.#owner.active)) {
      this.#writes = new RecentWrites();
      void Promise.resolve().then(() => {
        this.#writes = undefined;
        if (this.#outbox.waiting) this.#outbox.revise(this.committedByName());
      });
    }
    return this.#writes;
  }
}
