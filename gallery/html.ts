/** Marks a template as HTML, for editors and for the highlighter. */
export const html: (strings: TemplateStringsArray, ...pieces: unknown[]) => string = String.raw;

/** The element of an example that matches a selector. A tag at the selector's start gives its type. */
export function find<K extends keyof HTMLElementTagNameMap>(
  root: ParentNode,
  selector: K | `${K}${'#' | '.' | '[' | ':'}${string}`,
): HTMLElementTagNameMap[K] {
  const element = root.querySelector<HTMLElementTagNameMap[K]>(selector);
  if (!element) throw new Error(`No element matches ${selector}`);
  return element;
}
