import type { Edit, EditSource } from '../core/edit/edit.js';
import type { NamedValues } from '../core/edit/history.js';
import type { Collective, Member } from '../core/edit/member.js';
import { type Offer, offerFor } from '../core/edit/offer.js';
import { Round } from '../core/edit/round.js';
import { Transaction } from '../core/edit/transaction.js';
import {
  type CommitOptions,
  commitOptions,
  flagOption,
  type OptionSchema,
  optionSchema,
} from '../core/options/options.js';
import type { Commit } from '../core/outbox/account.js';
import type { Commits } from '../core/outbox/losses.js';
import type { Page } from '../core/outbox/page.js';
import type { SaveErrorDetail } from '../core/outbox/sender.js';
import type { Shape } from '../core/outbox/tie.js';
import { same } from '../core/same.js';
import { SendingModel } from '../core/sending-model.js';
import { Absent } from './absent.js';
import { Members } from './members.js';
import { Notices } from './notices.js';
import { Steps } from './steps.js';
import type { CommitDetail, GroupState, GroupValues } from './types.js';
import { Undo } from './undo.js';
import { byName, toRecord } from './values.js';

export interface GroupOptions extends CommitOptions<GroupValues> {
  validate: boolean;
  nativeFields: boolean;
}

export const groupSchema: OptionSchema<GroupOptions> = optionSchema<GroupOptions>({
  ...commitOptions,
  validate: flagOption,
  nativeFields: flagOption,
});

export interface GroupModelView {
  readonly page?: Page | null | undefined;
  readonly locale?: string | undefined;
  render(): void;
  /** Is told of what its members do that the group has no event for. */
  hear?(type: 'input' | 'discard'): void;
  travelled?(how: 'undone' | 'redone', members: Member[]): void;
  emit(type: 'commit' | 'saveerror', detail: CommitDetail | SaveErrorDetail<unknown>): void;
  /** Puts members in the order of the page. */
  inOrder?(members: Member[]): Member[];
}

/** A group without its element: one transaction, one history and one way out for many members. */
export class GroupModel extends SendingModel<GroupOptions, GroupState> implements Collective {
  readonly shape: Shape = byName;
  /** The transaction of the members that have no policy of their own. */
  readonly transaction: Transaction = new Transaction(this, () => editsOf(this.#members.followers));
  readonly round: Round = new Round({ closed: () => this.#steps.close(), report: () => this.#report() });
  readonly #view: GroupModelView;
  readonly #members = new Members();
  readonly #absent = new Absent(() => this.sender);
  readonly #steps = new Steps();
  readonly #undo: Undo = new Undo(this, this.#members, this.#steps);
  readonly #notices = new Notices(
    () => this.#draw(),
    () => this.#members.size,
  );

  constructor(view: GroupModelView) {
    super('dt-group', groupSchema);
    this.#view = view;
  }

  get locale(): string | undefined {
    return this.#view.locale;
  }

  /** The members that show a value which is not committed. */
  get drafts(): Member[] {
    return [...this.#members.stirring].filter(({ edit }) => edit.pending);
  }

  get values(): GroupValues {
    return this.#record(this.#members.shown);
  }

  get committedValues(): GroupValues {
    return this.#record(this.#members.committed);
  }

  get pending(): boolean {
    return this.#members.some(({ edit }) => edit.pending);
  }

  get active(): boolean {
    return this.#members.some(({ edit }) => edit.active);
  }

  get failed(): boolean {
    return this.sender.losses.failed || this.#members.some(({ edit }) => edit.waits === 'failed');
  }

  get offer(): Offer | undefined {
    const members = this.#members;
    return offerFor([...members.stirring].filter((each) => members.follows(each) || each.edit.parked === 'failed'));
  }

  get canUndo(): boolean {
    return this.#undo.canUndo;
  }

  get canRedo(): boolean {
    return this.#undo.canRedo;
  }

  /** Takes a member in, or takes up its new name or policy. */
  add(member: Member, name: string): void {
    const members = this.#members;
    const follows = !member.hasPolicy;
    const isNew = members.nameOf(member) !== name;
    if (!isNew && follows === members.follows(member)) return;
    if (isNew) this.delete(member);
    member.join({ group: this, name, follows });
    if (isNew) this.#absent.welcome(member, name);
    members.add(member, name, follows);
    this.#notices.later(() => this.#view.render());
  }

  delete(member: Member): void {
    const name = this.#members.nameOf(member);
    if (name === undefined) return;
    member.flush();
    this.#members.delete(member);
    this.#absent.left(member, name);
    member.join(undefined);
    this.#notices.later(() => this.#view.render());
  }

  write(input: unknown): void {
    const values = this.attempt('values', input, byName.split);
    if (values) this.receive(values);
  }

  receive(values: NamedValues): void {
    this.round.run(() => {
      for (const [name, value] of values) {
        const members = this.named(name);
        if (!members.length) this.#absent.write(name, value);
        for (const member of members) member.write(value);
      }
    });
  }

  apply(byUser = false): void {
    this.#apply(this.#members.all, byUser);
  }

  /** The user presses the bar's Apply or Retry. */
  confirm(): void {
    if (this.offer?.action !== 'retry') this.apply(true);
    else this.commit(editsOf(this.#kept.filter((member) => member.editable)));
  }

  applyShared(byUser: boolean): void {
    this.#apply(this.#members.followers, byUser);
  }

  discard(source: EditSource): void {
    this.#discard(this.#members.all, source);
  }

  discardShared(source: EditSource): void {
    this.#discard(this.#members.followers, source);
  }

  commit(edits: readonly Edit<unknown>[]): void {
    this.round.commit(edits);
  }

  undo(): boolean {
    return this.#travelled('undone', this.#undo.undo());
  }

  redo(): boolean {
    return this.#travelled('redone', this.#undo.redo());
  }

  /** Begins a new record that has no name. */
  clearHistory(): void {
    this.sender.redirect(
      () => this.flush(),
      () => {
        this.sender.putAway();
        this.#forget();
      },
    );
  }

  dropHistory(): void {
    this.#undo.clear();
    this.refresh();
  }

  reset(): void {
    this.finish();
    this.round.run(() => {
      const members = this.#members.all;
      for (const member of members) {
        member.dropText();
        member.edit.show(member.defaultValue, 'api');
      }
      this.#commit(members);
    });
  }

  finish(): void {
    for (const member of [...this.#members.stirring]) member.finish();
  }

  flush(endsTyping = false): void {
    for (const member of [...this.#members.stirring]) member.flush(endsTyping);
  }

  refresh(): void {
    this.round.after(this.#notices.now);
  }

  changed(member: Member): void {
    if (!this.#members.review(member)) return;
    if (member.edit.waits === 'draft') this.#view.hear?.('input');
    this.refresh();
  }

  committed(member: Member, commit: Commit, shown: unknown): void {
    const name = this.#members.nameOf(member);
    if (name === undefined) return;
    this.#steps.add(name, member.edit, shown);
    this.sender.post(name, commit, this.#steps.mark);
    this.changed(member);
  }

  named(name: string): readonly Member[] {
    return this.#members.named(name);
  }

  committedByName(): NamedValues {
    return this.#members.committed;
  }

  pinAll(isSaved = true): Commits {
    const members = this.#members;
    return new Map(
      members.all.flatMap((member) => {
        const commit = member.pin(isSaved);
        return commit ? [[members.nameOf(member) as string, commit] as const] : [];
      }),
    );
  }

  rolledBack(undone: Commits, mark: unknown): void {
    this.#undo.rollBack(undone, mark, this.options.failure === 'keep');
    this.#absent.rollBack(undone);
  }

  progressed(): void {
    this.refresh();
    if (this.sender.busy) return;
    this.#absent.forgetLeavers();
    for (const member of this.#members.all) member.settle();
  }

  saveFailed(detail: SaveErrorDetail<unknown>): void {
    this.#view.emit('saveerror', detail);
  }

  protected commitKept(): void {
    this.commit(editsOf(this.#kept));
  }

  protected leaveRecord(): void {
    this.discard('api');
    this.#forget();
  }

  protected takeSnapshot(): GroupState {
    const { values, committedValues, pending, saving, failed, canUndo, canRedo } = this;
    return { values, committedValues, pending, saving, failed, canUndo, canRedo };
  }

  protected override optionChanged(name: keyof GroupOptions): void {
    this.round.run(() => {
      if (name === 'commit' || name === 'commitDelay') this.transaction.reschedule();
      // What a member gives its form depends on the policy.
      if (name === 'commit')
        for (const member of this.#members.followers)
          member.join({ group: this, name: this.#members.nameOf(member) as string, follows: true });
      this.refresh();
    });
  }

  get #kept(): Member[] {
    return this.#members.all.filter(({ edit }) => edit.parked === 'failed');
  }

  #draw(): void {
    this.watch(
      this.#view,
      this.#members.some((member) => member.saving),
    );
    this.#view.render();
    this.notify();
    this.sender.settle();
  }

  #record(values: NamedValues): GroupValues {
    for (const name of this.#members.sharedNames) this.warn('name', name, 'more than one control has it');
    return toRecord(values);
  }

  #forget(): void {
    for (const member of this.#members.all) member.putAway();
    this.#absent.forgetLeavers();
    this.dropHistory();
  }

  #apply(members: Member[], byUser: boolean): void {
    const allowed = byUser ? members.filter((member) => member.editable) : members;
    const inOrder = (): Member[] => this.#view.inOrder?.(allowed) ?? allowed;
    if (this.options.validate && !inOrder().every((member) => member.reportShown())) return;
    this.round.run(() => this.#commit(allowed));
  }

  #commit(members: readonly Member[]): void {
    this.commit(editsOf(members));
    this.transaction.release();
    // If typing went on, Escape would commit its start, and writes from code would stay unseen.
    for (const { edit } of members) edit.endTyping();
  }

  #discard(members: readonly Member[], source: EditSource): void {
    this.round.run(() => {
      for (const member of members) {
        member.edit.discard(source);
        member.edit.endTyping();
        member.dropText();
      }
      this.transaction.release();
      this.refresh();
    });
    this.#view.hear?.('discard');
  }

  #travelled(how: 'undone' | 'redone', members: Member[] | undefined): boolean {
    if (members) this.#view.travelled?.(how, members);
    return members !== undefined;
  }

  /** Tells of what has been committed, and again of what the handlers commit in turn. */
  #report(): void {
    const ended = (name: string, committed: unknown): unknown => {
      const now = this.named(name).map(({ edit }) => edit.committed);
      return !now.length || now.some((value) => same(value, committed)) ? committed : now[0];
    };
    for (let changes = this.#steps.report(ended); changes; changes = this.#steps.report(ended)) {
      if (!changes.size) continue;
      this.sender.share();
      // With a `save`, that is where they are handed over.
      if (!this.options.save && !this.sender.ties.has('source')) this.pinAll(false);
      this.#notices.now();
      const values = this.#record(new Map([...this.#members.committed, ...changes]));
      this.#view.emit('commit', { values, changes: toRecord(changes) });
    }
  }
}

function editsOf(members: readonly Member[]): Edit<unknown>[] {
  return members.map((member) => member.edit);
}
