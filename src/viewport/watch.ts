import { layoutObserver } from '../dom/simulated.js';

export interface Watcher {
  isOnScreen: boolean;
  /** To be called when the scroller enters or leaves a document. */
  moved(): void;
}

/** Calls `changed` whenever a scroller's overflow may have changed, and when it comes on screen. */
export function watch(host: HTMLElement, slot: HTMLSlotElement, changed: () => void): Watcher {
  const sizes = new (layoutObserver('ResizeObserver', host))(changed);
  const sight = new (layoutObserver('IntersectionObserver', host))((entries) => {
    for (const { isIntersecting } of entries) {
      if (isIntersecting === watcher.isOnScreen) continue;
      watcher.isOnScreen = isIntersecting;
      renew();
    }
  });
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
    // Each observed box costs time in every frame of the page.
    if (!watcher.isOnScreen) return;
    for (const child of slot.assignedElements({ flatten: true })) sizes.observe(child, { box: 'border-box' });
  }

  const watcher: Watcher = {
    isOnScreen: false,
    moved() {
      sight.disconnect();
      if (host.isConnected) sight.observe(host);
      renew();
    },
  };
  slot.addEventListener('slotchange', renew);
  return watcher;
}
