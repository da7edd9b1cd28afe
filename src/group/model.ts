import type { EditSource } from '../core/edit.js';
import { changedValues, History, joinSteps, type NamedValues, type Step } from '../core/history.js';
import { Observable } from '../core/observable.js';
import { type CommitOptions, commitOptions, type OptionSchema, optionSchema } from '../core/options.js';
import { expected } from '../core/read.js';
import { type SaveOwner, Saver } from '../core/saver.js';
import { type Committed, Transaction } from '../core/transaction.js';
import type { SaveErrorDetail } from '../core/value-model.js';
import { type Control, Members } from './members.js';
import type { CommitDetail, GroupState, GroupValues } from './types.js';

type GroupOptions = CommitOptions<GroupValues>;

export const groupSchema: OptionSchema<GroupOptions> = optionSchema<GroupOptions>(commitOptions);

export interface GroupModelView {
  render(): void;
  emit(type: 'commit' | 'saveerror', detail: CommitDetail | SaveErrorDetail<GroupValues>): void;
}

/** A commit, with the history as it was before. */
interface Change {
  readonly step: Step;
  readonly history: History;
}

function toRecord(...layers: NamedValues[]): GroupValues {
  return Object.freeze(Object.fromEntries(layers.flatMap((layer) => [...layer]))) as GroupValues;
}

function joinChanges(first: Change, second: Change): Change {
  return { step: joinSteps(first.step, second.step), history: first.history };
}

/** A group without its element: one transaction, one history and one saver for many controls. */
export class GroupModel extends Observable<GroupOptions, GroupState> implements SaveOwner<GroupValues> {
  /** The transaction of the controls that have no policy of their own. */
  readonly transaction: Transaction = new Transaction(this.options);
  readonly #view: GroupModelView;
  readonly #members = new Members();
  readonly #subscriptions = new Map<Control, () => void>();
  readonly #saver = new Saver<GroupValues>(this);
  #history = new History();
  /** How many calls of `#batch` are under way. */
  #depth = 0;
  /** What the batch under way has committed. */
  #unreported: Change | undefined;
  /** What has been committed since the last save that succeeded, oldest first. */
  #unsaved: Change[] = [];

  constructor(view: GroupModelView) {
    super('dt-group', groupSchema);
    this.#view = view;
    this.transaction.aroundCommit = this.#aroundCommit;
  }

  get values(): GroupValues {
    return this.#record(this.#members.read(({ edit }) => edit.value));
  }

  get committedValues(): GroupValues {
    return this.#record(this.#committed);
  }

  get pending(): boolean {
    return this.#members.pending;
  }

  get saving(): boolean {
    return this.#saver.saving;
  }

  get failed(): boolean {
    return this.#saver.failed;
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
    });
  }

  delete(control: Control): void {
    this.#batch(() => {
      control.ownTransaction.aroundCommit = undefined;
      this.#subscriptions.get(control)?.();
      this.#subscriptions.delete(control);
      this.#members.delete(control);
      this.#setFollowing(control, false);
    });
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
    this.#commit(this.#members.all);
  }

  discard(source: EditSource): void {
    this.#batch(() => {
      for (const transaction of this.#transactions) transaction.discard(source);
    });
  }

  undo(): boolean {
    this.#finish();
    if (!this.pending) return this.#travel('undo', 'before');
    const waiting = this.#members.all.filter(({ edit }) => edit.pending);
    this.#history = this.#history.shelve(this.#members.read(({ edit }) => edit.value, waiting));
    this.discard('history');
    return true;
  }

  redo(): boolean {
    if (!this.canRedo) return false;
    this.#finish();
    return this.#travel('redo', 'after');
  }

  reset(): void {
    this.#finish();
    this.#batch(() => {
      for (const control of this.#members.all) control.edit.show(control.defaultValue, 'api');
      this.apply();
    });
  }

  refresh(): void {
    if (this.#depth) return;
    this.#view.render();
    this.notify();
  }

  saveFailed(_saved: GroupValues, attempted: GroupValues, error: unknown): void {
    const { step, history } = this.#unsaved.splice(0).reduce(joinChanges);
    this.#batch(() => {
      this.#history = history;
      for (const [control, value] of this.#members.match(step.before)) control.rollBack(value);
    });
    const value = toRecord(this.#committed, step.before);
    this.#view.emit('saveerror', { value, previous: attempted, source: 'api', error });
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

  get #committed(): NamedValues {
    return this.#members.read(({ edit }) => edit.committed);
  }

  get #transactions(): Set<Transaction> {
    return new Set(this.#members.all.map((control) => control.transaction));
  }

  #record(...layers: NamedValues[]): GroupValues {
    for (const name of this.#members.sharedNames) this.warn('name', name, 'more than one control has it');
    return toRecord(...layers);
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

  /** From an undo or a redo until its commit: the history as it was before. */
  #travelling: History | undefined;

  readonly #aroundCommit = (committed: readonly Committed[], announce: () => void): void => {
    const travelledFrom = this.#travelling;
    this.#travelling = undefined;
    if (!committed.length) return;
    const change = { step: this.#stepOf(committed), history: travelledFrom ?? this.#history };
    if (!travelledFrom) this.#history = this.#history.record(change.step);
    this.#unreported = this.#unreported ? joinChanges(this.#unreported, change) : change;
    this.#batch(announce);
  };

  #stepOf(committed: readonly Committed[]): Step {
    const side = (key: 'previous' | 'value'): NamedValues =>
      new Map(committed.map(({ edit, change }) => [this.#members.nameOf(edit) as string, change[key]]));
    const gestures = committed.flatMap(({ edit }) =>
      [edit.openedBy, edit.gesture].flatMap((each) => (each?.moved ? each : [])),
    );
    return { before: side('previous'), after: side('value'), gestures };
  }

  /** Runs work on many controls, and reports once, when the outermost such work is done. */
  #batch(work: () => void): void {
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
    else this.refresh();
  }

  #report(change: Change): void {
    const { save } = this.options;
    const { before, after } = change.step;
    // A one-way binding has already put its control back, but the application must still hear the user's value.
    const values = this.#record(this.#committed, after);
    if (save) {
      this.#unsaved.push(change);
      const saveAndForget = async (): Promise<void> => {
        await save(values);
        this.#unsaved.splice(0, this.#unsaved.indexOf(change) + 1);
      };
      this.#saver.request(saveAndForget, values, toRecord(this.#committed, before));
    }
    this.refresh();
    this.#view.emit('commit', { values, changes: toRecord(after) });
  }
}
