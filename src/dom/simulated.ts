// What jsdom and happy-dom lack, so that users' unit tests need no set-up. A browser runs none of the stand-ins.

import { create, setAttribute } from './build.js';

/** An element's internals, or a stand-in where they know nothing of forms. */
export function attachInternals(host: HTMLElement): ElementInternals {
  const internals: Partial<ElementInternals> | undefined = host.attachInternals?.();
  return (internals?.setFormValue ? internals : new SimulatedInternals(host)) as ElementInternals;
}

export function isSimulated(internals: ElementInternals): boolean {
  return internals instanceof SimulatedInternals;
}

/** Whether the focus is in an element. Once a focused control has been removed, jsdom throws at the plain question. */
export function holdsFocus(element: Element): boolean {
  return element.ownerDocument.activeElement !== null && element.matches(':focus-within');
}

/** Where nothing is laid out, nothing changes size or comes into sight. */
class IdleObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
}

/** The class of an observer of layout, from the window that an element is in. */
export function layoutObserver<K extends 'ResizeObserver' | 'IntersectionObserver'>(
  name: K,
  element: Element,
): (typeof globalThis)[K] {
  return (element.ownerDocument.defaultView ?? window)[name] ?? IdleObserver;
}

/** A simulated form knows only native fields, so hidden ones carry the control's value and its problem. */
class SimulatedInternals {
  readonly states = new Set<string>();
  validationMessage = '';
  readonly #host: HTMLElement & { formResetCallback?(): void };
  #flags: ValidityStateFlags = {};
  #fields: HTMLInputElement[] = [];

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get form(): HTMLFormElement | null {
    const id = this.#host.getAttribute('form');
    return id ? (this.#all('form').find((form) => form.id === id) ?? null) : this.#host.closest('form');
  }

  get labels(): HTMLLabelElement[] {
    const host = this.#host;
    return this.#all('label').filter((label) => (label.htmlFor ? label.htmlFor === host.id : label.contains(host)));
  }

  get willValidate(): boolean {
    return !this.#host.hasAttribute('readonly') && !this.#host.closest('fieldset[disabled]') && !this.#disabled;
  }

  get validity(): object {
    const flags = { ...this.#flags, valid: !this.validationMessage };
    return new Proxy(flags, { get: (_, flag: keyof ValidityState) => flags[flag] ?? false });
  }

  checkValidity(): boolean {
    const passes = !this.validationMessage || !this.willValidate;
    if (!passes) this.#host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return passes;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }

  setValidity(flags: ValidityStateFlags, message = ''): void {
    this.#flags = flags;
    this.validationMessage = message;
    this.#fields[0]?.setCustomValidity(this.willValidate ? message : '');
  }

  setFormValue(value: string | FormData | null): void {
    const { form } = this;
    const host = this.#host;
    const entries = typeof value === 'string' ? [[host.getAttribute('name'), value]] : [...(value ?? [])];
    // With nothing to send, a field with no name still carries the problem.
    const wanted = form ? (entries.length ? entries : [[]]) : [];
    for (const spare of this.#fields.splice(wanted.length)) spare.remove();
    for (const [index, [name, text]] of wanted.entries()) {
      this.#fields[index] ??= create('input', { hidden: '', slot: 'form', tabindex: '-1' });
      const field = this.#fields[index];
      const attributes = { name, value: text, disabled: this.#disabled, form: host.getAttribute('form') };
      for (const [key, each] of Object.entries(attributes)) setAttribute(field, key, each as string);
      if (field.parentNode !== host) host.append(field);
    }
    this.setValidity(this.#flags, this.validationMessage);
    form?.addEventListener('reset', this);
  }

  handleEvent(reset: Event): void {
    if (reset.target === this.form && !reset.defaultPrevented) this.#host.formResetCallback?.();
  }

  get #disabled(): boolean {
    return this.#host.hasAttribute('disabled');
  }

  #all<K extends 'form' | 'label'>(tag: K): HTMLElementTagNameMap[K][] {
    return [...(this.#host.getRootNode() as ParentNode).querySelectorAll(tag)];
  }
}
