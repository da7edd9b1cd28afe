import type { EditDetail } from '../core/edit/edit.js';
import { same } from '../core/same.js';
import { isAdoptable } from './adoptable.js';
import { AdoptedInput, COMMITTED } from './adopted-input.js';
import { adoptions, listenAround } from './adoption-events.js';
import { setAttribute } from './build.js';
import type { ControlView } from './control-view.js';
import { hasFocus, ownEvent, replaceEntries, SOCKET, textIn } from './native-input.js';
import { isSimulated } from './simulated.js';

/** The value of the element's `disabled` attribute while that is only its input's. */
const BY_INPUT = 'by-input';
/** What a control hears through its slots, where events pass through those. In happy-dom they do not. */
const SLOTTED_EVENTS = ['focusin', 'focusout', 'keydown', 'keypress', 'keyup'];
const INTERACTIVE = 'a[href],button,input,select,textarea,label,[tabindex]';

/** What one kind of control does with the inputs that it adopts. */
export interface Adopter {
  /** How many it takes at most. */
  readonly most: number;
  /** The options that the inputs give, each as the text of an attribute. */
  options(inputs: readonly AdoptedInput[]): Record<string, string | null>;
  /** The value that some texts stand for, one for each input. With null, an input has none. */
  valueOf(texts: readonly (string | null)[]): unknown;
  /** The form name that the element has for an input. */
  nameOf(index: number): string | null;
  /** The inputs have come, gone or been changed by the page. */
  rearranged?(): void;
  /** The browser or a script has fired `input` or `change` on one. */
  edited(event: Event, mayBeChanged: boolean): void;
}

/** The part of a value that one input holds, as text. */
function partOf(value: unknown, index: number): string | undefined {
  return [value].flat()[index]?.toString();
}

/** Returns a function that puts the caret back where it is now, if the text is the same by then. */
function noteCaret(input: HTMLInputElement): () => void {
  const { selectionStart: start, selectionEnd: end } = input;
  const text = textIn(input);
  return () => {
    if (start !== null && text === textIn(input) && hasFocus(input)) input.setSelectionRange(start, end);
  };
}

/** Ties a control to the inputs that the page has put in it. A control that never had one has none of this. */
export class Adoption implements EventListenerObject {
  inputs: readonly AdoptedInput[] = [];
  readonly view: ControlView<unknown>;
  readonly #adopter: Adopter;
  /** The options that the inputs have set. */
  #lent = new Set<string>();
  #default: unknown;
  #problem = '';
  /** What the inputs held after the last drawing. */
  #shown: readonly string[] = [];
  /** Whether the element submits in the inputs' place: they are too few, or no `formdata` event can correct them. */
  #standsIn = false;
  #isReading = false;
  /** The last write to an input, in case that turns out to have been the user's. */
  #written: { readonly before: unknown; readonly after: unknown } | undefined;
  /** The value that the page's listeners knew, while they are being told of another. */
  #outdated: unknown;

  constructor(view: ControlView<unknown>, adopter: Adopter) {
    this.view = view;
    this.#adopter = adopter;
    // Without an attribute of the element's own, the input's counts again.
    new MutationObserver(() => this.read()).observe(view.host, { attributes: true });
    for (const type of ['mousedown', 'click']) view.host.addEventListener(type, this);
  }

  /** The form name, if all the inputs have the same. */
  get name(): string | null {
    const names = new Set(this.inputs.map((input) => input.given('name')));
    return names.size === 1 ? ([...names][0] as string | null) : null;
  }

  /** The accessible name that the page has given to the only input. */
  get label(): string {
    return (this.inputs.length === 1 && this.inputs[0]?.label) || '';
  }

  /** Whether the browser is not to keep the value for Back or a reload. */
  get forgets(): boolean {
    return this.inputs.some((input) => input.type === 'password' || input.given('autocomplete') === 'off');
  }

  /** Finds the inputs, and takes from them all that the element does not say itself. */
  read(): void {
    if (this.#isReading) return;
    const { view } = this;
    const { host, model } = view;
    const [old, name] = [this.inputs, view.memberName];
    const found = [...host.children].filter(isAdoptable).slice(0, this.#adopter.most);
    const gone = old.filter(({ element }) => !found.includes(element));
    const wasSet = model.dirty;
    const focused = found.find((element) => hasFocus(element) && !adoptions.has(element));
    const restoreCaret = focused && noteCaret(focused);
    this.#isReading = true;
    try {
      for (const input of gone) this.#release(input);
      this.inputs = found.map((element) => old.find((input) => input.element === element) ?? this.#adopt(element));
      for (const [index, input] of this.inputs.entries()) {
        input.catchUp();
        setAttribute(input.socket, 'name', SOCKET + index);
        input.override('slot', SOCKET + index);
        input.set('form', host.getAttribute('form'));
      }
      this.#adopter.rearranged?.();
      if (found.length) listenAround(host);
      // The inputs are the stops, also for the focus traps that the attribute was for.
      if (found.length && host.getAttribute('tabindex') === '0') host.removeAttribute('tabindex');
      this.#lendOptions();
      this.#lendDefault();
      for (const [index, input] of this.inputs.entries()) {
        if (old.includes(input)) continue;
        // An input that takes the place of another brings its value, as it would with no control around it.
        const brought = gone.length && !host.hasAttribute('value') ? (input.given('value') ?? '') : undefined;
        const text = (wasSet && !gone.length ? undefined : input.early) ?? brought;
        if (text !== undefined) this.#write(index, text);
      }
    } finally {
      this.#isReading = false;
    }
    if (name !== view.memberName) view.regroup();
    model.refresh('');
    restoreCaret?.();
    if (focused) this.#takeFocus(focused);
  }

  /** Takes in what the page has just done to the inputs' attributes. */
  catchUp(): void {
    if (!this.#isReading && this.inputs.filter((input) => input.catchUp()).length) this.read();
  }

  /** Call it after a drawing. @param option The option that has changed, if any. */
  drawn(option?: string): void {
    const { internals, field } = this.view;
    // A property that is unset gives way to the input's attribute. One that is set has yet to be reflected.
    if (option && this.#lent.has(option) && !this.#isReading) queueMicrotask(() => this.read());
    const problem = field.invalid ? internals.validationMessage : '';
    const wanted = this.#partsOf(field.value);
    const stoodIn = this.#standsIn;
    this.#shown = this.inputs.map(({ element }) => textIn(element));
    this.#standsIn = wanted.length > this.inputs.length || (isSimulated(internals) && !same(this.#shown, wanted));
    for (const [index, input] of this.inputs.entries()) {
      const needsNote = this.#shown[index] !== wanted[index] && input.type !== 'password';
      input.override(COMMITTED, needsNote ? (wanted[index] ?? '') : undefined);
      input.override('name', this.#standsIn ? null : this.#adopter.nameOf(index) || undefined);
      if (problem !== this.#problem) input.element.setCustomValidity(problem);
    }
    this.#problem = problem;
    if (this.#standsIn !== stoodIn) field.sync(true);
  }

  /** What the element itself gives its form. */
  entries(value: unknown): FormData {
    const { inputs } = this;
    const entries = new FormData();
    for (const [index, text] of this.#partsOf(value).entries()) {
      const name = this.#adopter.nameOf(index) || (inputs[index] ?? inputs.at(-1))?.given('name');
      if (name && this.#standsIn) entries.append(name, text);
    }
    return entries;
  }

  /** Gives a form the values that it is to have, in place of what the inputs show. */
  correct(data: FormData, form: EventTarget | null): void {
    const fields = this.inputs.map(({ element }) => element);
    const parts = this.#partsOf(this.view.field.value);
    const sent = fields.filter((each) => each.form === form && each.name && !each.matches(':disabled'));
    for (const name of new Set(sent.map((each) => each.name))) {
      const namesakes = sent.filter((each) => each.name === name);
      const given = namesakes.map(textIn);
      const wanted = namesakes.flatMap((each) => parts[fields.indexOf(each)] ?? []);
      if (!same(given, wanted)) replaceEntries(data, namesakes[0] as HTMLInputElement, given, wanted);
    }
  }

  /** An input has fired an event that is not the control's, and that the page is not to hear. */
  hear(event: Event, input: HTMLInputElement): void {
    const index = this.inputs.findIndex(({ element }) => element === input);
    const isUntouched = !event.isTrusted && textIn(input) === this.#shown[index];
    const replay = isUntouched ? this.takeBack() : undefined;
    // Vue tells itself so that a composition has ended.
    if (isUntouched && !replay && !event.bubbles) return;
    event.stopImmediatePropagation();
    if (replay) replay();
    else this.#adopter.edited(event, !isUntouched);
  }

  /** Undoes the last write to an input, if nothing has followed it. Returns a function that makes it again as the user's. */
  takeBack(): (() => void) | undefined {
    const { model } = this.view;
    const { edit } = model;
    const written = this.#written;
    this.#written = undefined;
    if (!written || !same(written.after, edit.committed) || !model.editable) return undefined;
    const restoreCaret = noteCaret(this.view.input as HTMLInputElement);
    model.take(written.before);
    return () => {
      edit.begin('keyboard');
      if (edit.gesture) model.propose(written.after, 'keyboard');
      edit.end();
      restoreCaret();
    };
  }

  /**
   * Fires `input` or `change` on each input whose part of the value has changed. The last of them bubbles, and is the
   * control's own event. Returns whether there was one.
   */
  emit(type: string, detail: EditDetail<unknown>): boolean {
    const { host } = this.view;
    if (type !== 'input' && type !== 'change') return false;
    const changed = this.inputs.filter(
      ({ element }, index) =>
        element.parentNode === host && partOf(detail.value, index) !== partOf(detail.previous, index),
    );
    this.#written = undefined;
    for (const input of changed) {
      const isLast = input === changed.at(-1);
      // It is no CustomEvent, whose detail Alpine would take for the value.
      const event = Object.assign(ownEvent(host, type, { bubbles: isLast || input.isHandledByReact, composed: true }), {
        detail,
      });
      const target = (): Element => (event.currentTarget === host ? host : input.element);
      Object.defineProperty(event, 'target', { configurable: true, get: target });
      this.#outdated = changed.length > 1 ? detail.previous : undefined;
      input.element.dispatchEvent(event);
      this.#outdated = undefined;
    }
    return changed.length > 0;
  }

  /** A form that the inputs are in is being reset. */
  reset(): void {
    this.#lendDefault(true);
    this.view.model.reset();
    // The browser has yet to put its own text in the inputs.
    setTimeout(() => this.view.model.refresh(''));
  }

  handleEvent(event: Event): void {
    const { view } = this;
    const path = event.composedPath() as Element[];
    if (event.currentTarget !== view.host) {
      if (!path.includes(view.root as Node as Element)) view.handleEvent(event);
      return;
    }
    // A shadow root does not delegate the focus to what is slotted.
    const isTaken = path.slice(0, path.indexOf(view.host)).some((node) => node.matches?.(INTERACTIVE));
    const isPress = event.type === 'mousedown';
    if (!this.inputs.length || isTaken || event.defaultPrevented || (!isPress && path[0] !== view.host)) return;
    if (isPress) event.preventDefault();
    view.focus();
  }

  /** An empty entry is submitted, and an unanswered slider is not. */
  #partsOf(value: unknown): string[] {
    return [value ?? (this.#adopter.most > 1 ? [] : '')].flat().map(String);
  }

  #adopt(element: HTMLInputElement): AdoptedInput {
    // It may have come straight from another control.
    adoptions.get(element)?.read();
    const { model, field } = this.view;
    const index = (): number => this.inputs.indexOf(input);
    const input: AdoptedInput = new AdoptedInput(
      element,
      {
        // What a handler of `submit` reads, as jQuery does to serialize a form, is what the form is to have.
        get: () => partOf(this.view.page?.event?.type === 'submit' ? field.value : model.value, index()) ?? '',
        set: (text) => {
          this.catchUp();
          if (index() >= 0) this.#write(index(), text);
        },
      },
      () => this.read(),
    );
    adoptions.set(element, this);
    for (const type of SLOTTED_EVENTS) element.addEventListener(type, this);
    listenAround(element);
    this.#problem = '';
    return input;
  }

  #release(input: AdoptedInput): void {
    const { element } = input;
    adoptions.delete(element);
    for (const type of SLOTTED_EVENTS) element.removeEventListener(type, this);
    if (this.#problem) element.setCustomValidity('');
    input.release();
  }

  /** The user was in the input before the script came. The `change` that the browser owes will now be the control's. */
  #takeFocus(input: HTMLInputElement): void {
    this.view.handleEvent({ type: 'focusin', target: input } as unknown as Event);
    // The page's other scripts may be about to listen.
    setTimeout(() => this.takeBack()?.());
  }

  #lendOptions(): void {
    const { host, model } = this.view;
    const options = this.inputs.length ? this.#adopter.options(this.inputs) : {};
    const lent = new Set(Object.keys(options).filter((name) => options[name] !== null && !host.hasAttribute(name)));
    for (const name of new Set([...lent, ...this.#lent]))
      if (!host.hasAttribute(name)) model.setOption(name as 'disabled', options[name]);
    this.#lent = lent;
    // Only an attribute makes the element `:disabled`.
    const isDisabled = this.inputs.some((input) => input.given('disabled') !== null);
    if ((host.getAttribute('disabled') ?? BY_INPUT) === BY_INPUT)
      setAttribute(host, 'disabled', isDisabled && BY_INPUT);
  }

  /** React keeps the attribute equal to what is shown, which must not commit a draft. */
  #lendDefault(isForced = false): void {
    const { host, model } = this.view;
    const isLent = this.inputs.length && !host.hasAttribute('value');
    const value = isLent ? this.#adopter.valueOf(this.inputs.map((input) => input.given('value'))) : undefined;
    if (model.edit.open && !isForced) return;
    if (isLent && !same(value, this.#default)) model.setDefault(value);
    this.#default = value;
  }

  #write(index: number, text: string): void {
    const { host, model } = this.view;
    const { edit } = model;
    const [before, committed] = [model.dirty ? edit.given : undefined, edit.committed];
    if (this.inputs.length > 1 || Array.isArray(committed)) {
      // A framework that renders in answer to one input repeats what it last heard of the others.
      const repeats = [this.#outdated, edit.open ? edit.value : undefined].some((each) => partOf(each, index) === text);
      if (repeats && text !== partOf(committed, index)) return;
      // As it was given, so that two thumbs that are set one after the other do not stop each other.
      const parts: unknown[] = [edit.given ?? committed ?? this.inputs.map(() => text)].flat();
      parts[index] = text || partOf(model.defaultValue, index);
      model.write(parts);
    } else {
      Reflect.set(host, 'value', this.#adopter.valueOf([text]));
    }
    const earlier = this.#isReading && this.#written;
    if (!same(committed, edit.committed))
      this.#written = { before: earlier ? earlier.before : before, after: edit.committed };
  }
}
