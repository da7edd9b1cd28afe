import type { WidgetEventInit, WidgetEventType } from './widget-event.js';

/** The parts of the browser's pointer, wheel and key events that are read. */
export interface BrowserEvent {
  readonly type: string;
  readonly timeStamp: number;
  readonly pointerId?: number;
  readonly pointerType?: string;
  readonly button?: number;
  readonly buttons?: number;
  readonly deltaX?: number;
  readonly deltaY?: number;
  readonly deltaMode?: number;
  readonly key?: string;
  readonly code?: string;
  readonly ctrlKey?: boolean;
  readonly shiftKey?: boolean;
  readonly altKey?: boolean;
  readonly metaKey?: boolean;
}

/** Pixels, lines and pages in one notch of a wheel, by `deltaMode`. */
const NOTCH = [100, 3, 1];

/** The fields of a widget event that do not depend on where it happened. */
export function readBrowserEvent(event: BrowserEvent): WidgetEventInit {
  // Firefox switches to pixels if a delta is read first, so the mode is.
  const notch = NOTCH[event.deltaMode ?? 0] ?? 1;
  return {
    type: event.type as WidgetEventType,
    time: event.timeStamp,
    pointerId: event.pointerId,
    pointerType: event.pointerType || undefined,
    button: event.button,
    buttons: event.buttons,
    wheelX: (event.deltaX ?? 0) / notch,
    wheelY: (event.deltaY ?? 0) / notch,
    key: event.key,
    code: event.code,
    ctrl: event.ctrlKey,
    shift: event.shiftKey,
    alt: event.altKey,
    meta: event.metaKey,
  };
}
