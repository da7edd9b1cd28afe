import type { Settings } from '../core/options/settings.js';
import { create, setAttribute } from '../dom/build.js';
import { adoptStyles } from '../dom/styles.js';
import { requestUpdate } from '../dom/updates.js';
import { scrollAtEdges } from './edge-scroll.js';
import { AXES, type Axis } from './extent.js';
import { reviewOffset } from './offset.js';
import { modeOf, type ViewportOptions } from './options.js';
import { addOverlay, type Layout, layoutOf, type Overlay } from './overlay.js';
import { roomKeeper } from './overrides.js';
import { viewportStyles } from './styles.js';
import { holdsTabStop } from './tab-stop.js';
import { watch } from './watch.js';

/** How long the bars stay after a scroll, in milliseconds. */
const LINGER = 1000;

/**
 * Keeps the bars, their room and the tab stop in step with the native scroller.
 * Returns the function to call when the host enters or leaves a document.
 */
export function attachView(host: HTMLElement, settings: Settings<ViewportOptions>): () => void {
  const { options } = settings;
  const root = host.attachShadow({ mode: 'open' });
  const slot = root.appendChild(create('slot'));
  const keepRoom = roomKeeper(host);
  const watcher = watch(host, slot, changed);
  let overlay: Overlay | undefined;
  let offset = { left: 0, top: 0 };
  let lingering: ReturnType<typeof setTimeout> | undefined;
  /** Where the pointer is, while it is inside. */
  let pointer: PointerEvent | undefined;
  /** Undefined while nothing is dragged. */
  let dragShowsBars: boolean | undefined;
  /** Undefined after a change, since a mere scroll is no reason to search the content again. */
  let hasInnerStop: boolean | undefined;
  let ownsTabIndex = false;

  function* update(): Generator<void, void> {
    const roomy = AXES.filter((axis) => host.isConnected && /auto|always/.test(modeOf(options, axis)));
    let room: Axis[] = [];
    let layout: Layout;
    let overflows: boolean;
    for (;;) {
      layout = layoutOf(host);
      overflows = layout.x.overflows || layout.y.overflows;
      if (overflows) hasInnerStop ??= holdsTabStop(slot);
      yield;
      // Only the first round gives room back, or content that fits only while there is room would flicker for ever.
      room = roomy.filter(
        (axis) => room.includes(axis) || layout[axis].overflows || modeOf(options, axis) === 'always',
      );
      if (!keepRoom(roomy.length ? room : null)) break;
      yield;
    }
    if (overflows && (watcher.isOnScreen || room.length)) overlay ??= addOverlay(host, root, options);
    overlay?.draw(layout, dragShowsBars ?? !!(pointer || lingering), pointer);
    // Not every browser makes a scroller a tab stop. A `tabindex` from the page is left alone.
    if (host.getAttribute('tabindex') === (ownsTabIndex ? '0' : null)) {
      ownsTabIndex = (overflows && !hasInnerStop) || (ownsTabIndex && host.matches(':focus'));
      setAttribute(host, 'tabindex', ownsTabIndex && 0);
    }
    if (overlay && watcher.isOnScreen) yield* overlay.rise();
  }

  function changed(): void {
    hasInnerStop = undefined;
    requestUpdate(update);
  }

  function linger(isScrolling: boolean): void {
    clearTimeout(lingering);
    lingering = isScrolling ? setTimeout(linger, LINGER) : undefined;
    requestUpdate(update);
  }

  function dragged(showsBars?: boolean): void {
    dragShowsBars = showsBars;
    requestUpdate(update);
  }

  // Capturing comes before the page's listeners, which so never see an offset that is refused.
  host.addEventListener(
    'scroll',
    (event) => {
      if (event.target !== host) return;
      linger(true);
      offset = reviewOffset(host, offset, settings);
    },
    true,
  );
  for (const type of ['pointerenter', 'pointermove', 'pointerleave'] as const) {
    host.addEventListener(type, (event) => {
      pointer = type === 'pointerleave' ? undefined : event;
      requestUpdate(update);
    });
  }
  for (const type of ['pointerdown', 'dragstart']) {
    host.addEventListener(type, (event) => scrollAtEdges(host, event as PointerEvent, () => overlay, dragged), true);
  }
  host.addEventListener('blur', changed);

  return () => {
    adoptStyles(root, [viewportStyles]);
    // A box that leaves the document loses its offset and the pointer, with no event.
    offset = { left: 0, top: 0 };
    pointer = undefined;
    linger(false);
    watcher.moved();
  };
}
