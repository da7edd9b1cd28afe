import type { HTMLAttributes } from 'react';
import { asAttribute, attributeOf, type ElementClass, isData, textOf } from '../markup/attributes.js';
import type { Over } from '../markup/tags.js';

/** The props of a wrapper: its own, over those of any HTML element. */
export type ElementProps<E, Own> = Over<Omit<HTMLAttributes<E>, 'defaultValue' | 'defaultChecked'>, Own>;

export type Props = Readonly<Record<string, unknown>>;

export interface ElementKind {
  readonly tag: string;
  readonly element: ElementClass;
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

/** Makes all that can be an attribute one, so that a server sends it and an equal list is no change. */
export function sortProps(kind: ElementKind, props: Props): SortedProps {
  const rendered: Record<string, unknown> = {};
  const properties: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    if (value == null || kind.handlers.includes(name)) continue;
    if (REACTS_OWN.test(name)) {
      rendered[name] = value;
    } else if (isData(value)) {
      const attribute = RENAMED.get(name) ?? attributeOf(kind.element, name);
      rendered[asAttribute(attribute)] = textOf(attribute, value);
    } else {
      properties[name] = value;
    }
  }
  return { rendered, properties };
}
