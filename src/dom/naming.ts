/** The nearest `lang`, also from outside the shadow roots that an element is in. */
export function languageOf(element: Element): string | undefined {
  const owner = element.closest('[lang]');
  if (owner) return owner.getAttribute('lang') || undefined;
  const root = element.getRootNode() as ShadowRoot;
  // A link has a `host` too, and so has a form with a field of that name.
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && root.host ? languageOf(root.host) : undefined;
}
