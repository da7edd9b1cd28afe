import type { EditDetail } from '../core/edit/edit.js';
import { readPlainData } from '../core/plain-data.js';
import { same } from '../core/same.js';
import { VIEW } from '../dom/control-element.js';
import { emit } from '../dom/element.js';
import { Guest, GuestModel } from '../dom/guest.js';
import { regroup } from '../dom/participant.js';

const FOCUS_EVENTS = ['focusin', 'focusout'];

/** The inside of a control of the user's own. Its edit exists before it has an element, as a server's render needs. */
export class OwnControl extends Guest implements EventListenerObject {
  readonly model: GuestModel;
  readonly defaultValue: unknown;
  readonly ownsFields = true;
  name: string;
  show: ((value: unknown) => void) | undefined;
  onChange: ((event: Event) => unknown) | undefined;
  #element: HTMLElement | undefined;
  #attached = false;
  #shown: unknown;

  constructor(owner: string, name: string, value: unknown) {
    super();
    this.name = name;
    this.defaultValue = readPlainData(value);
    this.model = new GuestModel(owner, this, this.defaultValue);
  }

  get host(): HTMLElement {
    return this.#element as HTMLElement;
  }

  get memberName(): string | null {
    return this.#attached ? this.name : null;
  }

  get disabled(): boolean {
    return Boolean(this.#element?.matches(':disabled') || this.#element?.closest('fieldset:disabled > :not(legend)'));
  }

  get page(): Window | null | undefined {
    return this.#element?.ownerDocument.defaultView;
  }

  protected get takesKeys(): boolean {
    return this.#attached;
  }

  read(input: unknown): unknown {
    return readPlainData(input);
  }

  fit(value: unknown): unknown {
    return value;
  }

  attach(element: HTMLElement): void {
    this.#element = element;
    this.#attached = true;
    this.#shown = undefined;
    Reflect.set(element, VIEW, this);
    for (const type of FOCUS_EVENTS) element.addEventListener(type, this);
    regroup(this);
    this.model.connect();
    this.model.refresh();
  }

  detach(): void {
    const { host, model } = this;
    if (!this.#attached) return;
    this.blurred(null);
    model.disconnect();
    this.#attached = false;
    Reflect.deleteProperty(host, VIEW);
    for (const type of FOCUS_EVENTS) host.removeEventListener(type, this);
    regroup(this);
    model.refresh();
  }

  /** The user asks for a value. The element may have drawn it already, so it is drawn again if that is refused. */
  update(input: unknown, source: EditDetail<unknown>['source']): void {
    const { model } = this;
    const value = model.tryRead('update', input);
    if (value !== undefined && model.editable) model.propose(value, model.edit.gesture?.source ?? source);
    if (!same(value, model.value)) this.#shown = undefined;
    model.refresh();
  }

  override render(): void {
    if (this.#element) super.render();
  }

  emit(type: string, detail: EditDetail<unknown>): void {
    const { onChange } = this;
    const element = this.#element;
    // Only for this event: a field inside the element has a `change` of its own, which bubbles.
    if (type === 'change' && onChange) element?.addEventListener(type, onChange, { once: true });
    if (element) emit(element, type, detail);
  }

  handleEvent({ type, relatedTarget }: FocusEvent): void {
    if (this.host.contains(relatedTarget as Node | null)) return;
    if (type === 'focusin') this.focused(this.host);
    else this.blurred(relatedTarget as Node | null);
  }

  override focus(): void {
    const stop = 'button, input, select, textarea, [tabindex]';
    (this.host.matches(stop) ? this.host : (this.host.querySelector<HTMLElement>(stop) ?? this.host)).focus();
  }

  protected draw(): void {
    const { model, show } = this;
    const { value } = model;
    if (!this.#attached || same(value, this.#shown)) return;
    this.#shown = value;
    if (show) model.attempt('show', value, show);
  }
}
