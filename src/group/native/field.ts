import { same } from '../../core/same.js';
import { Guest, GuestModel } from '../../dom/guest.js';
import { type NativeField, replaceEntries, tellPage, watchWrites } from '../../dom/native-input.js';
import { choicesOf, type Kind, kindOf } from './kinds.js';
import { retellSoon, type Untold } from './retelling.js';

/** A value that the group has set, of which frameworks do not know yet. */
interface News {
  /** What they still take the field to hold. */
  known: unknown;
  /** Whether the user has caused it, as by Discard, so that all the page hears of it. */
  loud: boolean;
  telling: boolean;
}

/** A native input, select or text area, or the boxes or radios of one name, as a member of a group. */
export class Field extends Guest implements Untold {
  readonly model: GuestModel;
  readonly memberName: string;
  /** In the order of the page. Empty once it has left. */
  elements: readonly NativeField[] = [];
  #last: readonly NativeField[];
  #kind: Kind;
  /** The value that the elements were last seen or made to hold. */
  #shown: unknown;
  #news: News | undefined;
  readonly #watches = new Map<Element, () => void>();
  readonly #written: () => void;

  /** @param written Called when code has written to one of the elements. */
  constructor(elements: readonly NativeField[], written: (field: Field) => void) {
    super();
    this.memberName = elements[0]?.name ?? '';
    this.#last = elements;
    this.#kind = kindOf(elements);
    this.#shown = this.#kind.get(elements);
    this.#written = () => written(this);
    this.model = new GuestModel(`dt-group: ${this.memberName}`, this, this.#shown);
    this.#watch(elements);
  }

  get host(): NativeField {
    return this.#last[0] as NativeField;
  }

  get disabled(): boolean {
    const isTyped = !/^(checkbox|radio|range|color|select)/.test(this.host.type);
    return this.#last.every((each) => each.matches(':disabled') || (isTyped && each.hasAttribute('readonly')));
  }

  get defaultValue(): unknown {
    return this.#kind.get(this.#last, true);
  }

  protected get takesKeys(): boolean {
    return this.elements.length > 0;
  }

  read(input: unknown): unknown {
    return this.#kind.read(input);
  }

  fit(value: unknown): unknown {
    return this.#kind.fit(this.#last, value);
  }

  /** The field fires its own events, and no others. */
  emit(type: string): void {
    if (type === 'input' && this.#news) this.#news.loud = true;
  }

  dropText(): void {
    if (this.host.validity.badInput)
      Reflect.set(Object.getPrototypeOf(this.host), 'value', this.#shown ?? '', this.host);
  }

  override focus(): void {
    (this.#last.find((each) => each.matches(':checked:enabled')) ?? this.host).focus({ preventScroll: true });
  }

  override reportShown(): boolean {
    return this.#last.every((each) => each.reportValidity());
  }

  /** Takes what the elements hold as the user's. @param ends Whether the browser calls the edit finished. */
  edited(ends: boolean): void {
    const { model } = this;
    const { edit } = model;
    const value = this.#kind.get(this.#last);
    // Text that is no number or date reads as empty, which is not what the user sees.
    const wanted = this.host.validity.badInput ? edit.committed : value;
    this.#news = undefined;
    this.#shown = wanted;
    if (!same(wanted, edit.value)) {
      edit.begin('keyboard');
      if (edit.gesture) model.propose(wanted, 'keyboard');
    }
    if (ends) edit.end();
  }

  /** Takes what code has left in the elements, unless that is a framework putting back what it last knew. */
  takeWritten(now: unknown = this.#kind.get(this.#last), before: unknown = this.#shown): void {
    const { model } = this;
    const news = this.#news;
    if (same(now, before) || this.host.validity.badInput) return;
    if (news && (news.telling || same(now, news.known))) {
      this.#kind.set(this.#last, this.#shown);
      return;
    }
    // As in any native field, the write shows at once, unless that would cost the user an edit.
    if (!model.edit.open) model.edit.endTyping();
    this.#news = undefined;
    this.#kind.set(this.#last, now);
    this.#shown = now;
    model.write(withChange(model.edit.committed, before, now));
    this.draw();
  }

  /**
   * Elements or options have come or gone, or their attributes have changed. They are the field's limits.
   * @param isEdited Whether the user has just changed what they hold, of which an event is yet to tell.
   */
  rearrange(elements: readonly NativeField[], isEdited = false): void {
    const { edit } = this.model;
    const before = this.#shown;
    const wasWhole = same(edit.committed, edit.given);
    this.#watch(elements);
    if (!elements.length) return;
    this.#last = elements;
    this.#kind = kindOf(elements);
    if (isEdited) return;
    const now = this.#kind.get(elements);
    // A value that was set before its option came is shown now.
    const isAwaited = !wasWhole && same(this.fit(edit.given), edit.given);
    const news = this.#news;
    this.#shown = now;
    edit.refit();
    if (!isAwaited && !same(now, before) && !same(now, edit.value)) {
      this.#news = news;
      this.takeWritten(now, before);
    }
    this.model.refresh();
  }

  /** Gives the form the committed value in place of a draft. */
  submitCommitted(data: FormData): void {
    const { value, committed } = this.model.edit;
    const entries = (of: unknown): string[] => this.#kind.entries(this.#last, of);
    // A number is sent as it was typed.
    const given = typeof value === 'number' ? [this.host.value] : entries(value);
    replaceEntries(data, this.host, given, entries(committed));
  }

  *retell(): Iterable<unknown> {
    for (let news = this.#news; news; news = this.#news) {
      const value = this.#shown;
      news.telling = true;
      for (const element of same(value, news.known) ? [] : this.#differing(news.known, value)) {
        if (this.#news !== news) break;
        this.#kind.set(this.#last, this.#shown);
        tellPage(element, ['input', 'change'], news.loud);
        yield;
      }
      if (this.#news !== news) continue;
      this.#kind.set(this.#last, this.#shown);
      // The group may have set yet another value meanwhile.
      this.#news = same(value, this.#shown) ? undefined : { ...news, known: value };
    }
  }

  protected draw(): void {
    const { value } = this.model.edit;
    if (same(value, this.#shown) || !this.elements.length) return;
    this.#news ??= { known: this.#shown, loud: false, telling: false };
    this.#shown = value;
    this.#kind.set(this.#last, value);
    retellSoon(this);
  }

  protected override isIn(form: EventTarget | null): boolean {
    return this.host.form === form;
  }

  /** The elements that a user would have changed to get from one value to the other. */
  #differing(from: unknown, to: unknown): readonly NativeField[] {
    const { elements, host } = this;
    if (host.type === 'radio') return elements.filter(({ value }) => value === to);
    if (elements.length < 2) return elements;
    const [was, is] = [new Set([from].flat()), new Set([to].flat())];
    return elements.filter(({ value }) => was.has(value) !== is.has(value));
  }

  #watch(elements: readonly NativeField[]): void {
    const watches = this.#watches;
    const wanted = new Set<Element>([...elements, ...choicesOf(elements)]);
    for (const [element, stop] of watches) if (!wanted.has(element) && watches.delete(element)) stop();
    for (const element of wanted) if (!watches.has(element)) watches.set(element, watchWrites(element, this.#written));
    this.elements = elements;
  }
}

/** A write to one box of several is about that box, and must not make the user's draft of the others its own. */
function withChange(committed: unknown, before: unknown, now: unknown): unknown {
  if (!Array.isArray(committed) || !Array.isArray(before) || !Array.isArray(now)) return now;
  const [was, is] = [new Set(before), new Set(now)];
  return same(committed, before)
    ? now
    : [...committed.filter((item) => is.has(item) || !was.has(item)), ...now.filter((item) => !was.has(item))];
}
