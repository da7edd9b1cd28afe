import { create, setAttribute } from './build.js';
import { isUnwatched, overrideMembers, unwatched } from './native-input.js';

/** The value of an input as the page's scripts see it. */
export interface ValueAccess {
  get(): string;
  set(text: string): void;
}

interface PageInput {
  readonly element: HTMLInputElement;
  readonly type: string;
  given(name: string): string | null;
  reassert(): void;
  repeatsType(type: unknown): boolean;
}

/** Has an input answer the page's scripts as the one that they wrote. Returns a function that undoes that. */
export function overrideInput(input: PageInput, value: ValueAccess): () => void {
  const { element } = input;
  const write = (given: unknown): void => {
    // React compares with this to tell whether an event brings anything new.
    Reflect.get(element, '_valueTracker')?.setValue(given);
    value.set(String(given ?? ''));
  };
  const member = (name: string, get: () => unknown, set: (given: unknown) => void): PropertyDescriptor => ({
    get: () => (isUnwatched() ? Reflect.get(Object.getPrototypeOf(element), name, element) : get()),
    set: (given) => (isUnwatched() ? Reflect.set(Object.getPrototypeOf(element), name, given, element) : set(given)),
  });
  const step = (name: 'stepUp' | 'stepDown'): PropertyDescriptor => ({
    writable: true,
    value: (count?: number) => {
      const probe = create('input', { type: 'number' });
      for (const limit of ['min', 'max', 'step']) setAttribute(probe, limit, input.given(limit));
      probe.value = value.get();
      probe[name](count);
      write(probe.value);
    },
  });
  // A morph gives the type back. Even for a moment, that would cost the user the text and the caret.
  const keepingType = <P extends unknown[]>(name: string, typeIn: (...given: P) => unknown): PropertyDescriptor => ({
    writable: true,
    value: (...given: P) => {
      const isLetThrough = isUnwatched() || !input.repeatsType(typeIn(...given));
      return isLetThrough ? Object.getPrototypeOf(element)[name].apply(element, given) : null;
    },
  });
  // In happy-dom these ask for the type and the value, and must get the real ones.
  const selection: PropertyDescriptorMap = {};
  const prototype = Object.getPrototypeOf(element);
  for (const name of ['select', 'setSelectionRange', 'setRangeText'])
    selection[name] = {
      writable: true,
      value: (...given: unknown[]) => unwatched(() => prototype[name].apply(element, given)),
    };
  for (const name of ['selectionStart', 'selectionEnd', 'selectionDirection']) {
    const set = (given: unknown): unknown => unwatched(() => Reflect.set(prototype, name, given, element));
    selection[name] = { get: () => unwatched(() => Reflect.get(prototype, name, element)), set };
  }
  return overrideMembers(element, {
    ...selection,
    value: member('value', value.get, write),
    valueAsNumber: member(
      'valueAsNumber',
      () => Number.parseFloat(value.get()),
      (given) => write(Number.isNaN(given) ? '' : given),
    ),
    // Svelte asks for the type to know a number, and React sets it again after every event.
    type: member(
      'type',
      () => input.type,
      (given) => given === input.type || element.setAttribute('type', given as string),
    ),
    // React sets this again too, and a form may be read before an observer has seen that.
    name: member(
      'name',
      () => element.getAttribute('name') ?? '',
      (given) => {
        element.setAttribute('name', given as string);
        input.reassert();
      },
    ),
    setAttribute: keepingType('setAttribute', (name: string, text: string) => name === 'type' && text),
    setAttributeNode: keepingType('setAttributeNode', (node: Attr) => node.name === 'type' && node.value),
    stepUp: step('stepUp'),
    stepDown: step('stepDown'),
  });
}
