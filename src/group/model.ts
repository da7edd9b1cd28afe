import type { EditSource } from '../core/edit/edit.js';
import { changedValues, History, type NamedValues } from '../core/edit/history.js';
import type { Committed, Transaction } from '../core/edit/transaction.js';
import { Observable } from '../core/observable.js';
import { type CommitOptions, commitOptions, type OptionSchema, optionSchema } from '../core/options/options.js';
import { expected } from '../core/options/read.js';
import type { SaveErrorDetail } from '../core/value-model.js';
import { type Change, joinChanges, stepOf } from './change.js';
import { type Control, Members, toRecord } from './members.js';
import { Saving, type SavingOwner } from './saving.js';
import { endTyping, SharedTransaction } from './transaction.js';
import type { CommitDetail, GroupState, GroupValues } from './types.js';

type GroupOptions = CommitOptions<GroupValues>;

export const groupSchema: OptionSchema<GroupOptions> = optionSchema<GroupOptions>(commitOptions);

export interface GroupModelView {
  render(): void;
  /** Clears text that an entry has refused, which no value tells of. */
  dropText(): void;
  emit(type: 'commit' | 'saveerror', detail: CommitDetail | SaveErrorDetail<GroupValues>): void;
}

/** A group without its element: one transaction, one history and one saver for many controls. */
export class GroupModel extends Observable<GroupOptions, GroupState> implements SavingOwner {
  /** The transaction of the controls that have no policy of their own. */
  readonly transaction: Transaction = new SharedTransaction(this.options, (discard) =>
    this.#batch(() => {
      discard();
      this.#view.dropText();
    }),
  );
  readonly #view: GroupModelView;
  readonly #members = new Members();
  readonly #subscriptions = new Map<Control, () => void>();
  readonly #saving: Saving = new Saving(this, this.#members);
  #history = new History();
  /** How many calls of `#batch` are under way. */
  #depth = 0;
  /** What the batch under way has committed. */
  #unreported: Change | undefined;
  /** From an undo or a redo until its commit: the history as it was before. */
  #travelling: History | undefined;
  #owesNotice = false;

  constructor(view: GroupModelView) {
    super('dt-group', groupSchema);
    this.#view = view;
    this.transaction.aroundCommit = this.#aroundCommit;
  }

  get values(): GroupValues {
    return this.#record(this.#members.shown);
  }

  get committedValues(): GroupValues {
    return this.#record(this.#members.committed);
  }

  get pending(): boolean {
    return this.#members.pending;
  }

  get saving(): boolean {
    return this.#saving.saver.saving;
  }

  get failed(): boolean {
    return this.#saving.saver.failed;
  }

  get canUndo(): boolean {
    return this.pending || this.#history.canUndo(this.#members.differFrom);
  }

  get canRedo(): boolean {
    return !this.pending && this.#history.canRedo(this.#members.differFrom);
  }

  /** Takes a control in, or takes up its new name or policy. */
  add(control: Control, name: string, follows: boolean): void {
    this.#batch(() => {
      control.ownTransaction.aroundCommit = this.#aroundCommit;
      this.#setFollowing(control, follows);
      this.#members.add(control, name);
      if (!this.#subscriptions.has(control))
        this.#subscriptions.set(
          control,
          control.subscribe(() => this.refresh()),
        );
    }, this.#membersChanged);
  }

  delete(control: Control): void {
    this.#batch(() => {
      control.ownTransaction.aroundCommit = undefined;
      this.#subscriptions.get(control)?.();
      this.#subscriptions.delete(control);
      this.#members.delete(control);
      this.#setFollowing(control, false);
    }, this.#membersChanged);
  }

  write(input: unknown): void {
    const entries = this.attempt('values', input ?? {}, (values) =>
      typeof values === 'object' && !(Symbol.iterator in values)
        ? Object.entries(values)
        : expected('an object with a value for each name'),
    );
    this.#batch(() => this.#members.write(entries ?? []));
  }

  apply(): void {
    this.#batch(() => {
      this.#commit(this.#members.all);
      endTyping(this.#members.edits);
    });
  }

  discard(source: EditSource): void {
    this.#batch(() => {
      for (const control of this.#members.all) control.ownTransaction.discard(source);
      this.transaction.discard(source);
      endTyping(this.#members.edits);
    });
  }

  undo(): boolean {
    this.#finish();
    if (!this.pending) return this.#travel('undo', 'before');
    this.#history = this.#history.shelve(this.#members.draft);
    this.discard('history');
    return true;
  }

  redo(): boolean {
    if (!this.canRedo) return false;
    this.#finish();
    return this.#travel('redo', 'after');
  }

  clearHistory(): void {
    this.#history = new History();
    this.#saving.replaceHistory(this.#history);
    this.refresh();
  }

  reset(): void {
    this.#finish();
    this.#batch(() => {
      this.#view.dropText();
      for (const control of this.#members.all) control.edit.show(control.defaultValue, 'api');
      this.apply();
    });
  }

  refresh(): void {
    if (this.#depth) return;
    this.#view.render();
    this.notify();
  }

  saveFailed(rollBack: () => History, attempted: GroupValues, error: unknown): void {
    this.#batch(() => {
      this.#history = rollBack();
    });
    this.#view.emit('saveerror', { value: this.committedValues, previous: attempted, source: 'api', error });
  }

  protected takeSnapshot(): GroupState {
    const { values, committedValues, pending, saving, failed, canUndo, canRedo } = this;
    return { values, committedValues, pending, saving, failed, canUndo, canRedo };
  }

  protected override optionChanged(name: keyof GroupOptions): void {
    this.#batch(() => {
      if (name === 'commit' || name === 'commitDelay') this.transaction.reschedule();
      // What a control gives its form depends on the policy.
      if (name === 'commit') for (const control of this.#members.all) control.refresh('commit');
    });
  }

  #record(values: NamedValues): GroupValues {
    for (const name of this.#members.sharedNames) this.warn('name', name, 'more than one control has it');
    return toRecord(values);
  }

  #setFollowing(control: Control, follows: boolean): void {
    const { transaction: shared } = this;
    const { edit, ownTransaction } = control;
    if (follows === (control.transaction === shared)) return;
    ownTransaction.stop();
    ownTransaction.edits = follows ? [] : [edit];
    shared.edits = follows ? [...shared.edits, edit] : shared.edits.filter((each) => each !== edit);
    control.transaction = follows ? shared : ownTransaction;
    control.refresh('commit');
  }

  /** Ends gestures and commits what only waits for time, so that it is in the history. */
  #finish(): void {
    for (const control of this.#members.all) control.finish();
  }

  #commit(controls: readonly Control[]): void {
    for (const control of controls) control.transaction.stop();
    this.transaction.commit(controls.map((control) => control.edit));
  }

  #travel(direction: 'undo' | 'redo', side: 'before' | 'after'): boolean {
    const [step, next] = this.#history[direction](this.#members.differFrom) ?? [];
    if (!step || !next) return false;
    const targets = this.#members.match(changedValues(step, side));
    const history = this.#history;
    this.#batch(() => {
      this.#history = next;
      // A draft waits for Apply again, and is then a step like any other.
      for (const [{ edit }, value] of targets) edit[step.draft ? 'update' : 'show'](value, 'history');
      if (step.draft) return;
      this.#travelling = history;
      this.#commit(targets.map(([control]) => control));
    });
    return true;
  }

  readonly #aroundCommit = (committed: readonly Committed[], announce: () => void): void => {
    const travelledFrom = this.#travelling;
    this.#travelling = undefined;
    if (!committed.length) return;
    const change = { step: stepOf(committed, this.#members), history: travelledFrom ?? this.#history };
    if (!travelledFrom) this.#history = this.#history.record(change.step);
    this.#unreported = this.#unreported ? joinChanges(this.#unreported, change) : change;
    this.#batch(announce);
  };

  /** Subscribers hear once of all the controls that a script adds or removes, since each snapshot reads every control. */
  readonly #membersChanged = (): void => {
    this.#view.render();
    if (this.#owesNotice) return;
    this.#owesNotice = true;
    queueMicrotask(() => {
      this.#owesNotice = false;
      this.notify();
    });
  };

  /** Runs work on many controls, and reports once, when the outermost such work is done. */
  #batch(work: () => void, refresh = (): void => this.refresh()): void {
    this.#depth++;
    try {
      work();
    } finally {
      this.#depth--;
    }
    if (this.#depth) return;
    const change = this.#unreported;
    this.#unreported = undefined;
    if (change) this.#report(change);
    else refresh();
  }

  #report(change: Change): void {
    const { save } = this.options;
    const changes = change.step.after;
    // A one-way binding has already put its control back, but the application must still hear the user's value.
    const values = new Map([...this.#members.committed, ...changes]);
    if (save) this.#saving.request(save, values, change);
    this.refresh();
    this.#view.emit('commit', { values: this.#record(values), changes: toRecord(changes) });
  }
}
