import { toWidgetEvent } from '../../core/input/to-widget-event.js';
import type { WidgetEvent } from '../../core/input/widget-event.js';
import type { Router } from './router.js';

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
  const pass = (event: Event): boolean => listener.handle(toWidgetEvent(event, canvas));
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  on('pointerdown', (event) => {
    try {
      canvas.setPointerCapture(event.pointerId);
    } catch {
      // An event made by a script has no pointer to capture.
    }
    pass(event);
  });
  on('pointermove', (event) => {
    // A context menu swallows the release.
    if (event.isTrusted && !event.buttons) router.release(event.pointerId, 'pointerup');
    pass(event);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) on(type, pass);
  on('lostpointercapture', (event) => router.release(event.pointerId, 'pointerup'));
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

  function key(event: KeyboardEvent): void {
    const isHandled = pass(event);
    // A native input must not act on its keys either when the widget has refused them.
    const isNative = (event.target as Element).localName === 'input' && /^(Arrow|Page|Home|End)/.test(event.key);
    if (isHandled || (isNative && !event.altKey && !event.metaKey)) event.preventDefault();
    if (isHandled && event.key === 'Escape') event.stopPropagation();
  }
  for (const target of [canvas, layer]) {
    for (const type of ['keydown', 'keyup'] as const) target.addEventListener(type, key, options);
  }
  ownerDocument.defaultView?.addEventListener('pagehide', pass, options);
  ownerDocument.addEventListener('visibilitychange', () => ownerDocument.hidden && listener.pageHidden(), options);
}
