import type { ThumbGestures } from '../core/slider/gestures.js';
import type { SliderValue } from '../core/slider/options.js';
import { spokenValue } from '../core/slider/text.js';
import { type ThumbModel, type ThumbOptions, toList } from '../core/slider/thumb-model.js';
import { watchChildren } from '../dom/children.js';
import { ControlView } from '../dom/control-view.js';
import { missing, type Problem } from '../dom/form-field.js';
import { languageOf } from '../dom/naming.js';
import type { Status } from '../dom/status.js';
import type { ThumbBox } from './box.js';
import { ThumbInput, WAKING_EVENTS } from './input.js';

/** What the insides of the slider, the dial and the pad do alike: input, focus, names and forms. */
export abstract class ThumbView extends ControlView<SliderValue> {
  abstract override readonly model: ThumbModel<ThumbOptions & { names: string }>;
  abstract readonly rail: ThumbBox;
  /** The area that takes the pointer. Like all that does, it has the class `axis`. */
  readonly control: HTMLElement = this.frame.firstChild as HTMLElement;
  /** It is made when it is first used. */
  #input: ThumbInput | undefined;
  /** The name of the group that several thumbs form, or null for one thumb. */
  #groupName: string | null = null;
  /** Whether the user has been here and gone on. Until then, having no answer is no fault. */
  #visited = false;

  constructor(host: HTMLElement, frame: HTMLElement) {
    super(host, frame);
    for (const type of WAKING_EVENTS) this.root.addEventListener(type, this);
    watchChildren(this);
  }

  abstract newGestures(): ThumbGestures;

  /** Follows a change of options or children. */
  protected abstract configure(): void;

  /** Draws the thumbs and all that follows them. */
  protected abstract drawValue(reconfigured: boolean): void;

  get input(): HTMLElement {
    return this.rail.inputs[this.model.activeThumb] ?? (this.rail.inputs[0] as HTMLElement);
  }

  get spokenValue(): string {
    return this.rail.inputs.map((_, index) => spokenValue(this.model, index)).join(', ');
  }

  override get invalid(): boolean {
    return super.invalid && (this.#visited || this.internals.validity.customError);
  }

  override connect(): void {
    this.readChildren();
    super.connect();
  }

  override disconnect(): void {
    this.#input?.gestures.dispose();
    this.model.hovered = false;
    super.disconnect();
  }

  override handleEvent(event: Event): void {
    this.#input ??= new ThumbInput(this);
    if (event.type === 'focusin') {
      const index = this.rail.inputs.indexOf(event.target as HTMLInputElement);
      if (index >= 0 && !this.model.dragging) this.model.activeThumb = index;
    }
    if (event.type.startsWith('focus')) super.handleEvent(event);
    else this.#input.handleEvent(event);
  }

  override render(option?: string): void {
    super.render(option);
    this.#input?.watchKeys();
  }

  readChildren(): void {
    this.render('');
  }

  protected draw(reconfigured: boolean): void {
    if (reconfigured) {
      this.model.locale = languageOf(this.host);
      this.#input?.configure();
      this.configure();
    }
    this.drawValue(reconfigured);
    this.#nameGroup(this.model.thumbCount > 1 ? this.name : null);
    this.#input?.followActiveThumb();
  }

  protected setStates(status: Status): void {
    status.setState('dragging', this.model.dragging);
    status.setState('empty', !this.model.values.length);
  }

  protected formEntries(value: SliderValue): string | FormData | null {
    const { names } = this.model.options;
    if (typeof value === 'number' && !names) return String(value);
    const entries = new FormData();
    const thumbNames = names.split(/[\s,]+/).filter(Boolean);
    for (const [index, each] of toList(value).entries()) {
      const name = thumbNames[index] ?? this.host.getAttribute('name');
      if (name) entries.append(name, String(each));
    }
    return entries;
  }

  protected problemWith(value: SliderValue): Problem | undefined {
    return this.model.options.required && !toList(value).length ? missing() : undefined;
  }

  protected override blurred(staysInGroup: boolean): void {
    this.frame.classList.remove('by-pointer');
    this.#input?.gestures.blur();
    if (!this.model.dragging) super.blurred(staysInGroup);
    this.#visited = true;
    if (this.invalid) this.render('');
  }

  /** Only on a change, since Firefox builds the group anew each time, and the whole name is then spoken again. */
  #nameGroup(name: string | null): void {
    if (name !== this.#groupName)
      Object.assign(this.internals, { role: name === null ? null : 'group', ariaLabel: name });
    this.#groupName = name;
  }
}
