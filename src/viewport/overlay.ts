import { create } from '../dom/build.js';
import { LocalSpace } from '../dom/geometry.js';
import { createBar } from './bar.js';
import { followDrag } from './edge-scroll.js';
import type { Axis, Extent } from './extent.js';
import { modeOf, type ViewportOptions } from './options.js';

/** What a viewport is drawn from. */
export interface Layout extends Readonly<Record<Axis, Extent>> {
  /** The computed shorthand. */
  readonly padding: string;
}

export interface Overlay {
  /** Covers what is in view, and holds the bars. */
  readonly frame: HTMLElement;
  draw(layout: Layout): void;
}

export function addOverlay(host: HTMLElement, root: ShadowRoot, options: ViewportOptions): Overlay {
  const frame = create('div', { id: 'frame' });
  const area = create('div', { id: 'area' }, frame);
  const space = new LocalSpace(frame);
  const drawY = createBar(host, frame, 'y');
  const drawX = createBar(host, frame, 'x');
  root.append(create('div', { id: 'overlay' }, area));
  for (const type of ['pointerdown', 'dragstart']) {
    host.addEventListener(type, (event) => followDrag(host, frame, space, event as PointerEvent), true);
  }
  return {
    frame,
    draw({ x, y, padding }) {
      area.style.inset = `${y.min}px ${-x.min - x.range}px ${-y.min - y.range}px ${x.min}px`;
      // A sticky box would stop at the scroller's padding.
      frame.style.inset = padding.replace(/\S+/g, '-$&');
      drawY(y, modeOf(options, 'y'));
      drawX(x, modeOf(options, 'x'));
    },
  };
}
