import type { Point } from '../core/slider/track.js';
import { create } from '../dom/build.js';
import { drawnAncestors } from '../dom/flat-tree.js';
import { LocalSpace } from '../dom/geometry.js';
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

export interface Overlay {
  /** `isActive` shows the bars that hide at rest. */
  draw(layout: Layout, isActive: boolean, pointer?: PointerEvent): void;
  /**
   * Lifts the bars to the level of any content that covers them, such as a sticky header. Above all of the content they
   * would be above the page too, and a stacking context against that would trap the content's fixed menus.
   */
  rise(): Generator<void, void>;
  /** A point of the window as fractions of what is in view. */
  fractionsAt(point: Point): Point;
}

/** Adds a frame that covers what is in view, and holds the bars. */
export function addOverlay(host: HTMLElement, root: ShadowRoot, options: ViewportOptions): Overlay {
  const frame = create('div', { id: 'frame' });
  const area = create('div', {}, frame);
  const drawY = createBar(host, frame, 'y');
  const drawX = createBar(host, frame, 'x');
  let space: LocalSpace | undefined;
  const layer = root.appendChild(create('div', { id: 'overlay' }, create('div', {}, area)));
  return {
    draw({ x, y, padding }, isActive, pointer) {
      area.style.inset = `${y.min}px ${-x.min - x.range}px ${-y.min - y.range}px ${x.min}px`;
      // A sticky box would stop at the scroller's padding.
      frame.style.inset = `-${padding.join(' -')}`;
      frame.classList.toggle('active', isActive);
      drawY(y, modeOf(options, 'y'), pointer);
      drawX(x, modeOf(options, 'x'), pointer);
    },
    *rise() {
      yield;
      const shown = frame.querySelectorAll('.always .thumb, .active .thumb');
      const level = Math.max(0, ...[...shown].flatMap((thumb) => levelsOver(thumb, host)));
      yield;
      if (level > Number(layer.style.zIndex)) layer.style.zIndex = String(level);
    },
    fractionsAt(point) {
      space ??= new LocalSpace(frame);
      return space.fractionsAt(point);
    },
  };
}

/** The `z-index` of each box of the content that lies over an end of a thumb. A fixed one is right to be there. */
function levelsOver(thumb: Element, host: HTMLElement): number[] {
  const { left, right, top, bottom } = thumb.getBoundingClientRect();
  const root = host.getRootNode() as Document;
  return [root.elementFromPoint(left + 1, top + 1), root.elementFromPoint(right - 1, bottom - 1)].flatMap((hit) => {
    const path = hit ? [hit, ...drawnAncestors(hit)] : [];
    const styles = path.slice(0, Math.max(0, path.indexOf(host))).map((box) => getComputedStyle(box));
    return styles.some(({ position }) => position === 'fixed') ? [] : styles.map(({ zIndex }) => Number(zIndex) || 0);
  });
}
