import { quote } from '../options/read.js';
import type { Point } from '../slider/track.js';
import { type BrowserEvent, readBrowserEvent } from './browser-event.js';
import { WidgetEvent, type WidgetEventType } from './widget-event.js';

/** The parts of a browser's event that `toWidgetEvent` reads. */
export interface SourceEvent extends BrowserEvent {
  readonly target?: unknown;
  readonly currentTarget?: unknown;
  readonly clientX?: number;
  readonly clientY?: number;
  readonly offsetX?: number;
  readonly offsetY?: number;
  readonly dataTransfer?: { readonly files: ArrayLike<WidgetEvent['files'][number]> } | null;
}

/** The parts of an element that `toWidgetEvent` reads. */
export interface SourceElement {
  getBoundingClientRect(): { readonly left: number; readonly top: number; readonly width: number };
  readonly offsetWidth?: number;
  readonly clientLeft?: number;
  readonly clientTop?: number;
  readonly ownerDocument?: {
    readonly defaultView: { getComputedStyle(element: object): { paddingLeft: string; paddingTop: string } } | null;
  };
}

/** For each button, its bit in `buttons`. The middle and the secondary one change places. */
const BUTTON_BITS = [1, 4, 2, 8, 16];

/** For each element and pointer, when the buttons that are down were pressed. */
const presses = new WeakMap<SourceElement, Map<number, WidgetEvent['pressTimes']>>();

function typeOf(name: string): WidgetEventType {
  if (name === 'drop') return 'dropfile';
  if (name === 'pagehide') return 'close';
  return name.replace(/^mouse/, 'pointer').replace(/(?<=^pointer)(enter|leave|over|out)$/, 'move') as WidgetEventType;
}

function charOf({ key = '', ctrlKey, altKey, metaKey }: SourceEvent): string | null {
  // Windows reports AltGr, which types characters, as Ctrl and Alt together.
  const isShortcut = metaKey || (ctrlKey && !altKey);
  return !key || isShortcut || /^[A-Z][A-Za-z\d]+$/.test(key) ? null : key;
}

/** Measured from the corner of the content box, which is where a canvas has its picture. */
function pointOf(event: SourceEvent, element: SourceElement): Point | undefined {
  if (event.clientX === undefined || event.clientY === undefined) return undefined;
  const style = element.ownerDocument?.defaultView?.getComputedStyle(element);
  const [left, top] = [style?.paddingLeft, style?.paddingTop].map((side) => Number.parseFloat(side ?? '') || 0) as [
    number,
    number,
  ];
  const { clientLeft = 0, clientTop = 0, offsetWidth = 0 } = element;
  const box = element.getBoundingClientRect();
  const scale = Math.round(box.width) / offsetWidth;
  const zoom = scale > 0 && scale < Infinity ? scale : 1;
  const [x, y] = [(event.clientX - box.left) / zoom, (event.clientY - box.top) / zoom];
  // Offsets hold under any transform, but only for the target, and in Firefox only during the dispatch.
  const { offsetX = 0, offsetY = 0 } = event;
  const hasOffsets = event.target === element && event.currentTarget;
  // WebKit counts them from outside the border, which shows in their being the same as these.
  const includeBorder = clientLeft + clientTop > 0 && Math.abs(offsetX - x) < 1 && Math.abs(offsetY - y) < 1;
  return hasOffsets && !includeBorder
    ? { x: offsetX - left, y: offsetY - top }
    : { x: x - clientLeft - left, y: y - clientTop - top };
}

/** It goes by `buttons`, since a second button is reported as a move and not as a press. */
function pressTimesOf(event: SourceEvent, element: SourceElement): WidgetEvent['pressTimes'] {
  const { pointerId = 0, buttons = 0, timeStamp } = event;
  const pointers = presses.get(element) ?? new Map();
  const earlier = event.type === 'pointerdown' ? undefined : pointers.get(pointerId);
  const times = Object.fromEntries(
    BUTTON_BITS.flatMap((bit, button) => (buttons & bit ? [[button, earlier?.[button] ?? timeStamp]] : [])),
  );
  if (buttons) pointers.set(pointerId, times);
  else pointers.delete(pointerId);
  presses.set(element, pointers);
  return times;
}

/** Translates a browser's pointer, mouse, wheel, key, `drop` or `pagehide` event, in the CSS pixels of `element`. */
export function toWidgetEvent(event: SourceEvent, element: SourceElement): WidgetEvent {
  if (typeof event?.type !== 'string') {
    throw new TypeError(`toWidgetEvent: event cannot use ${quote(event)}: expected a browser's event`);
  }
  if (typeof element?.getBoundingClientRect !== 'function') {
    throw new TypeError(`toWidgetEvent: element cannot use ${quote(element)}: expected an element`);
  }
  const type = typeOf(event.type);
  return new WidgetEvent({
    ...readBrowserEvent(event),
    ...pointOf(event, element),
    type,
    char: charOf(event),
    files: Array.from(event.dataTransfer?.files ?? []),
    pressTimes: type.startsWith('pointer') ? pressTimesOf(event, element) : undefined,
  });
}
