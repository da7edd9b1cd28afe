/** These have a `tabIndex` of 0 and may be no stop, or, as a viewport, may keep the scrolling keys to themselves. */
const NO_HELP = 'dt-viewport,video,a:not([href]),:disabled,[inert] *';

/** Whether Tab reaches something in an element, from which the keys scroll the viewport. */
export function holdsTabStop(element: Element): boolean {
  const parent = element.shadowRoot ?? element;
  // Asking for `children` makes a live list, which is slow to do for every leaf.
  const children =
    (element as Partial<HTMLSlotElement>).assignedElements?.() ?? (parent.firstElementChild ? parent.children : []);
  const isStop = (element as HTMLElement).tabIndex >= 0 && !element.matches(NO_HELP);
  return (isStop && element.checkVisibility({ visibilityProperty: true })) || [...children].some(holdsTabStop);
}
