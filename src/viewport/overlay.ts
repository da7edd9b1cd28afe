import { create } from '../dom/build.js';
import { createBar } from './bar.js';
import { type Axis, type Extent, extentOf } from './extent.js';
import { modeOf, type ViewportOptions } from './options.js';

/** What a viewport is drawn from. */
export interface Layout extends Readonly<Record<Axis, Extent>> {
  /** From the top, clockwise, in pixels. */
  readonly padding: readonly string[];
}

export function layoutOf(host: Element): Layout {
  // Firefox leaves percentages in the shorthand.
  const style = getComputedStyle(host);
  const padding = [style.paddingTop, style.paddingRight, style.paddingBottom, style.paddingLeft];
  return { x: extentOf(host, 'x'), y: extentOf(host, 'y'), padding };
}

/** `isActive` shows the bars that hide at rest. */
export type DrawOverlay = (layout: Layout, isActive: boolean, pointer?: PointerEvent) => void;

/** Adds a frame that covers what is in view, and holds the bars. */
export function addOverlay(host: HTMLElement, root: ShadowRoot, options: ViewportOptions): DrawOverlay {
  const frame = create('div', { id: 'frame' });
  const area = create('div', {}, frame);
  const drawY = createBar(host, frame, 'y');
  const drawX = createBar(host, frame, 'x');
  root.append(create('div', { id: 'overlay' }, create('div', {}, area)));
  return ({ x, y, padding }, isActive, pointer) => {
    area.style.inset = `${y.min}px ${-x.min - x.range}px ${-y.min - y.range}px ${x.min}px`;
    // A sticky box would stop at the scroller's padding.
    frame.style.inset = `-${padding.join(' -')}`;
    frame.classList.toggle('active', isActive);
    drawY(y, modeOf(options, 'y'), pointer);
    drawX(x, modeOf(options, 'x'), pointer);
  };
}
