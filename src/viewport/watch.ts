/** What is told of changes. */
export interface Watcher {
  /** Something inside may have changed, and the layout is not yet known. */
  contentChanged(): void;
  measure(): void;
  /** Follows `measure`. It runs inside a resize observer, where changing a size is an error. */
  resized(): void;
}

/** One resize observer for all viewports. */
class Sizes {
  readonly #watchers = new WeakMap<Element, Watcher>();
  readonly #options: ResizeObserverOptions;
  #observer: ResizeObserver | undefined;

  constructor(box: ResizeObserverBoxOptions) {
    this.#options = { box };
  }

  add(element: Element, watcher: Watcher): void {
    if (this.#watchers.get(element) === watcher) return;
    this.#watchers.set(element, watcher);
    this.#observer ??= new ResizeObserver((entries) => {
      const watchers = new Set(entries.map(({ target }) => this.#watchers.get(target)));
      for (const watcher of watchers) watcher?.measure();
      for (const watcher of watchers) watcher?.resized();
    });
    this.#observer.observe(element, this.#options);
  }

  delete(element: Element, watcher: Watcher): void {
    // A child may have moved to another viewport already.
    if (this.#watchers.get(element) !== watcher) return;
    this.#watchers.delete(element);
    this.#observer?.unobserve(element);
  }
}

const hosts = new Sizes('content-box');
const children = new Sizes('border-box');

/** Reports whatever may change a scroller's overflow, until the function that it returns is called. */
export function watch(host: HTMLElement, slot: HTMLSlotElement, watcher: Watcher): () => void {
  let watched = new Set<Element>();

  function watchOnly(elements: Element[]): void {
    const previous = watched;
    watched = new Set(elements);
    for (const child of previous) if (!watched.has(child)) children.delete(child, watcher);
    for (const child of watched) children.add(child, watcher);
  }

  const watchChildren = (): void => watchOnly(slot.assignedElements({ flatten: true }));
  const slotChanged = (): void => {
    watchChildren();
    watcher.contentChanged();
  };

  // Text, margins and descendants that stick out change the overflow with no child changing its size.
  const mutations = new MutationObserver(() => watcher.contentChanged());
  mutations.observe(host, { subtree: true, childList: true, characterData: true, attributes: true });
  hosts.add(host, watcher);
  slot.addEventListener('slotchange', slotChanged);
  watchChildren();

  return () => {
    mutations.disconnect();
    hosts.delete(host, watcher);
    slot.removeEventListener('slotchange', slotChanged);
    watchOnly([]);
  };
}
