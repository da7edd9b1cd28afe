/** The nearest `lang`, also from outside the shadow roots that an element is in. */
export function languageOf(element: Element): string | undefined {
  const owner = element.closest('[lang]');
  if (owner) return owner.getAttribute('lang') || undefined;
  const outer = (element.getRootNode() as ShadowRoot).host;
  return outer?.nodeType ? languageOf(outer) : undefined;
}

/** The elements that an attribute such as `aria-labelledby` refers to. */
export function referredBy(element: Element, attribute: string): Element[] {
  const ids = element.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids.flatMap((id) => (element.getRootNode() as Partial<Document>).getElementById?.(id) ?? []);
}

/** The text of some labels. That of the control itself, which a label may wrap, is left out. */
export function textOf(labels: readonly Node[], control: Element): string {
  const read = (node: Node): string => {
    if (node === control || (node as Partial<Element>).getAttribute?.('aria-hidden') === 'true') return '';
    return node.nodeType === Node.TEXT_NODE ? (node as Text).data : Array.from(node.childNodes, read).join('');
  };
  return labels.map(read).join(' ').replace(/\s+/g, ' ').trim();
}
