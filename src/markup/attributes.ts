// How the props of a template become attributes, which a server can send and which compare as text.

/** Attributes that spell out "true" and "false", where others are present or absent. */
const SPELLED_OUT = /^(aria-|data-|(blink|contenteditable|draggable|spellcheck)$)/;

export interface ElementClass {
  readonly observedAttributes: readonly string[];
}

export function dashed(prop: string): string {
  return prop.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** The element's own attributes have dashes, and those of HTML, such as `tabindex`, have none. */
export function attributeOf(element: ElementClass, prop: string): string {
  return element.observedAttributes.includes(dashed(prop)) ? dashed(prop) : prop.toLowerCase();
}

/**
 * The prop by which React or Vue sets an attribute. In a browser they would rather set a property of the same name,
 * which for `value` and `form` means something else. No property is in capitals, and attributes ignore case.
 */
export function asAttribute(attribute: string): string {
  return globalThis.document ? attribute.toUpperCase() : attribute;
}

/** The text of an attribute, or undefined if it is to be absent. */
export function textOf(attribute: string, value: unknown): string | undefined {
  if (typeof value === 'object') return JSON.stringify(value);
  if (typeof value !== 'boolean' || SPELLED_OUT.test(attribute)) return String(value);
  return value ? '' : undefined;
}

/** Whether JSON can hold a value, with lists and records no deeper than `depth`. */
export function isData(value: unknown, depth = 2): boolean {
  if (value == null || /^(string|number|boolean)$/.test(typeof value)) return true;
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isPlain && depth > 0 && Object.values(value).every((each) => isData(each, depth - 1));
}

/** Null is a value: that of a control with no answer. */
export function firstDefined(...values: unknown[]): unknown {
  return values.find((value) => value !== undefined);
}
