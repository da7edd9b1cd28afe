import { create } from './build.js';
import { watchWiping } from './wiping.js';

type Flag = keyof ValidityStateFlags;

/** A problem with a value: its flag and its message, and then the other flags that hold. */
export type Problem = readonly [flag: Flag, message: string, ...others: Flag[]];

let missingMessage: string | undefined;

/** The problem of a required field that is empty, in the browser's own words and the user's language. */
export function missing(): Problem {
  missingMessage ??= create('input', { required: '' }).validationMessage;
  return ['valueMissing', missingMessage];
}

/** Several problems as one, with the message of the first. */
export function together(...problems: readonly (Problem | undefined)[]): Problem | undefined {
  const [first, ...rest] = problems.filter((problem) => problem !== undefined);
  return first && [...first, ...rest.flatMap(([flag, , ...others]) => [flag, ...others])];
}

interface FormFieldOwner<T> {
  readonly host: HTMLElement;
  readonly internals: ElementInternals;
  readonly input: HTMLElement;
  readonly adoption: { readonly forgets: boolean } | undefined;
  readonly model: {
    readonly value: T;
    readonly committedValue: T;
    readonly confirms: boolean;
    readonly dirty: boolean;
    readonly editable: boolean;
    reset(): void;
  };
}

/** What one kind of control submits for a value, and finds wrong with it. */
interface FormRules<T> {
  entries(value: T): string | FormData | null;
  problem(value: T): Problem | undefined;
}

/** A control as its form sees it: a value, a validity, and a state to come back to. */
export class FormField<T> {
  /** What the form was last given. */
  value: T | undefined;
  customError = '';
  readonly #owner: FormFieldOwner<T>;
  readonly #rules: FormRules<T>;
  /** Whether Apply has refused the draft. It is then judged in place of the form's value, until it is mended. */
  #isReported = false;
  #problem: string | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(owner: FormFieldOwner<T>, rules: FormRules<T>) {
    this.#rules = rules;
    this.#owner = owner;
  }

  get invalid(): boolean {
    return this.#problem !== undefined;
  }

  /** Whether the browser may keep the value, and bring it back after Back or a reload. */
  get remembers(): boolean {
    const { host, internals, adoption } = this.#owner;
    const { form } = internals;
    // To find a form's own member, the browser first looks through all its fields for one of that name.
    const wish =
      host.getAttribute('autocomplete') || (form && Element.prototype.getAttribute.call(form, 'autocomplete'));
    return wish?.toLowerCase() !== 'off' && !adoption?.forgets;
  }

  /** Tells the user what is wrong with the value that is shown, which under `confirm` is not yet the form's. */
  reportShown(): boolean {
    const { internals, model } = this.#owner;
    this.#judge(model.value);
    this.#isReported = this.invalid;
    return internals.reportValidity();
  }

  sync(force: boolean): void {
    const { host, model, internals } = this.#owner;
    const isPrivate = model.dirty && !this.remembers;
    const value = model.confirms ? model.committedValue : model.value;
    if (force || value !== this.value) {
      this.value = value;
      // With no state, a control that was never touched comes back with the page's current default.
      internals.setFormValue(this.#rules.entries(value), model.dirty && !isPrivate ? JSON.stringify(value) : null);
    }
    if (this.#isReported) this.#judge(model.value);
    this.#isReported &&= this.invalid;
    if (!this.#isReported) this.#judge(value);
    if (isPrivate && host.isConnected) {
      this.#stopWatching ??= watchWiping(host, () => model.reset());
    } else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
  }

  #judge(value: T): void {
    const owner = this.#owner;
    const { model, internals } = owner;
    // What the user cannot edit is barred from validation.
    let problem = model.editable ? this.#rules.problem(value) : undefined;
    if (model.editable && this.customError) problem = together(['customError', this.customError], problem);
    if (problem?.join() === this.#problem) return;
    this.#problem = problem?.join();
    const [flag, message, ...others] = problem ?? [];
    const flags = flag ? [flag, ...others].map((each) => [each, true]) : [];
    internals.setValidity(Object.fromEntries(flags), message, owner.input);
  }
}
