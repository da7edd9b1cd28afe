import type { OptionTable } from '../core/options/options.js';
import type { Settings } from '../core/options/settings.js';
import { setAttribute } from './build.js';

/** Stands in for `HTMLElement` on a server, so that importing an element is harmless there. */
export const ElementBase: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** The type of `addEventListener` and `removeEventListener` on an element with events of its own. */
export interface Listeners<E, Events, Options> {
  <K extends keyof Events>(
    type: K,
    listener: (this: E, event: Events[K]) => unknown,
    options?: boolean | Options,
  ): void;
  <K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (this: E, event: HTMLElementEventMap[K]) => unknown,
    options?: boolean | Options,
  ): void;
  (type: string, listener: EventListenerOrEventListenerObject, options?: boolean | Options): void;
}

/** Registers an element, unless there is no DOM or another copy of the library has done so. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}

/** Fires an event that bubbles and crosses shadow roots. */
export function emit(element: Element, type: string, detail: unknown): void {
  element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

/** Passes properties that were set before the element was upgraded to the setters that they hide. */
export function upgradeProperties(element: HTMLElement): void {
  for (const [name, value] of Object.entries(element)) {
    if (name in Object.getPrototypeOf(element) && Reflect.deleteProperty(element, name))
      Reflect.set(element, name, value);
  }
}

export function optionNameOf(attribute: string): string {
  return attribute.replace(/-./g, (dashed) => dashed.slice(1).toUpperCase());
}

/** Takes an attribute as an option. One that cannot be used counts as absent, as in HTML. */
export function setOptionFromAttribute<O extends object>(
  settings: Settings<O>,
  attribute: string,
  text: string | null,
): void {
  const name = optionNameOf(attribute) as keyof O & string;
  const current = settings.options[name];
  // The attribute only reflects a number that was set as a property, and must not turn it into text.
  if (typeof current === 'number' && String(current) === text) return;
  if (!settings.setOption(name, text)) settings.setOption(name, null);
}

/**
 * Gives an element a property for each option of a table, reflected to its attribute where that can hold it.
 * Returns the names of the attributes.
 */
export function defineOptions<E extends HTMLElement, O extends object>(
  prototype: E,
  table: OptionTable<O>,
  settingsOf: (element: E) => Settings<O>,
): string[] {
  return (Object.keys(table) as (keyof O & string)[]).map((name) => {
    const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
    const accessors = {
      configurable: true,
      get(this: E): unknown {
        return settingsOf(this).options[name];
      },
      set(this: E, input: unknown): void {
        const settings = settingsOf(this);
        if (!settings.setOption(name, input)) return;
        const value = settings.options[name] as string | number | boolean | object;
        if (Object(value) !== value) setAttribute(this, attribute, input == null ? null : (value as string));
      },
    };
    // Vue and Svelte look for a property by the name in the template. Failing that, `false` would become "false".
    Object.defineProperties(prototype, { [name]: accessors, [attribute]: accessors });
    return attribute;
  });
}
