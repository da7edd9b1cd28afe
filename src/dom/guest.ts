import type { EditDetail } from '../core/edit/edit.js';
import { type ControlOptions, controlOptions, optionSchema } from '../core/options/options.js';
import { type ControlState, type ModelView, ValueModel } from '../core/value-model.js';
import { finishBeforeSubmit } from './form.js';
import { KeyWatch, onEscape } from './page-keys.js';
import { type ControlGroup, type Participant, staysInGroup } from './participant.js';

const schema = /* @__PURE__ */ optionSchema<ControlOptions<unknown>>(controlOptions);

/** The model of a guest, which leaves it to that guest what a value is. */
export class GuestModel extends ValueModel<unknown, ControlOptions<unknown>, ControlState<unknown>> {
  readonly #guest: Guest;

  constructor(owner: string, guest: Guest, initial: unknown) {
    super(owner, schema, guest, initial);
    this.#guest = guest;
    this.edit.given = initial;
  }

  override get disabled(): boolean {
    return super.disabled || this.#guest.disabled;
  }

  override get defaultValue(): unknown {
    return this.#guest.defaultValue;
  }

  fit(value: unknown): unknown {
    return this.#guest.fit(value === undefined ? this.defaultValue : value);
  }

  protected read(input: unknown): unknown {
    return this.#guest.read(input);
  }

  protected describe(common: ControlState<unknown>): ControlState<unknown> {
    return common;
  }
}

/** A control that Detent does not draw: a native field, or one of the user's own. It has the same edit as any other. */
export abstract class Guest implements ModelView<unknown>, Participant {
  abstract readonly model: GuestModel;
  abstract readonly host: HTMLElement;
  abstract readonly memberName: string | null;
  abstract readonly disabled: boolean;
  abstract readonly defaultValue: unknown;
  group: ControlGroup | undefined;
  #keys: KeyWatch | undefined;
  #stopWatching: (() => void) | undefined;

  /** Checks the type of outside input, and throws if it cannot be a value. */
  abstract read(input: unknown): unknown;
  abstract fit(value: unknown): unknown;
  abstract emit(type: string, detail: EditDetail<unknown>): void;
  protected abstract draw(): void;

  /** Whether Ctrl+Z is the browser's, for typing that is not yet committed. */
  get keepsUndo(): boolean {
    return this.model.pending;
  }

  render(): void {
    const { model } = this;
    if (model.active) {
      this.#stopWatching ??= finishBeforeSubmit(this.host, (form) => this.isIn(form) && model.finish());
    } else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
    this.draw();
  }

  setDisabled(disabled: unknown): void {
    this.model.setOption('disabled', disabled);
  }

  focus(): void {
    this.host.focus({ preventScroll: true });
  }

  reportShown(): boolean {
    return (this.host as Partial<HTMLInputElement>).reportValidity?.() ?? true;
  }

  /** The focus has come to one of its elements. */
  focused(element: HTMLElement): void {
    const { model } = this;
    this.#keys ??= new KeyWatch();
    this.#keys.set(element, true);
    onEscape(element, () => this.takesKeys && model.editable && model.escape());
    model.focused = true;
    model.refresh();
  }

  /** The focus has left, or the control has. */
  blurred(next: Node | null): void {
    const { model } = this;
    this.#keys?.set(this.host, false);
    model.focused = false;
    model.edit.endTyping();
    if (!staysInGroup(this, next)) model.flush();
    model.refresh();
  }

  /** False once its elements are the page's alone again. */
  protected abstract readonly takesKeys: boolean;

  protected isIn(form: EventTarget | null): boolean {
    return (form as Node).contains(this.host);
  }
}
