/**
 * Upgrades an element that a portal has made in another window's document, where its tag is not defined. It stays
 * upgraded after a visit to this document, as does all that is inside it.
 */
export function upgradeAbroad(element: Element): void {
  if (element.shadowRoot || element.ownerDocument === document) return;
  // A group or a viewport goes along now, since a later move would take the focus from what it holds.
  let outermost = element;
  for (let node = element.parentElement; node; node = node.parentElement)
    if (!node.shadowRoot && node.localName.startsWith('dt-')) outermost = node;
  const { parentNode, nextSibling } = outermost;
  customElements.upgrade(document.adoptNode(outermost));
  parentNode?.insertBefore(outermost, nextSibling);
}
