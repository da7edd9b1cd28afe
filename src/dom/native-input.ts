// The one adapter for fields that belong to the page: to write to them, to hear code write, and to tell frameworks.

export type NativeField = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Every way in which a script changes what a field or an option holds, short of an attribute. */
const WRITERS = ['value', 'checked', 'selected', 'selectedIndex', 'valueAsNumber', 'valueAsDate'];
const CALLS = ['stepUp', 'stepDown', 'setRangeText'];

const madeHere = new WeakSet<Event>();

/** Sets a property past `watchWrites`, and past React's own watch, which then takes the value for the user's. */
export function setNative(element: Element, name: string, value: unknown): void {
  if (Reflect.get(element, name) !== value) Reflect.set(Object.getPrototypeOf(element), name, value, element);
}

/** Calls `written` after each write from code, which no event tells of. Returns a function that stops that. */
export function watchWrites(element: Element, written: () => void): () => void {
  const prototype = Object.getPrototypeOf(element);
  const names = [...WRITERS, ...CALLS].filter((name) => name in element);
  // React has accessors of its own on the element, which must go on working.
  const before = names.map((name) => Object.getOwnPropertyDescriptor(element, name));
  for (const [index, name] of names.entries()) {
    const own = before[index];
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
    Object.defineProperty(element, name, {
      configurable: true,
      ...(CALLS.includes(name) ? { value: call, writable: true } : accessors),
    });
  }
  return () => {
    for (const [index, name] of names.entries()) {
      const own = before[index];
      if (own) Object.defineProperty(element, name, own);
      else Reflect.deleteProperty(element, name);
    }
  };
}

/**
 * Fires a field's own events, so that the state of a framework that controls it follows a value that Detent has set.
 * @param loud Whether the field's ancestors hear of it too. React listens nowhere else, so its fields always tell them.
 */
export function tellPage(field: NativeField, types: readonly ('input' | 'change')[], loud: boolean): void {
  const isReacts = Object.keys(field).some((key) => key.startsWith('__reactProps'));
  // React takes a box's change from its click. One that is no mouse event does not tick it.
  const all = isReacts && /^(checkbox|radio)$/.test(field.type) ? ['click', ...types] : types;
  const { Event } = field.ownerDocument.defaultView ?? window;
  for (const type of all) {
    const event = new Event(type, { bubbles: loud || isReacts, composed: type === 'input' });
    madeHere.add(event);
    field.dispatchEvent(event);
  }
}

/** Whether an event comes from `tellPage`, and so is no edit. */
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
