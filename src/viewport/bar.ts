import { create, part } from '../dom/build.js';
import { LocalSpace } from '../dom/geometry.js';
import { dragThumb } from './drag-thumb.js';
import { type Axis, clamp, type Extent } from './extent.js';
import type { ScrollbarMode } from './options.js';

export type DrawBar = (extent: Extent, mode: ScrollbarMode, pointer?: PointerEvent) => void;

/** Makes a scrollbar, inside the gutter that makes it stronger. It is in `frame` only while it has work to do. */
export function createBar(host: HTMLElement, frame: HTMLElement, axis: Axis): DrawBar {
  const thumb = part('thumb');
  const track = part('scrollbar', thumb);
  const gutter = create('div', {}, track);
  let space: LocalSpace | undefined;
  let stop: (() => void) | undefined;

  track.onpointerdown = (press) => {
    // A bar turns the pointer back on for itself, also where a modal layer has turned it off for the page.
    if (press.button || getComputedStyle(host).pointerEvents === 'none') return;
    space ??= new LocalSpace(track);
    stop?.();
    stop = dragThumb(press, { host, axis, track, thumb, space });
  };

  // As with a native bar, a press moves no focus, selects no text and clicks nothing.
  track.onmousedown = track.onclick = (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
  };

  // Script gives two fractions, and CSS does the placing.
  return ({ size, range, min, offset, overflows }, mode, pointer) => {
    if (overflows && mode !== 'never') {
      // The gutter lets all input through to the content, so `:hover` cannot tell when the pointer is in it.
      gutter.className = `${axis} ${mode} ${pointer && isInside(pointer, gutter) ? 'near' : ''}`;
      thumb.style.cssText = `--_share:${size / (size + range)};--_at:${clamp((offset - min) / range, 0, 1)}`;
      if (!gutter.parentNode) frame.append(gutter);
    } else {
      stop?.();
      gutter.remove();
    }
  };
}

function isInside({ x, y }: PointerEvent, element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x >= left && x <= right && y >= top && y <= bottom;
}
