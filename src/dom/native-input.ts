// The one adapter for fields that belong to the page: to write to them, to hear code write, and to tell frameworks.

export type NativeField = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Every way in which a script changes what a field or an option holds, short of an attribute. */
const WRITERS = ['value', 'checked', 'selected', 'selectedIndex', 'valueAsNumber', 'valueAsDate'];
const CALLS = ['stepUp', 'stepDown', 'setRangeText'];

/** How the `slot` of an adopted input begins. Its index follows. */
export const SOCKET = 'dt-input-';

const madeHere = new WeakSet<Event>();
let depth = 0;

/** Sets a property past `watchWrites`, and past React's own watch, which then takes the value for the user's. */
export function setNative(element: Element, name: string, value: unknown): void {
  if (Reflect.get(element, name) !== value) Reflect.set(Object.getPrototypeOf(element), name, value, element);
}

/** Whether an input is in use by the control that it is a child of. */
export function isAdopted(element: Element): boolean {
  return element.getAttribute('slot')?.startsWith(SOCKET) ?? false;
}

/** Runs a control's own reading or writing of an input, which gets past the members that adoption has overridden. */
export function unwatched<R>(run: () => R): R {
  depth++;
  try {
    return run();
  } finally {
    depth--;
  }
}

export function isUnwatched(): boolean {
  return depth > 0;
}

/** No selector tells this everywhere: jsdom may throw, and an input that is in no slot yet is not `:focus-within`. */
export function hasFocus(input: Element): boolean {
  return (input.getRootNode() as Document).activeElement === input;
}

/** The text that an input shows. */
export function textIn(input: HTMLInputElement): string {
  return unwatched(() => input.value);
}

/** Unlike `setNative`, this is seen by those that began to watch after the control, as user-event does. */
export function showText(input: HTMLInputElement, text: string): void {
  unwatched(() => Reflect.set(input, 'value', text));
}

/** Gives an element members of its own. Returns a function that puts back those that it had. */
export function overrideMembers(element: Element, members: PropertyDescriptorMap): () => void {
  const before = Object.entries(members).map(([name, member]) => {
    const own = Object.getOwnPropertyDescriptor(element, name);
    Object.defineProperty(element, name, { configurable: true, ...member });
    return [name, own] as const;
  });
  return () => {
    for (const [name, own] of before) {
      if (own) Object.defineProperty(element, name, own);
      else Reflect.deleteProperty(element, name);
    }
  };
}

/** Calls `written` after each write from code, which no event tells of. Returns a function that stops that. */
export function watchWrites(element: Element, written: () => void): () => void {
  const prototype = Object.getPrototypeOf(element);
  const members: PropertyDescriptorMap = {};
  for (const name of [...WRITERS, ...CALLS].filter((each) => each in element)) {
    // React has accessors of its own on the element, which must go on working.
    const own = Object.getOwnPropertyDescriptor(element, name);
    const call = (...parameters: unknown[]): void => {
      prototype[name].apply(element, parameters);
      written();
    };
    const accessors = {
      get: (): unknown => (own?.get ? own.get.call(element) : Reflect.get(prototype, name, element)),
      set(value: unknown): void {
        if (own?.set) own.set.call(element, value);
        else Reflect.set(prototype, name, value, element);
        written();
      },
    };
    members[name] = CALLS.includes(name) ? { value: call, writable: true } : accessors;
  }
  return overrideMembers(element, members);
}

/** The props of an element that React has rendered. */
export function reactPropsOf(element: Element): Readonly<Record<string, unknown>> | undefined {
  return Reflect.get(element, Object.keys(element).find((key) => key.startsWith('__reactProps')) ?? '');
}

/** Makes an event that `isOwnEvent` knows, for the window that an element is in. */
export function ownEvent(element: Element, type: string, init: EventInit): Event {
  const event = new (element.ownerDocument.defaultView ?? window).Event(type, init);
  madeHere.add(event);
  return event;
}

/**
 * Fires a field's own events, so that the state of a framework that controls it follows a value that Detent has set.
 * @param loud Whether the field's ancestors hear of it too. React listens nowhere else, so its fields always tell them.
 */
export function tellPage(field: NativeField, types: readonly ('input' | 'change')[], loud: boolean): void {
  const isReacts = reactPropsOf(field) !== undefined;
  // React takes a box's change from its click. One that is no mouse event does not tick it.
  const all = isReacts && /^(checkbox|radio)$/.test(field.type) ? ['click', ...types] : types;
  for (const type of all)
    field.dispatchEvent(ownEvent(field, type, { bubbles: loud || isReacts, composed: type === 'input' }));
}

/** Whether an event comes from Detent, and so is no edit. */
export function isOwnEvent(event: Event): boolean {
  return madeHere.has(event);
}

/** Puts other entries in the place of those that a field has given its form. Entries of its namesakes stay. */
export function replaceEntries(
  data: FormData,
  field: NativeField,
  given: readonly string[],
  wanted: readonly string[],
): void {
  const { name, form } = field;
  const entries = [...(data as unknown as Iterable<[string, FormDataEntryValue]>)];
  const names = new Set(entries.map(([each]) => each));
  let place = -1;
  for (const text of given) {
    const index = entries.findLastIndex(([each, value]) => each === name && value === text);
    if (index >= 0) entries.splice(index, 1);
    if (index >= 0) place = place < 0 ? index : Math.min(place, index);
  }
  if (place < 0) {
    // It has given none, so its place is before the first entry of the fields that follow it.
    const fields: NativeField[] = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as NativeField[];
    const later = new Set(fields.slice(fields.indexOf(field) + 1).map((each) => each.name));
    place = entries.findIndex(([each]) => each !== name && later.has(each));
  }
  entries.splice(place < 0 ? entries.length : place, 0, ...wanted.map((text): [string, string] => [name, text]));
  for (const each of names) data.delete(each);
  for (const [each, value] of entries) data.append(each, value);
}
