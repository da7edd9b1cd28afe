// Markup is built from nodes and never parsed from text, which keeps users' text as text and satisfies Trusted Types.

type Attributes = Readonly<Record<string, string>>;

export function create<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** A box that is styled by its class from inside, and by the part of the same name from outside. */
export function part(name: string, ...children: (Node | string)[]): HTMLElement {
  return create('div', { class: name, part: name }, ...children);
}

/** Builds a tree on first use, and hands out copies. */
export function template<N extends Node>(build: () => N): () => N {
  let original: N | undefined;
  return () => {
    original ??= build();
    return original.cloneNode(true) as N;
  };
}

/** Sets an attribute, or removes it for null, undefined or false. One that is already right is left alone. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | null | undefined,
): void {
  const text = value == null || value === false ? null : value === true ? '' : String(value);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** Sets the text of a box that holds nothing else. Its text node is kept, since a new one needs a new box too. */
export function setText(node: Node, text: string): void {
  const holder = (text && node.firstChild) || node;
  if (holder.textContent !== text) holder.textContent = text;
}

/** Makes an optional part when it is first wanted, and removes it when it no longer is. */
export function optional<E extends Element>(
  current: E | undefined,
  wanted: unknown,
  parent: ParentNode,
  make: () => E,
): E | undefined {
  if (wanted) return current ?? parent.appendChild(make());
  current?.remove();
  return undefined;
}
