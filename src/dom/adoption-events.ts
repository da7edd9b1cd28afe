// An adopted input's own events must be met before the page hears them. One listener serves all the inputs of a tree.

import type { Adoption } from './adoption.js';
import { isOwnEvent } from './native-input.js';
import { asDefaultAction } from './page-keys.js';

export const adoptions: WeakMap<EventTarget, Adoption> = new WeakMap();

const heard = new WeakSet<Event>();

/** Listens on a node, and on its root and its window, which come earlier if an event gets that far. */
export function listenAround(node: Element): void {
  for (const target of [node.ownerDocument.defaultView, node.getRootNode(), node])
    for (const type of ['input', 'change', 'formdata', 'reset']) target?.addEventListener(type, meet, true);
}

function meet(event: Event): void {
  if (isOwnEvent(event) || heard.has(event)) return;
  const { type } = event;
  const target = event.composedPath()[0] as HTMLInputElement;
  if (type === 'input' || type === 'change') {
    adoptions.get(target)?.hear(event, target);
    return;
  }
  if (target.localName !== 'form' && !(target instanceof HTMLFormElement)) return;
  heard.add(event);
  // A field's name hides the form's member of that name.
  const fields: Iterable<Element> = Reflect.get(HTMLFormElement.prototype, 'elements', target);
  for (const adoption of new Set(Array.from(fields, (field) => adoptions.get(field)))) {
    if (type === 'formdata') adoption?.correct((event as FormDataEvent).formData, target);
    else if (adoption) asDefaultAction(event, () => adoption.reset());
  }
}
