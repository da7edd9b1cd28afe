// A focus trap sees a control as one element of the light DOM, and takes over Tab at what it thinks is its edge.

import { drawnChildren } from './flat-tree.js';

/** The elements inside `parent` that Tab stops at, in order. */
export function tabStopsIn(parent: Node): HTMLElement[] {
  return (drawnChildren(parent) as HTMLElement[]).flatMap((child) => {
    if (child.matches?.('[inert],:disabled,a:not([href]),slot[tabindex="-1"]') !== false) return [];
    const isStop =
      child.tabIndex >= 0 &&
      !child.shadowRoot?.delegatesFocus &&
      child.checkVisibility?.({ visibilityProperty: true }) !== false;
    return isStop ? child : tabStopsIn(child);
  });
}

/** WebKitGTK has no name for Shift+Tab. */
export function isTab(event: KeyboardEvent): boolean {
  return event.key === 'Tab' || event.keyCode === 9;
}

/** Leaves a Tab to the browser alone if it leads to another stop inside `parent`. Returns whether it does. */
export function keepTabInside(parent: Node, event: KeyboardEvent): boolean {
  const stops = isTab(event) ? tabStopsIn(parent) : [];
  const index = stops.indexOf(event.composedPath()[0] as HTMLElement);
  const staysInside = index >= 0 && index + (event.shiftKey ? -1 : 1) in stops;
  if (staysInside) event.stopPropagation();
  return staysInside;
}

const orders = new WeakMap<Document, TabOrder>();

export function tabOrderOf({ ownerDocument }: Element): TabOrder {
  const order = orders.get(ownerDocument) ?? new TabOrder(ownerDocument);
  orders.set(ownerDocument, order);
  return order;
}

const FIRST_USES = ['focusin', 'pointerdown', 'keydown'];

/** What the controls of one document share of the order of Tab. */
export class TabOrder implements EventListenerObject {
  /**
   * The controls that get their `tabindex` when the page is first used. Until then a framework may be hydrating them,
   * and would report an attribute that its server did not write.
   */
  #unmarked: Set<HTMLElement> | undefined = new Set();
  readonly #document: Document;

  constructor(document: Document) {
    this.#document = document;
    for (const type of FIRST_USES) document.documentElement?.addEventListener(type, this, true);
  }

  /** Makes a control known to traps that look for the attribute. */
  mark(host: HTMLElement): void {
    if (this.#unmarked && !host.closest('[role$=dialog]')) this.#unmarked.add(host);
    else if (!host.hasAttribute('tabindex') && !host.tabIndex) host.tabIndex = 0;
  }

  forget(host: HTMLElement): void {
    this.#unmarked?.delete(host);
  }

  /** Where the focus belongs if it is a trap that now sends it to `parent`, in answer to Tab. */
  entrance(parent: Node): HTMLElement | undefined {
    const cause = this.#document.defaultView?.event as (KeyboardEvent & FocusEvent) | undefined;
    if (cause?.type === 'keydown' && isTab(cause)) return tabStopsIn(parent).at(cause.shiftKey ? -1 : 0);
    // Other traps let Tab reach an empty guard at their edge, and then send the focus round.
    const from = /^focus(in)?$/.test(cause?.type ?? '') && (cause?.relatedTarget as Node | null);
    const guard = cause?.target as Element;
    if (!from || !guard.matches(':is(div,span,button):empty')) return undefined;
    return tabStopsIn(parent).at(from.compareDocumentPosition(guard) & Node.DOCUMENT_POSITION_PRECEDING ? -1 : 0);
  }

  handleEvent(): void {
    const unmarked = this.#unmarked;
    this.#unmarked = undefined;
    for (const type of FIRST_USES) this.#document.documentElement.removeEventListener(type, this, true);
    for (const host of unmarked ?? []) this.mark(host);
  }
}
