import { Edit, type EditDetail, type EditEventType, type EditOwner, type EditSource } from './edit/edit.js';
import { Transaction } from './edit/transaction.js';
import { Observable } from './observable.js';
import type { ControlOptions, OptionSchema } from './options/options.js';
import { causeOf, expected } from './options/read.js';
import { type BindingSource, Tie, type TieOwner } from './outbox/binding.js';
import { type SaveOwner, Saver } from './outbox/saver.js';
import { same } from './same.js';

export interface SaveErrorDetail<T> extends EditDetail<T> {
  /** What `save` threw or rejected with. */
  readonly error: unknown;
}

/** What the snapshot of every control holds. */
export interface ControlState<T> {
  readonly value: T;
  readonly committedValue: T;
  readonly pending: boolean;
  readonly saving: boolean;
  readonly failed: boolean;
  readonly disabled: boolean;
  readonly focused: boolean;
}

export type BoundProperty = 'value' | 'disabled';

/** The element or widget that shows a model. */
export interface ModelView<T> {
  /** Draws the model as it is now. `option` names the one that changed, if any did. */
  render(option?: string): void;
  emit(type: EditEventType | 'saveerror', detail: EditDetail<T>): void;
  /** Takes a bound source's say on `disabled`. */
  setDisabled(disabled: unknown): void;
}

/** Everything about a control's value that does not depend on what kind of value it is, or on how it is drawn. */
export abstract class ValueModel<T, O extends ControlOptions<T>, S extends ControlState<T>>
  extends Observable<O, S>
  implements EditOwner<T>, SaveOwner<T>
{
  readonly edit: Edit<T>;
  readonly ownTransaction: Transaction = new Transaction(this.options);
  /** Its own, or that of the group that it follows. */
  transaction: Transaction = this.ownTransaction;
  focused = false;
  /** Whether something around it, such as a fieldset, disables it. */
  disabledFromOutside = false;
  readonly #view: ModelView<T>;
  /** The value as it was given, before any limit, so that the order of setting does not matter. */
  #requested: T | undefined;
  #requestedDefault: T | undefined;
  /** A commit whose `change` has yet to fire. */
  #unannounced: EditDetail<T> | undefined;
  #saver: Saver<T> | undefined;
  #ties: Map<BoundProperty, Tie<unknown>> | undefined;
  #connected = false;

  constructor(owner: string, schema: OptionSchema<O>, view: ModelView<T>, initial: T) {
    super(owner, schema);
    this.#view = view;
    this.edit = new Edit(this, initial);
    this.ownTransaction.edits = [this.edit];
  }

  /** Checks the type of outside input, and throws if it cannot be a value. */
  protected abstract read(input: unknown): T;

  /** Brings a value within the limits. With none, gives the value of a control that was never set. */
  abstract fit(value: T | undefined): T;

  protected abstract describe(common: ControlState<T>): S;

  /** Drops text that the user typed and that gave no value, in a control that can hold such text. */
  dropText?(): void;

  get disabled(): boolean {
    return this.options.disabled || this.disabledFromOutside;
  }

  get editable(): boolean {
    return !this.disabled && !this.options.readonly;
  }

  get saving(): boolean {
    return this.#saver?.saving ?? false;
  }

  get failed(): boolean {
    return this.#saver?.failed ?? false;
  }

  get confirms(): boolean {
    return this.transaction.timing.commit === 'confirm';
  }

  /** Whether the value has been set or committed since it was last the default. */
  get dirty(): boolean {
    return this.#requested !== undefined || this.edit.open;
  }

  get defaultValue(): T {
    return this.fit(this.#requestedDefault);
  }

  /** A write from code. `undefined` stands for the default. */
  write(input: unknown): void {
    const requested = this.tryRead('value', input);
    if (requested === undefined && input !== undefined) return;
    const before = this.#requested;
    // Set first, because listeners run inside the write and may change a limit.
    this.#requested = requested;
    const value = this.#fitRequested();
    // An application that has not heard of the commit yet only repeats what it had.
    const isStale = this.#unannounced && same(value, this.#unannounced.previous);
    if (isStale || !this.edit.write(value)) this.#requested = before;
  }

  setDefault(input: unknown): void {
    this.#requestedDefault = this.tryRead('value', input);
    if (this.#requested === undefined) this.edit.write(this.defaultValue);
  }

  /** Returns to the default with no event, as a form's reset does. */
  reset(): void {
    this.#requested = undefined;
    this.ownTransaction.stop();
    if (this.#saver) this.#saver.failed = false;
    this.edit.reset(this.defaultValue);
    this.#tellSource();
  }

  /** The user asks for a value. The application's `constrain` has the last word. */
  propose(value: T, source: EditSource): void {
    const { constrain } = this.options;
    const allowed = constrain ? this.attempt('constrain', value, (wanted) => this.read(constrain(wanted))) : value;
    this.edit.update(allowed === value || allowed === undefined ? value : this.fit(allowed), source);
  }

  /** Commits this control's pending value, or the whole group's if it follows one. */
  apply(): void {
    this.transaction.apply();
  }

  discard(source: EditSource): void {
    this.transaction.discard(source);
  }

  /** Ends the gesture and commits what only waits for time, since there may be no later chance. */
  finish(): void {
    this.edit.end();
    this.transaction.flush();
  }

  /** Does what Escape does. Returns whether there was something to cancel. */
  escape(): boolean {
    if (this.edit.gesture) this.edit.cancel('keyboard');
    else if (this.transaction.edits.some((edit) => edit.pending)) this.discard('keyboard');
    else return false;
    return true;
  }

  bind(source: BindingSource<unknown>, property: BoundProperty = 'value'): () => void {
    const owner: TieOwner<unknown> = {
      receive: (value) => {
        if (this.#ties?.get(property) !== tie) return;
        if (property === 'value') this.write(value);
        else this.#view.setDisabled(Boolean(value));
      },
      fail: (error) => this.warn('bind', property, `its source failed: ${causeOf(error)}`),
    };
    const tie = this.attempt('bind', source, () =>
      property === 'value' || property === 'disabled'
        ? new Tie(source, owner)
        : expected('the property value or disabled'),
    );
    if (!tie) return () => {};
    this.#ties ??= new Map();
    this.#ties.get(property)?.stop();
    this.#ties.set(property, tie);
    if (this.#connected) tie.start();
    else tie.pull();
    return () => {
      tie.stop();
      if (this.#ties?.get(property) === tie) this.#ties.delete(property);
    };
  }

  /** Reads the bound sources again. */
  pull(): void {
    for (const tie of this.#ties?.values() ?? []) tie.pull();
  }

  connect(): void {
    this.#connected = true;
    for (const tie of this.#ties?.values() ?? []) tie.start();
  }

  disconnect(): void {
    this.#connected = false;
    for (const tie of this.#ties?.values() ?? []) tie.stop();
    this.finish();
  }

  /** Draws and tells the listeners. Call it after changing any field that the snapshot shows. */
  refresh(option?: string): void {
    if (this.edit.gesture && !this.editable) this.edit.cancel();
    this.#view.render(option);
    this.notify();
  }

  closed(change: EditDetail<T>): void {
    this.#requested = change.value;
    this.#unannounced = change;
  }

  edited(type?: EditEventType, detail?: EditDetail<T>): void {
    const tie = this.#ties?.get('value');
    const change = type === 'change' ? detail : undefined;
    if (change) this.#unannounced = undefined;
    this.#view.render();
    this.notify();
    if (change) {
      const { save } = this.options;
      tie?.push(change.value);
      if (save) {
        this.#saver ??= new Saver(this);
        this.#saver.request(save, change.value, change.previous);
      }
    }
    if (type && detail) this.#view.emit(type, detail);
    if (!change) return;
    // The source may have refused or rounded the value without a word, and it stays the truth.
    tie?.pull(change.value);
    if (this.saving) this.#saver?.unsaved.push(change.value, this.edit.committed);
  }

  /**
   * Returns to a value that is known to be saved, and takes the binding along.
   * If code has written a value that is none of the `unsaved` ones, that is newer, and stays. Gives the one that holds.
   */
  rollBack(saved: T, unsaved: readonly T[]): T {
    // Out of the page, the control has not been listening to its source.
    this.#ties?.get('value')?.pull(this.edit.committed);
    const { open, gesture, committed } = this.edit;
    if (!open && !gesture && !unsaved.some((value) => same(this.fit(value), committed))) return committed;
    this.#requested = saved;
    this.edit.rollBack(this.fit(saved));
    this.#tellSource();
    return saved;
  }

  saveFailed(saved: T, attempted: T, error: unknown, unsaved: readonly T[]): void {
    const value = this.rollBack(saved, unsaved);
    this.refresh();
    const detail: SaveErrorDetail<T> = { value, previous: attempted, source: 'api', error };
    this.#view.emit('saveerror', detail);
  }

  protected takeSnapshot(): S {
    const { value, committed: committedValue, pending } = this.edit;
    const { saving, failed, disabled, focused } = this;
    return this.describe({ value, committedValue, pending, saving, failed, disabled, focused });
  }

  /** Call it when `fit` has begun to give other results. */
  protected limitsChanged(): void {
    this.edit.refit(this.#fitRequested(), (value) => this.fit(value));
  }

  protected override optionChanged(name: keyof O): void {
    if (name === 'commit' || name === 'commitDelay') this.ownTransaction.reschedule();
    this.refresh(name as string);
  }

  #tellSource(): void {
    const tie = this.#ties?.get('value');
    const { committed } = this.edit;
    tie?.push(committed);
    tie?.pull(committed);
  }

  #fitRequested(): T {
    return this.#requested === undefined ? this.defaultValue : this.fit(this.#requested);
  }

  /** Checks the type of outside input. What cannot be a value gives a warning and `undefined`. */
  tryRead(name: string, input: unknown): T | undefined {
    return input === undefined ? undefined : this.attempt(name, input, (given) => this.read(given));
  }
}
