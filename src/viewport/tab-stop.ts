import { setAttribute } from '../dom/build.js';

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,iframe,[controls],[contenteditable],[tabindex]';
// A viewport inside may keep the scrolling keys to itself, so it is no way to scroll this one.
const UNUSABLE = 'dt-viewport,:disabled,[tabindex^="-"],[contenteditable=false],[inert],[inert] *';

/** Whether Tab reaches something in these elements, from which the keys scroll the viewport. */
export function holdsTabStop(elements: Iterable<Element>): boolean {
  for (const element of elements) {
    const isStop =
      element.matches(FOCUSABLE) && !element.matches(UNUSABLE) && element.checkVisibility({ visibilityProperty: true });
    if (isStop || holdsTabStop(shownChildren(element))) return true;
  }
  return false;
}

function shownChildren(element: Element): Iterable<Element> {
  const assigned = (element as Partial<HTMLSlotElement>).assignedElements?.({ flatten: true });
  return assigned ?? (element.shadowRoot ?? element).children;
}

/** Puts a scroller in the tab order, which not every browser does. A `tabindex` from the page is left alone. */
export class TabStop {
  readonly #host: HTMLElement;
  #isOurs = false;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  set(needed: boolean): void {
    const host = this.#host;
    const current = host.getAttribute('tabindex');
    if (current !== null && !(this.#isOurs && current === '0')) this.#isOurs = false;
    // Taking it from the focused element would drop the user's place.
    else if (needed || !host.matches(':focus')) {
      this.#isOurs = needed;
      setAttribute(host, 'tabindex', needed && 0);
    }
  }
}
