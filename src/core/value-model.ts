import { Edit, type EditDetail, type EditEventType, type EditOwner, type EditSource } from './edit/edit.js';
import type { Member, Membership } from './edit/member.js';
import { type Offer, offerFor } from './edit/offer.js';
import { Round } from './edit/round.js';
import { Transaction } from './edit/transaction.js';
import type { ControlOptions, OptionSchema } from './options/options.js';
import { causeOf, expected } from './options/read.js';
import type { Commit } from './outbox/account.js';
import { type BindingSource, toBinding } from './outbox/binding.js';
import { Correspondence } from './outbox/correspondence.js';
import type { Values } from './outbox/outbox.js';
import type { Page } from './outbox/page.js';
import type { SaveErrorDetail } from './outbox/sender.js';
import { ALONE, lone, type Shape, type Tie, watcherTie } from './outbox/tie.js';
import { same } from './same.js';
import { SendingModel } from './sending-model.js';

export type { SaveErrorDetail };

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
  /** The window that it is in, if it is in any. */
  readonly page?: Page | null | undefined;
  /** Draws the model as it is now. `option` names the one that changed, if any did. */
  render(option?: string): void;
  emit(type: EditEventType | 'saveerror', detail: EditDetail<T>): void;
  /** Takes a bound source's say on `disabled`. */
  setDisabled(disabled: unknown): void;
  /** Drops text that the user typed and that gave no value. */
  dropText?(): void;
  /** Tells the user what is wrong with the value that is shown. Returns whether nothing is. */
  reportShown?(): boolean;
}

/** Everything about a control's value that does not depend on what kind of value it is, or on how it is drawn. */
export abstract class ValueModel<T, O extends ControlOptions<T>, S extends ControlState<T>>
  extends SendingModel<O, S>
  implements EditOwner<T>, Member
{
  readonly edit: Edit<T>;
  membership: Membership | undefined;
  focused = false;
  /** Whether something around it, such as a fieldset, disables it. */
  disabledFromOutside = false;
  readonly #view: ModelView<T>;
  /** Whether the value has been set or committed since it was last the default. */
  #isSet = false;
  #default: T | undefined;
  // Each of these is made when it is first used.
  #ownTransaction: Transaction | undefined;
  #ownRound: Round | undefined;
  #correspondence: Correspondence<T> | undefined;
  #disabledTie: Tie | undefined;

  constructor(owner: string, schema: OptionSchema<O>, view: ModelView<T>, initial: T) {
    super(owner, schema);
    this.#view = view;
    this.edit = new Edit(this, initial);
  }

  /** Checks the type of outside input, and throws if it cannot be a value. */
  protected abstract read(input: unknown): T;

  abstract fit(value: T | undefined): T;

  protected abstract describe(common: ControlState<T>): S;

  /** A value as it was given, in the control's own type but with no limit applied. */
  protected unlimited(given: T): T {
    return given;
  }

  get shape(): Shape {
    return lone;
  }

  /** Its own, or that of the group that it follows. */
  get transaction(): Transaction {
    if (this.membership?.follows) return this.membership.group.transaction;
    this.#ownTransaction ??= new Transaction(this, () => [this.edit]);
    return this.#ownTransaction;
  }

  get round(): Round {
    if (this.membership) return this.membership.group.round;
    this.#ownRound ??= new Round();
    return this.#ownRound;
  }

  get value(): T {
    return this.edit.value;
  }

  get committedValue(): T {
    return this.edit.committed;
  }

  get pending(): boolean {
    return !same(this.value, this.committedValue);
  }

  get active(): boolean {
    return this.edit.active;
  }

  get disabled(): boolean {
    return this.options.disabled || this.disabledFromOutside;
  }

  get editable(): boolean {
    return !this.disabled && !this.options.readonly;
  }

  get failed(): boolean {
    const sender = this.madeSender;
    return Boolean(sender?.losses.failed || (this.options.save && this.edit.waits === 'failed'));
  }

  get busy(): boolean {
    return this.madeSender?.busy ?? false;
  }

  get awaited(): boolean {
    return this.membership?.group.sender.busy ?? false;
  }

  get hasPolicy(): boolean {
    return Object.hasOwn(this.options, 'commit');
  }

  get confirms(): boolean {
    return this.membership?.follows ? this.transaction.confirms : this.options.commit === 'confirm';
  }

  /** Whether Enter has anything to apply. */
  get awaitsUser(): boolean {
    return (this.confirms ? this.transaction.edits : [this.edit]).some((edit) => edit.waits);
  }

  /** What its own bar offers. A group's bar stands for the members that follow it, and for all that are kept. */
  get offer(): Offer | undefined {
    const { membership, edit } = this;
    const isGroups = membership && (membership.follows || edit.parked === 'failed');
    return edit.parked && !isGroups ? offerFor([this]) : undefined;
  }

  get dirty(): boolean {
    return this.#isSet || this.edit.open;
  }

  get defaultValue(): T {
    return this.fit(this.#default);
  }

  /** Checks the type of outside input. What cannot be a value gives a warning and `undefined`. */
  tryRead(name: string, input: unknown): T | undefined {
    return input === undefined ? undefined : this.attempt(name, input, (given) => this.read(given));
  }

  admit(input: unknown): T | undefined {
    const given = this.tryRead('value', input);
    return given === undefined && input !== undefined
      ? undefined
      : this.fit(given === undefined ? this.#default : given);
  }

  /** A write from code. `undefined` stands for the default. */
  write(input: unknown): void {
    this.#write(input, true);
  }

  take(input: unknown): void {
    this.#write(input, false);
  }

  setDefault(input: unknown): void {
    this.#default = this.tryRead('value', input);
    if (!this.#isSet) this.edit.write(this.#default);
  }

  /** Returns to the default with no event, as a form's reset does. */
  reset(): void {
    if (this.madeSender) this.madeSender.losses.failed = false;
    this.#ownTransaction?.stop();
    this.edit.abandon();
    this.take(undefined);
  }

  /** The user asks for a value. The application's `constrain` has the last word. */
  propose(value: T, source: EditSource): void {
    const { constrain } = this.options;
    const allowed = constrain ? this.attempt('constrain', value, (wanted) => this.read(constrain(wanted))) : value;
    this.edit.update(allowed === value || allowed === undefined ? value : this.fit(allowed), source);
  }

  /** Commits this control's pending value, or the whole group's if it follows one. */
  apply(byUser = false): void {
    if (byUser && !this.editable) return;
    this.#ownTransaction?.stop();
    if (this.membership?.follows) this.membership.group.applyShared(byUser);
    else this.commit([this.edit]);
  }

  /** The user presses Apply, Retry or Enter. */
  confirm(): void {
    this.apply(true);
  }

  discard(source: EditSource): void {
    if (this.membership?.follows) this.membership.group.discardShared(source);
    else this.#discardOwn(source);
  }

  finish(): void {
    this.edit.end();
    this.transaction.flush();
  }

  flush(endsTyping = false): void {
    if (endsTyping) this.edit.endTyping();
    if (this.edit.open) this.transaction.flush();
  }

  /** Does what Escape does. Returns whether there was something to cancel. */
  escape(): boolean {
    if (this.edit.gesture) this.edit.cancel('keyboard');
    else if (this.confirms && this.awaitsUser) this.discard('keyboard');
    else if (this.edit.pending) this.#discardOwn('keyboard');
    else return false;
    return true;
  }

  dropText(): void {
    this.#view.dropText?.();
  }

  reportShown(): boolean {
    const isValid = this.#view.reportShown?.() ?? true;
    if (!isValid) this.refresh('');
    return isValid;
  }

  bind(source: BindingSource<unknown>, property: BoundProperty = 'value'): () => void {
    if (property === 'value') return this.bindValue(source);
    const link = this.attempt('bind', source, () =>
      property === 'disabled' ? toBinding(source) : expected('the property value or disabled'),
    );
    if (!link) return () => {};
    const tie = watcherTie(
      link,
      (disabled) => Boolean(disabled) === this.options.disabled,
      (disabled) => this.#view.setDisabled(Boolean(disabled)),
      (error) => this.warn('bind', property, `its source failed: ${causeOf(error)}`),
    );
    this.#disabledTie?.retire();
    this.#disabledTie = tie;
    this.listenTo(tie);
    return () => tie.retire();
  }

  /** Reads the bound sources again. */
  pull(): void {
    this.madeSender?.ties.get('source')?.pull();
    this.#disabledTie?.pull();
  }

  override connect(): void {
    super.connect();
    this.#disabledTie?.start();
  }

  override disconnect(): void {
    this.#disabledTie?.stop();
    super.disconnect();
  }

  /** Draws and tells the listeners. Call it after changing any field that the snapshot shows. */
  refresh(option?: string): void {
    if (this.edit.gesture && !this.editable) this.edit.interrupt();
    this.#draw(option);
  }

  join(membership: Membership | undefined): void {
    this.#ownTransaction?.stop();
    this.membership = membership;
    this.refresh('commit');
  }

  pin(isSaved: boolean): Commit | undefined {
    const { given, committed } = this.edit;
    const source = this.madeSender?.ties.get('source');
    if (source && !isSaved) return undefined;
    const previous = given === undefined ? committed : this.unlimited(given);
    this.edit.given = committed;
    if (same(previous, committed)) return undefined;
    const revert = source?.reverter(ALONE);
    source?.forward(lone.split(committed));
    return { value: committed, previous, revert };
  }

  putAway(): void {
    this.madeSender?.putAway();
    this.refresh('record');
  }

  settle(): void {
    if (this.madeSender?.ties.size) this.round.after(() => this.sender.settle());
  }

  commit(edits: readonly Edit<unknown>[]): void {
    this.round.commit(edits);
  }

  closed(change: EditDetail<T>, given: T | undefined): boolean {
    const before = this.#correspondenceNow.commit(change, given);
    this.#isSet = true;
    if (!before) {
      this.edit.given = given;
      this.edited();
      return false;
    }
    const [held, shown] = before;
    const commit = { value: change.value, previous: held === undefined ? shown : this.unlimited(held) };
    this.sender.post(ALONE, commit);
    this.membership?.group.committed(this, { ...commit, revert: this.sender.posted(ALONE)?.revert }, shown);
    return true;
  }

  announce(): void {
    this.#draw();
    const change = this.#correspondenceNow.announce();
    this.sender.share();
    if (change) this.#view.emit('change', change);
  }

  edited(type?: EditEventType, detail?: EditDetail<T>): void {
    const { edit } = this;
    this.#correspondence?.review();
    this.#draw();
    if (type && detail) this.#view.emit(type, detail);
    if (!edit.active) this.settle();
  }

  named(): readonly Member[] {
    return [this];
  }

  committedByName(): Values {
    return lone.split(this.edit.committed);
  }

  receive(values: Values): void {
    this.write(lone.join(values));
  }

  progressed(): void {
    this.edited();
  }

  rolledBack(): void {
    this.membership?.group.sender.forward(this.membership.name);
  }

  saveFailed(detail: SaveErrorDetail<unknown>): void {
    this.#view.emit('saveerror', detail as SaveErrorDetail<T>);
  }

  protected commitKept(): void {
    if (this.edit.parked === 'failed') this.commit([this.edit]);
  }

  protected leaveRecord(): void {
    this.#discardOwn('api');
    this.dropText();
    this.membership?.group.dropHistory();
  }

  protected takeSnapshot(): S {
    const { value, committedValue, pending, saving, failed, disabled, focused } = this;
    return this.describe({ value, committedValue, pending, saving, failed, disabled, focused });
  }

  protected override optionChanged(name: keyof O): void {
    if ((name === 'commit' || name === 'commitDelay') && !this.membership?.follows) this.#ownTransaction?.reschedule();
    this.refresh(name as string);
  }

  get #correspondenceNow(): Correspondence<T> {
    this.#correspondence ??= new Correspondence(this);
    return this.#correspondence;
  }

  #write(input: unknown, mayBeEcho: boolean): void {
    const read = this.tryRead('value', input);
    if (read === undefined && input !== undefined) return;
    const given = read === undefined ? this.#default : read;
    const value = this.fit(given);
    const take = (): void => {
      this.#isSet = input !== undefined;
      this.edit.write(given, value);
    };
    // A control that has never told anyone anything can get no echo.
    if (this.madeSender || this.membership || this.edit.open)
      this.#correspondenceNow.receive(input, value, mayBeEcho, take);
    else take();
  }

  #discardOwn(source: EditSource): void {
    this.edit.discard(source);
    this.transaction.release();
  }

  #draw(option?: string): void {
    this.watch(this.#view);
    this.#view.render(option);
    this.notify();
    this.membership?.group.changed(this);
  }
}
