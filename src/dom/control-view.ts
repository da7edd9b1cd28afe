import type { EditDetail } from '../core/edit/edit.js';
import type { ControlOptions } from '../core/options/options.js';
import type { ControlState, ModelView, ValueModel } from '../core/value-model.js';
import { followAccent } from './accent.js';
import { isAdoptable } from './adoptable.js';
import { type Adopter, Adoption } from './adoption.js';
import { autofocus } from './autofocus.js';
import { setAttribute } from './build.js';
import { emit } from './element.js';
import { finishBeforeSubmit } from './form.js';
import { FormField, type Problem } from './form-field.js';
import { Labels } from './labels.js';
import { followLanguage, type LanguageFollowers } from './language-changes.js';
import { listenFirst } from './page-keys.js';
import { type ControlGroup, type Participant, regroup, staysInGroup } from './participant.js';
import { attachInternals } from './simulated.js';
import { Status, type StatusHost } from './status.js';
import { keepTabInside, tabOrderOf } from './tab-order.js';

export type AnyModel<T> = ValueModel<T, ControlOptions<T>, ControlState<T>>;

/** The inside of a control's element: what the slider and the entry do alike between their model and the page. */
export abstract class ControlView<T> implements ModelView<T>, Participant, StatusHost, EventListenerObject {
  abstract readonly model: AnyModel<T>;
  readonly host: HTMLElement;
  readonly internals: ElementInternals;
  readonly root: ShadowRoot;
  readonly frame: HTMLElement;
  readonly field: FormField<T> = new FormField<T>(this, {
    entries: (value) => (this.adoption?.inputs.length ? this.adoption.entries(value) : this.formEntries(value)),
    problem: (value) => this.problemWith(value),
  });
  readonly labels: Labels = new Labels(this);
  group: ControlGroup | undefined;
  /** It is made when the page first puts an input in the element. */
  adoption: Adoption | undefined;
  /** Called with each drawing, for the entries that are paired with it. */
  followers: Set<(option?: string) => void> | undefined;
  readonly #status: Status = new Status(this);
  #connected = false;
  #languageFollowers: LanguageFollowers | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(host: HTMLElement, frame: HTMLElement) {
    this.host = host;
    this.frame = frame;
    this.internals = attachInternals(host);
    this.root = host.attachShadow({ mode: 'open', delegatesFocus: true });
    this.root.append(frame);
    this.root.addEventListener('focusin', this);
    this.root.addEventListener('focusout', this);
  }

  /** The native input that takes the focus and anchors a validation message. */
  abstract get input(): HTMLElement;

  /** Draws the model. When not `reconfigured`, only the value or the state of the edit has changed. */
  protected abstract draw(reconfigured: boolean): void;

  /** Sets the custom states of this kind of control. */
  protected abstract setStates(status: Status): void;

  protected abstract formEntries(value: T): string | FormData | null;

  protected abstract problemWith(value: T): Problem | undefined;

  /** Whether its input is the page's. */
  get adopted(): boolean {
    return Boolean(this.adoption?.inputs.length);
  }

  get form(): HTMLFormElement | null {
    return this.adoption?.inputs[0]?.element.form ?? this.internals.form;
  }

  connect(): void {
    this.regroup();
    this.model.connect();
    this.#connected = true;
    followAccent(this.frame);
    this.#followLanguage();
    this.render('');
    this.labels.connect();
    tabOrderOf(this.host).mark(this.host);
    if (this.host.hasAttribute('autofocus')) autofocus(this.host, this.input);
  }

  /** It has been moved with its state, as by `moveBefore`: only what is around it may have changed. */
  moved(): void {
    this.regroup();
    this.#followLanguage();
    this.model.refresh('');
  }

  languageChanged(): void {
    this.model.refresh('lang');
  }

  disconnect(): void {
    this.model.focused = false;
    this.model.disconnect();
    // A handler of that last commit may have put it back.
    this.#connected = this.host.isConnected;
    if (!this.#connected) {
      this.labels.disconnect();
      this.#languageFollowers?.delete(this);
      tabOrderOf(this.host).forget(this.host);
    }
    this.regroup();
    this.model.refresh();
  }

  /** The name that a group knows it by, if it has a value of its own. */
  get memberName(): string | null {
    return this.host.getAttribute('name') ?? this.adoption?.name ?? null;
  }

  get page(): Window | null {
    return this.host.ownerDocument.defaultView;
  }

  regroup(): void {
    regroup(this);
  }

  dropText(): void {
    if (this.followers) for (const follow of this.followers) follow('text');
  }

  reportShown(): boolean {
    return this.field.reportShown();
  }

  render(option?: string): void {
    const { model } = this;
    const reconfigured = option !== undefined;
    const wasInvalid = this.invalid;
    this.#watch(this.#connected && model.active);
    // Before it is in a page or a form there is nothing to keep up, so setting up costs one drawing in all.
    if (!this.#connected && this.field.value === undefined) return;
    this.field.sync(reconfigured);
    if (this.#connected) {
      if (reconfigured) this.labels.read();
      this.draw(reconfigured || this.invalid !== wasInvalid);
    }
    this.#status.render(model, model.hasPolicy && model.confirms);
    this.setStates(this.#status);
    if (this.#connected) this.adoption?.drawn(option);
    if (this.followers) for (const follow of this.followers) follow(option);
  }

  emit(type: string, detail: EditDetail<T>): void {
    this.#status.hear(type);
    if (!this.adoption?.emit(type, detail)) emit(this.host, type, detail);
  }

  setDisabled(disabled: unknown): void {
    setAttribute(this.host, 'disabled', Boolean(disabled));
  }

  focus(): void {
    this.input.focus({ preventScroll: true });
  }

  get name(): string {
    return this.labels.name || (this.adoption?.label ?? '');
  }

  get description(): string {
    return this.labels.description;
  }

  get invalid(): boolean {
    return this.field.invalid;
  }

  handleEvent(event: Event): void {
    const { model } = this;
    if (event.type === 'focusin') {
      model.focused = true;
      listenFirst(this.host, (key) => keepTabInside(this.host, key));
      // A label or a language that changed unseen is caught up with before it is spoken.
      model.refresh('');
    } else if (event.type === 'focusout') {
      const next = (event as FocusEvent).relatedTarget as Node | null;
      if (this.root.contains(next) || this.host.contains(next)) return;
      model.focused = false;
      this.blurred(staysInGroup(this, next));
      model.refresh();
    }
  }

  /** Focus has left the control, for another of the same group or for elsewhere. */
  protected blurred(staysInGroup: boolean): void {
    this.model.edit.end();
    if (!staysInGroup) this.model.transaction.flush();
  }

  /** The children in a named slot. */
  slotted(name: string): Element[] {
    return this.host.firstElementChild ? [...this.host.children].filter((child) => child.slot === name) : [];
  }

  /** Takes up the page's inputs among the children, as they now are. */
  protected adopt(newAdopter: () => Adopter): void {
    const { host } = this;
    if (!this.adoption && host.firstElementChild && [...host.children].some(isAdoptable))
      this.adoption = new Adoption(this as ControlView<unknown>, newAdopter());
    this.adoption?.read();
  }

  /** The page is listened to only while something could be lost. */
  #watch(editing: boolean): void {
    if (editing) {
      this.#stopWatching ??= finishBeforeSubmit(this.host, (form) => form === this.form && this.model.finish());
    } else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
  }

  #followLanguage(): void {
    this.#languageFollowers?.delete(this);
    this.#languageFollowers = followLanguage(this.host, this);
  }
}
