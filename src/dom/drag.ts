import { afterAncestors, capture, holderOf, withholdMoves } from './rivals.js';

/** A press that moves fewer pixels than this is a click. */
export const DRAG_SLOP = 4;
/** How long after its release a press may still bring a click. That of a finger comes late. */
const CLICK_WAIT_MS = 500;

/**
 * How a drag ended. `cancel` is the browser's taking the pointer, as for a scroll, and asks for the drag to be undone.
 * `lost` is a release that was never told, or a handle that was hidden or removed: what has been reached should stay.
 */
export type DragEnd = 'release' | 'cancel' | 'lost';

export interface DragListener {
  /** The pointer is at a new place, and the handle has a box to measure it against. Its offsets are not to be used. */
  move(event: PointerEvent): void;
  /** Called once. A release at a new place is told as a move first, so there is nothing left to measure. */
  end(how: DragEnd, event: PointerEvent): void;
}

/**
 * Follows a pointer from `press`, a `pointerdown` that is being dispatched, until its button is up.
 *
 * The page hears the drag as it would that of a native input, with two exceptions. A click that ends it activates
 * nothing. And once an ancestor shows that it wants the drag too, as a drawer or a carousel does, it hears no more moves.
 *
 * @param handle The element that holds the pointer. The press must have been on it or inside it.
 * @returns A function that leaves the pointer to the page, with no call of `end`: for a finger that turns out to be
 * scrolling. After Escape, ignore the moves instead, so that the rest of the drag still does nothing to the page.
 */
export function followDrag(press: PointerEvent, handle: Element, listener: DragListener): () => void {
  const { pointerId } = press;
  const window = handle.ownerDocument.defaultView as Window;
  const following = new AbortController();
  const { signal } = following;
  let last = press;
  let hasMoved = false;
  let hasEnded = false;
  const contest = withholdMoves(press, handle, signal);

  function end(how: DragEnd, event: PointerEvent): void {
    if (hasEnded) return;
    hasEnded = true;
    listener.end(how, event);
  }

  function follow(event: PointerEvent): void {
    const { type } = event;
    if (event.pointerId !== pointerId) return;
    const isRelease = type === 'pointerup';
    // A context menu or another window may swallow the release. Scripts seldom say which buttons are down.
    const isHeld = type === 'pointermove' && (!event.isTrusted || (event.buttons & 1) > 0);
    if (isHeld || isRelease) {
      hasMoved ||= distance(press, event) >= DRAG_SLOP;
      if (event.isTrusted && !isShown(handle)) end('lost', event);
      if (!hasEnded && distance(last, event)) listener.move(event);
      last = event;
    }
    if (signal.aborted) return;
    if (!isHeld) {
      following.abort();
      // The browser sends a finger's click only if it was a tap.
      if (isRelease) disarmClick(window, hasMoved && press.pointerType !== 'touch');
      end(isRelease ? 'release' : type === 'pointercancel' ? 'cancel' : 'lost', event);
    } else if (!hasEnded && event.isTrusted && !handle.hasPointerCapture(pointerId)) {
      // It was taken in the middle of the drag, so this move is on its way to the taker.
      contest();
      event.stopPropagation();
    }
  }

  // The window hears a pointer whoever has captured it, and before anything can stop its events.
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    window.addEventListener(type, follow, { capture: true, signal });
  for (const type of ['dragstart', 'selectstart'])
    window.addEventListener(type, (event) => event.preventDefault(), { capture: true, signal });
  // It is captured last, so that any capture before that can be told for an ancestor's, even one for the handle.
  holderOf(press)?.releasePointerCapture(pointerId);
  afterAncestors(press, handle, () => (holderOf(press) ? contest() : capture(handle, press)));
  return () => following.abort();
}

/**
 * A `pointerdown` listener for a box in a shadow root that has buttons or fields. An ancestor that captures the
 * pointer would take their clicks, and one that drags by it would be pulled by a selecting of text.
 */
export function keepClicks(press: PointerEvent): void {
  const target = press.composedPath()[0] as Element;
  const box = press.currentTarget as Element;
  const pressed = new AbortController();
  const { signal } = pressed;
  // A finger that moves is scrolling, or pulling a drawer.
  const contest = press.pointerType === 'touch' ? () => capture(target, press) : withholdMoves(press, target, signal);
  for (const type of ['pointerup', 'pointercancel', 'pointerdown'])
    box.ownerDocument.addEventListener(type, () => pressed.abort(), { capture: true, signal });
  afterAncestors(press, box, () => {
    const holder = holderOf(press);
    // Captured without need, a button would be clicked by a release anywhere.
    if (holder && !box.contains(holder)) contest();
  });
}

export function distance(from: MouseEvent, to: MouseEvent): number {
  return Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY);
}

function isShown(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width * height > 0 && element.checkVisibility?.({ visibilityProperty: true }) !== false;
}

/** The click that follows a release ticks no label and follows no link. After a move, nothing hears it at all. */
function disarmClick(window: Window, hasMoved: boolean): void {
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  const until = performance.now() + CLICK_WAIT_MS;
  // Frames and not a timer, which would be left pending in a test that has stopped the clock.
  function wait(): void {
    if (waiting.signal.aborted) return;
    if (performance.now() > until) stop();
    else requestAnimationFrame(wait);
  }
  function stop(): void {
    waiting.abort();
  }
  function disarm(click: MouseEvent): void {
    // A click made by a key or a script has a count of zero.
    if (!click.detail) return;
    click.preventDefault();
    if (hasMoved) click.stopPropagation();
    stop();
  }
  window.addEventListener('click', disarm, options);
  window.addEventListener('pointerdown', stop, options);
  wait();
}
