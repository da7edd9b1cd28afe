/** The documents in which something has had its turn. As in HTML, there is one. */
const settled = new WeakSet<Document>();

/** Firefox passes over a control when it opens a popover. */
function focusInPopover({ target }: Event): void {
  const popover = target as HTMLElement;
  queueMicrotask(() => {
    if (popover.matches(':popover-open:not(:focus-within)')) popover.querySelector<HTMLElement>('[autofocus]')?.focus();
  });
}

/** Makes up for the places where a browser heeds `autofocus` on a native input, and not on a control. */
export function autofocus(host: HTMLElement, input: HTMLElement): void {
  // In a dialog, Chromium looks only at this.
  input.autofocus = host.hasAttribute('autofocus');
  if (!input.autofocus || !host.isConnected) return;
  host.getRootNode().addEventListener('beforetoggle', focusInPopover, true);
  // The browser may have looked before the element was defined.
  requestAnimationFrame(() => {
    const document = host.ownerDocument;
    const window = document.defaultView;
    const isFree = (): boolean => document.activeElement === document.body;
    const isForeignFrame = window?.top !== window && !window?.frameElement;
    if (settled.has(document) || isForeignFrame || document.querySelector(':target')) return;
    if (isFree()) host.focus();
    if (!isFree()) settled.add(document);
  });
}
