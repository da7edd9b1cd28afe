import { create, part } from '../dom/build.js';
import { type Axis, clamp, type Extent, extentOf, SIDE } from './extent.js';
import type { ScrollbarMode } from './options.js';
import { suspendSnapping } from './overrides.js';

export type DrawBar = (extent: Extent, mode: ScrollbarMode, pointer?: PointerEvent) => void;

/** Makes a scrollbar, inside the gutter that makes it stronger. It is in `frame` only while it has work to do. */
export function createBar(host: HTMLElement, frame: HTMLElement, axis: Axis): DrawBar {
  const thumb = part('thumb');
  const track = part('scrollbar', thumb);
  const gutter = create('div', {}, track);
  const length = axis === 'x' ? 'clientWidth' : 'clientHeight';
  // An event's offset undoes its target's transforms, but not its zoom.
  const placeOf = (event: PointerEvent): number =>
    (axis === 'x' ? event.offsetX : event.offsetY) / (host.currentCSSZoom ?? 1);
  let release: (() => void) | undefined;

  track.onpointerdown = (press) => {
    if (press.button) return;
    const isOnThumb = press.target === thumb;
    const grip = isOnThumb ? placeOf(press) : thumb[length] / 2;

    function follow(event: PointerEvent): void {
      if (event.pointerId !== press.pointerId) return;
      const { min, range } = extentOf(host, axis);
      const travel = Math.max(1, track[length] - thumb[length]);
      host.scrollTo({ [SIDE[axis]]: min + ((placeOf(event) - grip) / travel) * range, behavior: 'instant' });
    }

    release?.();
    const suspension = suspendSnapping(host);
    release = track.onlostpointercapture = () => {
      track.onpointermove = null;
      suspension?.cancel();
    };
    track.onpointermove = follow;
    track.setPointerCapture(press.pointerId);
    if (!isOnThumb) follow(press);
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
      // A removed element is not told that it has lost the pointer.
      release?.();
      gutter.remove();
    }
  };
}

function isInside({ x, y }: PointerEvent, element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x >= left && x <= right && y >= top && y <= bottom;
}
