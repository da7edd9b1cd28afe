import { overrideInput, type ValueAccess } from './adopted-members.js';
import { create, setAttribute } from './build.js';
import { textOf } from './label-text.js';
import { reactPropsOf, showText, textIn, unwatched } from './native-input.js';

/** Holds the page's own attributes while a control's stand in their place, so that a copy of the page can start anew. */
const ORIGINALS = 'data-dt-originals';
/** Holds the committed value for such a copy, while the input shows something else. */
export const COMMITTED = 'data-dt-committed';

type Attributes = Record<string, string | null>;

/** An input of the page that a control uses as its own. It keeps the page's attributes apart from the control's. */
export class AdoptedInput {
  readonly element: HTMLInputElement;
  /** What it held when it was adopted, if that was not its default. */
  readonly early: string | undefined;
  /** The slot that shows it. It has the styles of the control's own input, and hands them down. */
  readonly socket: HTMLSlotElement = create('slot', { class: 'socket' });
  readonly #ours: Attributes = {};
  #originals: Attributes = {};
  /** Those of the page's attributes that it has set again, and that were not let through. */
  #keptOriginals: Attributes = {};
  #isStale = false;
  readonly #changed: () => void;
  readonly #observer: MutationObserver;
  readonly #restoreMembers: () => void;

  /** @param changed Called when the page has changed an attribute. */
  constructor(element: HTMLInputElement, value: ValueAccess, changed: () => void) {
    this.element = element;
    const held = element.getAttribute(COMMITTED) ?? (isTouched(element) ? textIn(element) : undefined);
    this.early = held === element.getAttribute('value') ? undefined : held;
    restore(element, originalsOf(element));
    this.#changed = changed;
    this.#observer = new MutationObserver((changes) => this.reassert(changes));
    this.#observer.observe(element, { attributes: true });
    this.#restoreMembers = overrideInput(this, value);
  }

  get type(): string {
    return this.given('type')?.toLowerCase() ?? 'text';
  }

  /** The accessible name that the page has given it. */
  get label(): string {
    const { element } = this;
    const labelledBy = this.#textOf('aria-labelledby');
    // Looking for labels walks the whole page, so it is done only if there could be one.
    const labels = (element.id && element.labels) || [];
    return labelledBy || this.given('aria-label') || textOf([...labels], element, false);
  }

  /** Whether React has a handler on it, which hears only events that bubble. */
  get isHandledByReact(): boolean {
    const props = reactPropsOf(this.element);
    return Boolean(props?.onChange ?? props?.onInput);
  }

  /** An attribute as the page has set it. */
  given(name: string): string | null {
    return name in this.#originals ? (this.#originals[name] as string | null) : this.element.getAttribute(name);
  }

  /** Sets an attribute for the control. With null, undefined or false, the page's own stands. */
  set(name: string, value: string | number | boolean | null | undefined): void {
    const isUnwanted = value == null || value === false || (name === 'aria-label' && this.label);
    let text = value === true ? '' : String(value);
    if (name === 'aria-description') {
      // A reference would hide the control's description, so its text joins that.
      text = `${text} ${this.#textOf('aria-describedby') || (this.given(name) ?? '')}`.trim();
      this.override('aria-describedby', isUnwanted ? undefined : null);
    }
    this.override(name, isUnwanted ? undefined : text);
  }

  /** Takes an attribute over. Null removes it, and undefined gives it back to the page. */
  override(name: string, text: string | null | undefined): void {
    if (text === this.#ours[name]) return;
    this.reassert();
    if (text === undefined) delete this.#ours[name];
    else this.#ours[name] = text;
    this.#apply(name);
  }

  /** Returns whether the page has changed an attribute since the last call. */
  catchUp(): boolean {
    this.reassert();
    const wasStale = this.#isStale;
    this.#isStale = false;
    return wasStale;
  }

  /** The page sets the type. Returns whether that only repeats what it had set before the control took the attribute. */
  repeatsType(type: unknown): boolean {
    const repeats = type === this.#originals.type;
    if (repeats) this.#keptOriginals = { type: type as string };
    return repeats;
  }

  release(): void {
    const { element } = this;
    const { value } = element;
    this.reassert();
    this.#observer.disconnect();
    this.#restoreMembers();
    restore(element, this.#originals);
    showText(element, value);
  }

  /** Notes what the page has done to the attributes, and puts the control's back. */
  reassert(changes: MutationRecord[] = this.#observer.takeRecords()): void {
    if (!changes.length) return;
    this.#isStale = true;
    queueMicrotask(() => this.catchUp() && this.#changed());
    for (const { attributeName } of changes) delete this.#originals[attributeName as string];
    // A morph has made every attribute the server's.
    if (!this.element.hasAttribute(ORIGINALS)) this.#originals = this.#keptOriginals;
    this.#keptOriginals = {};
    for (const name of Object.keys(this.#ours)) this.#apply(name);
  }

  #apply(name: string): void {
    const { element } = this;
    const given = this.given(name);
    const wanted = name in this.#ours ? this.#ours[name] : given;
    if (wanted === given) delete this.#originals[name];
    else this.#originals[name] = given;
    unwatched(() => setAttribute(element, name, wanted));
    setAttribute(element, ORIGINALS, JSON.stringify(this.#originals));
    this.#observer.takeRecords();
  }

  #textOf(relation: string): string {
    const root = this.element.getRootNode() as Partial<Document>;
    const ids = this.given(relation)?.split(/\s+/) ?? [];
    const sources = ids.flatMap((id) => root.getElementById?.(id) ?? []);
    return textOf(sources, this.element, false);
  }
}

/** Whether an input has a value of its own, and so no longer follows its attribute. */
function isTouched(input: HTMLInputElement): boolean {
  const copy = input.cloneNode() as HTMLInputElement;
  const held = textIn(input);
  // WebKit does not mark a range that the user has moved. A simulated DOM may have cut its default short.
  if (input.type === 'range' && 'checkVisibility' in input) {
    const fresh = create('input');
    for (const name of ['min', 'max', 'step', 'value', 'type']) setAttribute(fresh, name, input.getAttribute(name));
    if (fresh.value !== held) return true;
  }
  return ['1e99', '-1e99'].every((far) => {
    copy.setAttribute('value', far);
    return copy.value === held;
  });
}

function originalsOf(input: Element): Attributes {
  try {
    return JSON.parse(input.getAttribute(ORIGINALS) as string) ?? {};
  } catch {
    return {};
  }
}

/** The list may have come with the markup, so it cannot bring an event handler or a form's action past a sanitizer. */
function restore(input: Element, originals: Attributes): void {
  for (const [name, text] of Object.entries(originals))
    if (/^(?!on|form.|src|style)[a-z-]+$/.test(name)) setAttribute(input, name, text);
  input.removeAttribute(ORIGINALS);
}
