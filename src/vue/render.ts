import { cloneVNode, h, type Slots, type VNode } from 'vue';
import { asAttribute, attributeOf, type ElementClass, isData, textOf } from '../markup/attributes.js';

export type Props = Readonly<Record<string, unknown>>;

const VUES_OWN = /^(on[^a-z]|(class|style|ref)$)/;

/** Renders an element with all that can be an attribute as one, so that a server sends it and nothing is lost. */
export function renderElement(tag: string, element: ElementClass, props: Props, slots: Slots): VNode {
  const rendered: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    if (value == null) continue;
    if (VUES_OWN.test(name)) {
      rendered[name] = value;
    } else if (isData(value)) {
      const attribute = attributeOf(element, name);
      rendered[asAttribute(attribute)] = textOf(attribute, value);
    } else if (globalThis.document) {
      // The dot makes it a property, and one that Vue also sets while it hydrates.
      rendered[`.${name}`] = value;
    }
  }
  return h(tag, rendered, childrenOf(slots));
}

/** Puts the content of each of Vue's named slots in the element's slot of that name. */
function childrenOf(slots: Slots): VNode[] {
  return Object.entries(slots).flatMap(([slot, render]) => {
    const nodes = typeof render === 'function' ? render() : [];
    if (slot === 'default') return nodes;
    const areElements = nodes.every(({ type }) => typeof type === 'string');
    return areElements ? nodes.map((node) => cloneVNode(node, { slot })) : h('span', { slot }, nodes);
  });
}
