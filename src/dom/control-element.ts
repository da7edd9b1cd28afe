import type { EditDetail } from '../core/edit/edit.js';
import type { CommitPolicy } from '../core/edit/transaction.js';
import type { BindingSource } from '../core/outbox/binding.js';
import type { RecordKey, Save } from '../core/outbox/saves.js';
import type { ControlState, SaveErrorDetail } from '../core/value-model.js';
import { autofocus } from './autofocus.js';
import { setAttribute } from './build.js';
import type { ControlView } from './control-view.js';
import { ElementBase, type Listeners, setOptionFromAttribute, upgradeProperties } from './element.js';
import { labelAttributes } from './labels.js';
import { isSimulated } from './simulated.js';
import { tabOrderOf } from './tab-order.js';

/** The key of an element's inside. It is shared by all copies of the library, and is not public. */
export const VIEW: unique symbol = Symbol.for('detent.view');

/** The attributes that every control watches besides its options. */
export const controlAttributes: readonly string[] = [
  'value',
  'name',
  'lang',
  'tabindex',
  'autofocus',
  ...labelAttributes,
];

/** A value as the `value` attribute holds it. A list of one keeps its brackets, or it would come back a number. */
export function valueAttribute(value: unknown): string | undefined {
  if (Array.isArray(value) && value.length < 2) return `[${value}]`;
  return value === undefined ? value : [value].flat().join(' ');
}

/** The events of a control whose value is a `T`. */
export interface ControlEventMap<T> {
  /** What is shown has changed. */
  input: CustomEvent<EditDetail<T>>;
  /** A value was committed. */
  change: CustomEvent<EditDetail<T>>;
  /** A gesture began. */
  editstart: CustomEvent<EditDetail<T>>;
  /** A gesture ended. */
  editend: CustomEvent<EditDetail<T>>;
  /** A pending value was dropped. */
  discard: CustomEvent<EditDetail<T>>;
  /** A save failed. */
  saveerror: CustomEvent<SaveErrorDetail<T>>;
}

/**
 * The public face that the slider and the entry share.
 *
 * @attribute form - The id of a form that the control is not inside.
 * @slot label - The visible and accessible name.
 * @csspart label - The visible name.
 * @csspart hint - The visible description.
 * @cssstate dragging - A pointer is moving the value.
 * @cssstate empty - There is no value.
 * @slot actions - Replaces the Apply and Discard buttons.
 * @csspart actions - The bar of the `confirm` policy.
 * @csspart apply - Its Apply button.
 * @csspart discard - Its Discard button.
 * @csspart retry - Its Retry button, after a failure under `failure="keep"`.
 * @csspart failure - What it says of that failure.
 * @cssstate pending - The shown value is not yet committed.
 * @cssstate saving - `save` has not settled.
 * @cssstate failed - The last save has failed.
 */
export abstract class ControlElement<T, S extends ControlState<T>> extends ElementBase {
  static readonly formAssociated = true;

  /** @internal */
  abstract readonly [VIEW]: ControlView<T>;

  declare addEventListener: Listeners<this, ControlEventMap<T>, AddEventListenerOptions>;
  declare removeEventListener: Listeners<this, ControlEventMap<T>, EventListenerOptions>;

  /** When a value is committed. */
  declare commit: CommitPolicy;
  /** The delay of `debounce` and `throttle`, in milliseconds. */
  declare commitDelay: number;
  /** The name of the Apply button. */
  declare applyLabel: string;
  /** The name of the Discard button. */
  declare discardLabel: string;
  /** The name of the Retry button. */
  declare retryLabel: string;
  /** What the user is told when a save fails. */
  declare failedLabel: string;
  /** Whether the confirm buttons take room of their own, or float. */
  declare actions: 'inline' | 'overlay';
  /** The visible and accessible name. */
  declare label: string;
  /** The visible and accessible description. */
  declare hint: string;
  /** Takes no input, no focus and no part in a form. */
  declare disabled: boolean;
  /** Takes the focus, but no edits. */
  declare readonly: boolean;
  /** Makes its form invalid while there is no value. */
  declare required: boolean;
  /** Limits an edit while it happens: gets the value that the user asks for, and returns the one to show. */
  declare constrain: ((value: T) => T) | null;
  /** Runs after each commit. With `record` set, it also gets a `SaveContext`. */
  declare save: Save<T> | null;
  /** Names what is being edited. What was committed for another record still goes to that one. */
  declare record: RecordKey | null;
  /** Whether a value that could not be saved is rolled back, or stays for the user to try again. */
  declare failure: 'rollback' | 'keep';
  /** Has the browser ask before the page is left while a value is pending or saving. */
  declare warnUnsaved: boolean;

  /** What the control shows now. Setting it fires no event. */
  get value(): T {
    return this[VIEW].model.value;
  }

  set value(value: T | string) {
    this[VIEW].model.write(value);
  }

  /** The last value handed to the application. */
  get committedValue(): T {
    return this[VIEW].model.committedValue;
  }

  /** Whether `value` and `committedValue` differ. */
  get pending(): boolean {
    return this[VIEW].model.pending;
  }

  /** The `value` attribute, which a form's reset returns to. */
  get defaultValue(): T {
    return this[VIEW].model.defaultValue;
  }

  set defaultValue(value: T | string) {
    this[VIEW].model.attempt('defaultValue', value, () => setAttribute(this, 'value', valueAttribute(value)));
  }

  /** An immutable snapshot. It stays the same object until something changes. */
  get state(): S {
    return this[VIEW].model.state as S;
  }

  /** The name under which a form submits the value. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string) {
    this[VIEW].model.attempt('name', name, () => setAttribute(this, 'name', name));
  }

  /** `readonly`, as native inputs spell it. */
  get readOnly(): boolean {
    return this.readonly;
  }

  set readOnly(readOnly: boolean) {
    this.readonly = readOnly;
  }

  get form(): HTMLFormElement | null {
    return this[VIEW].form;
  }

  /** @internal React 19 sets a property wherever there is one, and a getter alone would throw. */
  set form(id: unknown) {
    if (typeof id !== 'object' || !id) setAttribute(this, 'form', id as string);
  }

  get labels(): NodeList {
    const { internals, adopted } = this[VIEW];
    // Testing Library would find both the element and its input.
    return adopted && isSimulated(internals) ? this.querySelectorAll(':not(*)') : internals.labels;
  }

  get validity(): ValidityState {
    return this.#validated.validity;
  }

  get validationMessage(): string {
    return this.#validated.validationMessage;
  }

  get willValidate(): boolean {
    return this[VIEW].internals.willValidate;
  }

  checkValidity(): boolean {
    return this.#validated.checkValidity();
  }

  reportValidity(): boolean {
    return this.#validated.reportValidity();
  }

  setCustomValidity(message: string): void {
    this[VIEW].field.customError = String(message);
    this[VIEW].field.sync(true);
    this[VIEW].render('');
  }

  /** Commits the pending value now. */
  apply(): void {
    this[VIEW].model.apply();
  }

  /** Returns to the committed value. */
  discard(): void {
    this[VIEW].model.discard('api');
  }

  /** Sends again what the last failure kept or rolled back. */
  retry(): void {
    this[VIEW].model.retry();
  }

  /** Calls `listener` with `state`, at once and after every change. Returns a function that unsubscribes. */
  subscribe(listener: (state: S) => void): () => void {
    return this[VIEW].model.subscribe(listener as (state: ControlState<T>) => void);
  }

  /** Ties the value, or `disabled`, to a signal, a store or a getter. Returns a function that unties it. */
  bind<V extends T>(source: BindingSource<V>, property?: 'value'): () => void;
  bind(source: BindingSource<boolean>, property: 'disabled'): () => void;
  /** Ties each thumb of a slider to a source of its own. */
  bind(sources: T extends readonly number[] ? readonly BindingSource<number>[] : never): () => void;
  bind(source: unknown, property?: 'value' | 'disabled'): () => void {
    return this[VIEW].model.bind(source as BindingSource<unknown>, property);
  }

  /** @internal Like a native input, it is a tab stop with no attribute, unless the page's input is. Focus traps ask. */
  override get tabIndex(): number {
    return this.hasAttribute('tabindex') ? super.tabIndex : this[VIEW].adopted ? -1 : 0;
  }

  /** @internal */
  override set tabIndex(index: number) {
    super.tabIndex = index;
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    const { internals, input, adopted } = this[VIEW];
    // A simulated DOM does not delegate the focus, and no DOM does to a slotted input.
    const stop = tabOrderOf(this).entrance(this) ?? (adopted || isSimulated(internals) ? input : undefined);
    if (stop) stop.focus(options);
    else super.focus(options);
  }

  /** @internal */
  connectedCallback(): void {
    upgradeProperties(this);
    this[VIEW].connect();
  }

  /** @internal */
  connectedMoveCallback(): void {
    this[VIEW].moved();
  }

  /** @internal */
  disconnectedCallback(): void {
    this[VIEW].disconnect();
  }

  /** @internal */
  attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    const { model } = this[VIEW];
    if (name === 'value') model.setDefault(text ?? undefined);
    else if (name === 'tabindex') this.#keepTabIndex(text);
    else if (name === 'autofocus') autofocus(this, this[VIEW].input);
    else if (controlAttributes.includes(name)) model.refresh(name);
    else setOptionFromAttribute(model, name, text);
    if (name === 'name' || name === 'commit' || name === 'for') this[VIEW].regroup();
  }

  /** @internal */
  formAssociatedCallback(): void {
    // A form that is not in the page can still be read.
    if (!this.isConnected) this[VIEW].field.sync(true);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    const { model } = this[VIEW];
    model.disabledFromOutside = disabled;
    model.refresh('disabled');
  }

  /** @internal */
  formResetCallback(): void {
    this[VIEW].model.reset();
    this[VIEW].field.sync(true);
    // The browser has put its own text in the page's inputs.
    this[VIEW].adoption?.read();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, reason: 'restore' | 'autocomplete'): void {
    const { model, field } = this[VIEW];
    if (reason === 'restore' && !field.remembers) return;
    model.attempt('value', state, () => model.write(reason === 'restore' ? JSON.parse(state as string) : state));
  }

  /** A library that morphs the page to its server's markup takes the attribute away. */
  #keepTabIndex(text: string | null): void {
    if (text === null && this.isConnected) tabOrderOf(this).mark(this);
  }

  get #validated(): ElementInternals {
    this[VIEW].field.sync(false);
    return this[VIEW].internals;
  }
}
