// A drawer or a carousel leaves a native input alone because it knows the tag. It cannot know ours, so it is kept out.

import { drawnAncestors } from './flat-tree.js';

const NO_DRAG = 'data-vaul-no-drag';

export function capture(element: Element, press: PointerEvent): void {
  // An event made by a script has no pointer to capture.
  if (press.isTrusted && element.isConnected) element.setPointerCapture(press.pointerId);
}

export function holderOf(press: PointerEvent): Element | undefined {
  const path = press.composedPath() as Element[];
  return press.isTrusted ? path.find((node) => node.hasPointerCapture?.(press.pointerId)) : undefined;
}

/** Calls back when the last listener that `press` reaches outside `inner` is done with it. */
export function afterAncestors(press: PointerEvent, inner: Element, done: () => void): void {
  const path = press.composedPath();
  const watching = new AbortController();
  const check = (event: Event): void => {
    if (event === press && !press.cancelBubble && press.currentTarget !== path.at(-1)) return;
    watching.abort();
    if (event === press) done();
  };
  // Each of these is the last listener of its node, and any node may be the last that the press reaches.
  for (const node of path.slice(path.indexOf(inner) + 1))
    node.addEventListener('pointerdown', check, { signal: watching.signal });
}

/**
 * Until `signal` aborts, stops the pointer's moves at `holder` once an ancestor has shown that it drags by them too.
 * It shows that by preventing the default of the press or of a move. For a capture, call the function that is returned.
 */
export function withholdMoves(press: PointerEvent, holder: Element, signal: AbortSignal): () => void {
  let isContested = false;
  /** The last event that went on to the ancestors. */
  let offered: Event | undefined = press;

  function contest(): void {
    isContested = true;
    capture(holder, press);
    // A vaul drawer with snap points goes by where the release is, though it has heard no move.
    const seen = [holder, ...drawnAncestors(holder)].find((each) => each.getRootNode() === each.ownerDocument);
    if (!seen || seen.hasAttribute(NO_DRAG)) return;
    seen.toggleAttribute(NO_DRAG);
    signal.addEventListener('abort', () => requestAnimationFrame(() => seen.removeAttribute(NO_DRAG)));
  }

  function offer(event: Event): void {
    if (!isContested && offered?.defaultPrevented) contest();
    offered = event.defaultPrevented ? undefined : event;
    if (isContested) event.stopPropagation();
  }

  for (const type of ['pointermove', 'mousemove', 'touchmove'])
    holder.addEventListener(type, offer, { passive: true, signal });
  return contest;
}
