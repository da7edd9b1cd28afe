/** A node's children as they are drawn: those of its shadow root, or for a slot, what it shows. */
export function drawnChildren(node: Node): Node[] {
  const assigned = (node as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned : [...((node as Element).shadowRoot ?? node).childNodes];
}

/** The elements that an element is drawn in, from its parent outwards, through slots and shadow roots. */
export function drawnAncestors(element: Element): HTMLElement[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent as HTMLElement, ...drawnAncestors(parent)] : [];
}
