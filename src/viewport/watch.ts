/**
 * Calls `changed` whenever a scroller's overflow may have changed.
 * Returns the function to call when the scroller enters or leaves a document.
 */
export function watch(host: HTMLElement, slot: HTMLSlotElement, changed: () => void): () => void {
  const sizes = new ResizeObserver(changed);
  // Text, margins and descendants that stick out change the overflow with no child changing its size.
  new MutationObserver(changed).observe(host, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  });

  function renew(): void {
    sizes.disconnect();
    changed();
    if (!host.isConnected) return;
    sizes.observe(host);
    for (const child of slot.assignedElements({ flatten: true })) sizes.observe(child, { box: 'border-box' });
  }

  slot.addEventListener('slotchange', renew);
  return renew;
}
