import type { EditDetail } from '../core/edit/edit.js';
import type { ControlOptions } from '../core/options/options.js';
import type { ControlState, ModelView, ValueModel } from '../core/value-model.js';
import { followAccent } from './accent.js';
import { setAttribute } from './build.js';
import { emit } from './element.js';
import { valueMissingMessage, watchLastChances } from './form.js';
import { referredBy, textOf } from './naming.js';
import { attachInternals } from './simulated.js';
import { Status, type StatusHost } from './status.js';

export type AnyModel<T> = ValueModel<T, ControlOptions<T>, ControlState<T>>;

/** A problem with a value, as `ElementInternals.setValidity` takes it. */
export type Problem = readonly [flag: keyof ValidityStateFlags, message: string];

export function missing(): Problem {
  return ['valueMissing', valueMissingMessage()];
}

/** The key of a group's inside. A control finds its group by this alone, and so imports none of it. */
export const GROUP: unique symbol = Symbol.for('detent.group');

export interface ControlGroup {
  /** Takes a control in, lets it go, or takes up its new name or policy, as it now stands in the page. */
  review<T>(control: ControlView<T>): void;
}

const TEXT_CHANGES: MutationObserverInit = { subtree: true, childList: true, characterData: true };

/** The inside of a control's element: what the slider and the entry do alike between their model and the page. */
export abstract class ControlView<T> implements ModelView<T>, StatusHost, EventListenerObject {
  abstract readonly model: AnyModel<T>;
  readonly host: HTMLElement;
  readonly internals: ElementInternals;
  readonly root: ShadowRoot;
  readonly frame: HTMLElement;
  /** The accessible name and description. They are copied in as text, since ids do not reach into a shadow root. */
  name = '';
  description = '';
  group: ControlGroup | undefined;
  /** The group that it follows, if any. Focus that moves within that is no reason to commit. */
  scope: Element | undefined;
  /** Called with each drawing, for the entries that are paired with it. */
  followers: Set<(option?: string) => void> | undefined;
  readonly #status: Status = new Status(this);
  #connected = false;
  #customError = '';
  #problem: string | undefined;
  /** What the form was last given. */
  #formValue: T | undefined;
  #labelObserver: MutationObserver | undefined;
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

  connect(): void {
    this.regroup();
    this.model.connect();
    this.#connected = true;
    followAccent(this.frame);
    this.render('');
    // A label that follows its control may not have been parsed yet.
    const awaitsLabel = !this.name && (this.host.id || this.host.hasAttribute('aria-labelledby'));
    if (awaitsLabel) requestAnimationFrame(() => this.render(''));
  }

  disconnect(): void {
    this.model.focused = false;
    this.model.disconnect();
    // A handler of that last commit may have put it back.
    this.#connected = this.host.isConnected;
    this.#labelObserver?.disconnect();
    this.regroup();
    this.model.refresh();
  }

  /** Tells the group that it was in, and the one that it is in, that its place, name or policy has changed. */
  regroup(): void {
    const { host, model } = this;
    this.group?.review(this);
    host.closest<Element & { [GROUP]?: ControlGroup }>('dt-group')?.[GROUP]?.review(this);
    // An open edit comes under the policy that now holds.
    if (host.isConnected) model.transaction.schedule(model.edit, false);
  }

  render(option?: string): void {
    const { model } = this;
    const { edit } = model;
    const reconfigured = option !== undefined;
    const wasInvalid = this.invalid;
    this.#watch(this.#connected && Boolean(edit.open || edit.gesture));
    // Before it is in a page or a form there is nothing to keep up, so setting up costs one drawing in all.
    if (!this.#connected && this.#formValue === undefined) return;
    this.syncForm(reconfigured);
    if (this.#connected) {
      if (reconfigured) this.#readLabels();
      this.draw(reconfigured || this.invalid !== wasInvalid);
    }
    const hasBar = model.confirms && model.transaction === model.ownTransaction;
    this.#status.render(model, hasBar, edit.pending);
    this.setStates(this.#status);
    if (this.followers) for (const follow of this.followers) follow(option);
  }

  emit(type: string, detail: EditDetail<T>): void {
    emit(this.host, type, detail);
  }

  setDisabled(disabled: unknown): void {
    setAttribute(this.host, 'disabled', Boolean(disabled));
  }

  focus(): void {
    this.input.focus({ preventScroll: true });
  }

  setCustomValidity(message: string): void {
    this.#customError = message;
    this.syncForm(true);
  }

  /** Gives the form the value and its validity. */
  syncForm(force: boolean): void {
    const { model, internals } = this;
    const value = model.confirms ? model.edit.committed : model.edit.value;
    if (force || value !== this.#formValue) {
      this.#formValue = value;
      // With no state, a control that was never touched comes back with the page's current default.
      internals.setFormValue(this.formEntries(value), model.dirty ? JSON.stringify(value) : null);
    }
    const problem: Problem | undefined = this.#customError
      ? ['customError', this.#customError]
      : this.problemWith(value);
    if (problem?.join() === this.#problem) return;
    this.#problem = problem?.join();
    internals.setValidity(problem ? { [problem[0]]: true } : {}, problem?.[1], this.input);
  }

  get invalid(): boolean {
    return this.#problem !== undefined;
  }

  handleEvent(event: Event): void {
    const { model } = this;
    if (event.type === 'focusin') {
      model.focused = true;
      // A label or a language that changed unseen is caught up with before it is spoken.
      model.refresh('');
    } else if (event.type === 'focusout') {
      const next = (event as FocusEvent).relatedTarget as Node | null;
      if (this.root.contains(next) || this.host.contains(next)) return;
      model.focused = false;
      this.blurred(this.scope?.contains(next) ?? false);
      model.refresh();
    }
  }

  /** Focus has left the control, for another of the same group or for elsewhere. */
  protected blurred(staysInGroup: boolean): void {
    this.model.edit.end();
    if (!staysInGroup) this.model.transaction.flush();
  }

  /** The children in a named slot. */
  protected slotted(name: string): Element[] {
    return this.host.firstElementChild ? [...this.host.children].filter((child) => child.slot === name) : [];
  }

  #readLabels(): void {
    const { host, internals } = this;
    const { label, hint } = this.model.options;
    const referred = referredBy(host, 'aria-labelledby');
    const describers = referredBy(host, 'aria-describedby');
    const own = host.getAttribute('aria-label') || textOf(this.slotted('label'), host) || label;
    // Looking for <label>s walks the whole page, so it is done only if one could matter.
    const mayHaveLabels = !own && (host.id || host.closest('label'));
    const labels = referred.length || !mayHaveLabels ? referred : [...internals.labels];
    this.name = textOf(labels, host) || own;
    this.description = `${hint} ${textOf(describers, host)}`.trim();
    for (const node of [...labels, ...describers]) {
      this.#labelObserver ??= new MutationObserver(() => this.render(''));
      this.#labelObserver.observe(node, TEXT_CHANGES);
    }
  }

  /** The document is listened to only while something could be lost. */
  #watch(editing: boolean): void {
    if (editing) {
      this.#stopWatching ??= watchLastChances(this.host, this.internals, () => this.model.finish());
    } else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
  }
}
