import type { HTMLAttributes } from 'react';
import type { Over } from '../markup/tags.js';

/** The props of a wrapper: its own, over those of any HTML element. */
export type ElementProps<E, Own> = Over<Omit<HTMLAttributes<E>, 'defaultValue' | 'defaultChecked'>, Own>;

export type Props = Readonly<Record<string, unknown>>;

export interface ElementKind {
  readonly tag: string;
  readonly element: { readonly observedAttributes: readonly string[] };
  /** The props that handle the element's own events. Each is `on` and the event's type, in any case. */
  readonly handlers: readonly string[];
}

export interface SortedProps {
  /** What React renders: attributes, children, styles and the handlers of native events. */
  readonly rendered: Props;
  /** What no attribute can hold, such as functions. */
  readonly properties: Props;
}

const RENAMED = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
]);
const REACTS_OWN = /^(on[A-Z]|suppress|(children|style|dangerouslySetInnerHTML)$)/;
/** Attributes that spell out "true" and "false", where others are present or absent. */
const SPELLED_OUT = /^(aria-|data-|(blink|contenteditable|draggable|spellcheck)$)/;

/** Makes all that can be an attribute one, so that a server sends it and an equal list is no change. */
export function sortProps(kind: ElementKind, props: Props): SortedProps {
  const rendered: Record<string, unknown> = {};
  const properties: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    if (value == null || kind.handlers.includes(name)) continue;
    if (REACTS_OWN.test(name)) {
      rendered[name] = value;
    } else if (isData(value, 2)) {
      const attribute = attributeOf(kind, name);
      rendered[asAttribute(attribute)] = textOf(attribute, value);
    } else {
      properties[name] = value;
    }
  }
  return { rendered, properties };
}

/**
 * The prop by which React sets an attribute. In a browser, React 19 would rather set a property of the same name,
 * which for `value` and `form` means something else. No property is in capitals, and attributes ignore case.
 */
function asAttribute(attribute: string): string {
  return globalThis.document ? attribute.toUpperCase() : attribute;
}

function attributeOf(kind: ElementKind, prop: string): string {
  const dashed = prop.replace(/[A-Z]/g, '-$&').toLowerCase();
  return RENAMED.get(prop) ?? (kind.element.observedAttributes.includes(dashed) ? dashed : prop.toLowerCase());
}

function textOf(attribute: string, value: unknown): string | undefined {
  if (typeof value === 'object') return JSON.stringify(value);
  if (typeof value !== 'boolean' || SPELLED_OUT.test(attribute)) return String(value);
  return value ? '' : undefined;
}

/** Whether JSON can hold a value, with lists and records no deeper than `depth`. */
function isData(value: unknown, depth: number): boolean {
  if (value == null || /^(string|number|boolean)$/.test(typeof value)) return true;
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isPlain && depth > 0 && Object.values(value).every((each) => isData(each, depth - 1));
}
