import { valueAttribute } from '../dom/control-element.js';
import { dashed, isData, textOf } from '../markup/attributes.js';

/**
 * Makes props safe to spread on a tag that a server renders. Svelte's server writes any value with `String`, so
 * lists, records and flags become their attributes' text here. What no attribute can hold waits for the browser.
 */
export function attributes<const Props extends object>(props: Props): Props {
  const entries = Object.entries(props).flatMap(([name, value]: [string, unknown]) => {
    if (name === 'defaultValue' || !isData(value)) return globalThis.document ? [[name, value]] : [];
    if (name === 'value') return [[name, valueAttribute(value)]];
    const attribute = dashed(name);
    return [[attribute, value == null ? undefined : textOf(attribute, value)]];
  });
  return Object.fromEntries(entries);
}
