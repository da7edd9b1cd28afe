import { clamp } from '../core/decimal.js';
import { drawnAncestors } from './flat-tree.js';
import { layoutObserver } from './simulated.js';

/** Between a box that has moved above its control and that control. */
const GAP = 4;

/**
 * Keeps a box that floats under a control whole, in a dialog or any other box that clips: it moves sideways, or above
 * the control. If there is no room there either, `layer` gets the class `cramped`. It gets `sunk` while it would show
 * through a sticky or fixed part of the page. At other times the frame has `raised`.
 * Returns a function that stops all this.
 *
 * @param layer A child of the control's frame. It has the `z-index`, and is `box` or holds it.
 */
export function keepInView(layer: HTMLElement, box: HTMLElement): () => void {
  const frame = layer.parentElement as HTMLElement;
  const { ownerDocument } = layer;
  const { style, classList } = layer;
  let listening: AbortController | undefined;
  let isStopped = false;

  const isCovered = (): boolean => {
    const { left, right, top, bottom } = box.getBoundingClientRect();
    const ancestors: Element[] = drawnAncestors(layer);
    const coveredAt = (x: number, y: number): boolean => {
      const hits = ownerDocument.elementsFromPoint(x, y);
      // What is under an ancestor, such as a dialog's backdrop, covers nothing.
      const ground = hits.findIndex((hit) => ancestors.includes(hit) && !hit.shadowRoot?.contains(layer));
      return hits
        .slice(0, ground)
        .some((hit) => /sticky|fixed/.test(getComputedStyle(hit).position) && !ancestors.includes(hit));
    };
    return [left, right - 1].some((x) => coveredAt(x, top) || coveredAt(x, bottom - 1));
  };

  function sink(): void {
    frame.classList.toggle('raised', !classList.toggle('sunk', isCovered()));
  }

  function place(): void {
    listening?.abort();
    if (isStopped) return;
    style.translate = '';
    classList.remove('cramped', 'sunk');
    const floats = [layer, box].some((each) => getComputedStyle(each).position === 'absolute');
    if (!floats || !box.offsetWidth) return;

    const ancestors = drawnAncestors(frame);
    let room = roomWithin(ancestors);
    // A group's frame has no box.
    const anchor = (frame.offsetWidth ? frame : (ancestors[0] as Element)).getBoundingClientRect();
    const scale = box.getBoundingClientRect().width / box.offsetWidth || 1;
    const move = (up: number): void => {
      style.translate = '';
      style.setProperty('--_room', `${(room.right - room.left) / scale}px`);
      const { left, right } = box.getBoundingClientRect();
      // Cut off at one side, it lines up with that side of the control.
      const aside = left < room.left ? anchor.left - left : right > room.right ? anchor.right - right : 0;
      style.translate = `${clamp(aside, room.left - left, room.right - right) / scale}px ${-up / scale}px`;
    };
    move(0);
    const { bottom, height } = box.getBoundingClientRect();
    const isInSight = anchor.bottom > room.top && anchor.top < room.bottom;
    if (isInSight && (bottom > room.bottom || isCovered())) {
      const fitsAbove = anchor.top - GAP - height >= room.top;
      classList.toggle('cramped', !fitsAbove && bottom > room.bottom);
      move(fitsAbove ? bottom - anchor.top + GAP : 0);
      // A dialog has grown around it, and lost the scrollbars that it had brought.
      room = roomWithin(ancestors);
      if (!fitsAbove) move(0);
    }
    sink();

    listening = new AbortController();
    const { signal } = listening;
    for (const scroller of [...ancestors, ownerDocument]) scroller.addEventListener('scroll', sink, { signal });
    ownerDocument.defaultView?.addEventListener('resize', place, { signal });
  }

  // Not in the observer's own turn, in which no size may change.
  const observer = new (layoutObserver('ResizeObserver', layer))(() => requestAnimationFrame(place));
  observer.observe(box);
  place();
  return () => {
    isStopped = true;
    frame.classList.remove('raised');
    observer.disconnect();
    listening?.abort();
  };
}

/** The part of the window that none of the ancestors clips. */
function roomWithin(ancestors: readonly HTMLElement[]): Record<'left' | 'top' | 'right' | 'bottom', number> {
  const { documentElement, body } = (ancestors[0] as Element).ownerDocument;
  const room = { left: 0, top: 0, right: documentElement.clientWidth, bottom: documentElement.clientHeight };
  for (const ancestor of ancestors) {
    if (ancestor === body) break;
    const { overflow, contain, position } = getComputedStyle(ancestor);
    if (ancestor.clientWidth && (overflow !== 'visible' || /paint|content|strict/.test(contain))) {
      const { x, y, width } = ancestor.getBoundingClientRect();
      const scale = width / ancestor.offsetWidth;
      const [left, top] = [x + ancestor.clientLeft * scale, y + ancestor.clientTop * scale];
      room.left = Math.max(room.left, left);
      room.top = Math.max(room.top, top);
      room.right = Math.min(room.right, left + ancestor.clientWidth * scale);
      room.bottom = Math.min(room.bottom, top + ancestor.clientHeight * scale);
    }
    if (position === 'fixed') break;
  }
  return room;
}
