import { DRAG_SLOP, distance } from '../dom/drag.js';
import { AXES, clamp, extentOf, SIDE } from './extent.js';
import type { Overlay } from './overlay.js';
import { suspendSnapping } from './overrides.js';

/** How near an edge scrolling starts, in pixels. */
const ZONE = 40;
/** Pixels a millisecond, for each pixel that the pointer is into the zone or beyond it. */
const GAIN = 0.012;

/** Controls and bars have a drag of their own, also inside something draggable. */
const GRIPS = '[data-dt-draggable],dt-slider,dt-dial,dt-pad,dt-entry,input,[part=scrollbar]';
const EVENTS = ['pointermove', 'pointerup', 'pointercancel', 'dragover', 'dragend', 'drop'];

/**
 * Given a `pointerdown` or a `dragstart` that begins a drag, scrolls whenever that is near or past an edge.
 * `report` is told whether the drag wants the bars shown, and is called with nothing when it is over.
 */
export function scrollAtEdges(
  host: HTMLElement,
  start: PointerEvent,
  overlay: () => Overlay | undefined,
  report: (showsBars?: boolean) => void,
): void {
  const path = start.composedPath() as HTMLElement[];
  const mark = path.slice(0, path.indexOf(host)).find((node) => node.matches?.(GRIPS))?.dataset.dtDraggable;
  const isNative = start.type === 'dragstart';
  if (!isNative && (mark === undefined || start.button)) return;
  let pointer: PointerEvent | undefined;
  let isOver = false;
  const suspension = suspendSnapping(host);

  function listener(event: PointerEvent): void {
    // Drag events have no id. Their end is not heard if the source was removed, but the next free move is.
    if (event.type === 'pointermove' && !event.buttons) isOver = true;
    if (event.pointerId !== start.pointerId) return;
    if (!/move|over/.test(event.type)) isOver = true;
    if (pointer || distance(start, event) > DRAG_SLOP) pointer = event;
  }

  function step(time: number, lastTime: number): void {
    if (isOver || !host.isConnected || (isNative && start.defaultPrevented)) {
      for (const type of EVENTS) document.removeEventListener(type, listener as EventListener, true);
      report();
      suspension?.cancel();
      return;
    }
    report(mark !== 'quiet');
    const fractions = pointer && overlay()?.fractionsAt(pointer);
    for (const axis of AXES) {
      const { size, overflows } = extentOf(host, axis);
      if (!fractions || !overflows) continue;
      const zone = Math.min(ZONE, size / 4);
      const place = fractions[axis] * size;
      const pixels = (place - clamp(place, zone, size - zone)) * GAIN * (time - lastTime);
      if (pixels) host.scrollBy({ [SIDE[axis]]: pixels, behavior: 'instant' });
    }
    requestAnimationFrame((next) => step(next, time));
  }

  const document = host.ownerDocument;
  for (const type of EVENTS) document.addEventListener(type, listener as EventListener, true);
  requestAnimationFrame((time) => step(time, time));
}
