/** A node's children as they are drawn: those of its shadow root, or for a slot, what it shows. */
export function drawnChildren(node: Node): Node[] {
  const assigned = (node as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned : [...((node as Element).shadowRoot ?? node).childNodes];
}
