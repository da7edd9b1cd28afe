import { toWidgetEvent } from '../../core/input/to-widget-event.js';
import type { WidgetEvent } from '../../core/input/widget-event.js';
import { distance, followDrag } from '../../dom/drag.js';
import { asDefaultAction, holdStill, KeyWatch, onEscape } from '../../dom/page-keys.js';
import type { Router } from './router.js';

/** A finger that has gone this many pixels with no widget taking it is the page's. */
const UNCLAIMED_DISTANCE = 12;

export interface Listener {
  /** Returns whether the event was handled. */
  handle(event: WidgetEvent): boolean;
  /** The mouse has come onto the canvas, or left it. */
  crossed(event: WidgetEvent, entered: boolean): void;
  pageHidden(): void;
}

/** Passes the browser's events on as widget events, and does the DOM's part: capture, scrolling and other defaults. */
export function listen(
  canvas: HTMLCanvasElement,
  layer: HTMLElement,
  router: Router,
  listener: Listener,
  signal: AbortSignal,
): void {
  const { ownerDocument } = canvas;
  const options = { signal, passive: false };
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    run: (event: HTMLElementEventMap[Type]) => unknown,
  ): void => canvas.addEventListener(type, run, options);
  /** The pointers that widgets have taken. */
  const held = new Set<number>();
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  let last: readonly [Event, WidgetEvent] | undefined;

  function pass(event: Event): boolean {
    let read = toWidgetEvent(event, canvas);
    // If the page has shifted under a pointer that is held still, its release is still no move.
    if (last && read.type === 'pointerup' && !distance(last[0] as PointerEvent, event as PointerEvent))
      read = read.clone({ x: last[1].x, y: last[1].y });
    if (read.isPointer) last = read.buttons ? [event, read] : undefined;
    return listener.handle(read);
  }

  on('pointerdown', (event) => {
    if (pass(event) && !event.button) holdForWidget(event);
    // An event made by a script has no pointer to capture.
    else if (event.isTrusted && canvas.isConnected) canvas.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    // A context menu swallows the release.
    if (event.isTrusted && !event.buttons) router.release(event.pointerId, 'pointerup');
    pass(event);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) on(type, pass);
  on('lostpointercapture', ({ pointerId }) => held.has(pointerId) || router.release(pointerId, 'pointerup'));
  for (const type of ['pointerenter', 'pointerleave'] as const) {
    on(
      type,
      (event) =>
        event.pointerType !== 'touch' && listener.crossed(toWidgetEvent(event, canvas), type === 'pointerenter'),
    );
  }
  // Left alone it would move the focus from the pressed widget to the canvas.
  on('mousedown', (event) => router.pressTookFocus && event.preventDefault());
  // `touch-action` is one for the whole canvas, while each widget has its own direction.
  on('touchmove', (event) => router.isTouchClaimed && event.cancelable && event.preventDefault());
  on('wheel', (event) => pass(event) && event.preventDefault());
  on('dragover', (event) => hasFiles(event) && event.preventDefault());
  on('drop', (event) => {
    if (!hasFiles(event)) return;
    // Left alone the browser would leave the page to show the file.
    event.preventDefault();
    pass(event);
  });

  /** The canvas passes on the events itself, as long as nothing around it takes them. */
  function holdForWidget(press: PointerEvent): void {
    const { pointerId, pointerType } = press;
    held.add(pointerId);
    const letGo = followDrag(press, canvas, {
      move(event) {
        if (pointerType !== 'touch' || router.isTouchClaimed || distance(press, event) < UNCLAIMED_DISTANCE) return;
        held.delete(pointerId);
        letGo();
      },
      end(how, event) {
        held.delete(pointerId);
        if (how === 'lost' || !event.composedPath().includes(canvas)) router.release(pointerId, 'pointerup');
      },
    });
  }

  function keyDown(event: KeyboardEvent): void {
    const target = event.target as HTMLInputElement;
    if (event.key === 'Escape') return;
    asDefaultAction(event, () => {
      if (pass(event)) event.preventDefault();
      else if (target.localName === 'input') holdStill(target, event);
    });
  }
  const keys = new KeyWatch();
  keys.set(canvas, true);
  signal.addEventListener('abort', () => keys.set(canvas, false));
  for (const target of [canvas, layer]) {
    onEscape(target, (event) => !signal.aborted && pass(event));
    target.addEventListener('keydown', keyDown, options);
    target.addEventListener('keyup', (event) => pass(event) && event.preventDefault(), options);
  }
  ownerDocument.defaultView?.addEventListener('pagehide', pass, options);
  ownerDocument.addEventListener('visibilitychange', () => ownerDocument.hidden && listener.pageHidden(), options);
}
