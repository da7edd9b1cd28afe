import { create, part } from '../dom/build.js';
import { LocalSpace } from '../dom/geometry.js';
import { type Axis, clamp, type Extent, extentOf, SIDE } from './extent.js';
import type { ScrollbarMode } from './options.js';
import { suspendSnapping } from './overrides.js';

export type DrawBar = (extent: Extent, mode: ScrollbarMode) => void;

/** Makes a scrollbar, inside the gutter that makes it stronger. It is in `frame` only while it has work to do. */
export function createBar(host: HTMLElement, frame: HTMLElement, axis: Axis): DrawBar {
  const thumb = part('thumb');
  const track = part('scrollbar', thumb);
  const gutter = create('div', {}, track);
  const length = axis === 'x' ? 'clientWidth' : 'clientHeight';
  let space: LocalSpace | undefined;
  let release: (() => void) | undefined;

  /** A pointer's distance from the start of the track, in the bar's own pixels. */
  function placeOf(event: PointerEvent): number {
    space ??= new LocalSpace(track);
    return space.fractionsAt(event)[axis] * track[length];
  }

  track.onpointerdown = (press) => {
    if (press.button) return;
    const travel = (): number => Math.max(1, track[length] - thumb[length]);
    const { offset, min, range } = extentOf(host, axis);
    const fromThumb = placeOf(press) - ((offset - min) / range) * travel();
    const grip = fromThumb < 0 || fromThumb > thumb[length] ? thumb[length] / 2 : fromThumb;

    function follow(event: PointerEvent): void {
      if (event.pointerId !== press.pointerId) return;
      const { min, range } = extentOf(host, axis);
      host.scrollTo({ [SIDE[axis]]: min + ((placeOf(event) - grip) / travel()) * range, behavior: 'instant' });
    }

    release?.();
    const suspension = suspendSnapping(host);
    release = track.onlostpointercapture = () => {
      track.onpointermove = null;
      suspension.cancel();
    };
    track.onpointermove = follow;
    track.setPointerCapture(press.pointerId);
    follow(press);
  };

  // As with a native bar, a press moves no focus, selects no text and clicks nothing.
  track.onmousedown = track.onclick = (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
  };

  // The gutter lets all input through to the content, so `:hover` cannot tell when the pointer is in it.
  host.addEventListener(
    'pointermove',
    ({ x, y }) => {
      const { left, right, top, bottom } = gutter.getBoundingClientRect();
      track.classList.toggle('near', x >= left && x <= right && y >= top && y <= bottom);
    },
    true,
  );
  host.addEventListener('pointerleave', () => track.classList.remove('near'));

  // Script gives two fractions, and CSS does the placing.
  return ({ size, range, min, offset, overflows }, mode) => {
    if (overflows && mode !== 'never') {
      gutter.className = `${axis} ${mode}`;
      thumb.style.cssText = `--_share:${size / (size + range)};--_at:${clamp((offset - min) / range, 0, 1)}`;
      if (!gutter.parentNode) frame.append(gutter);
    } else {
      // A removed element is not told that it has lost the pointer.
      release?.();
      gutter.remove();
    }
  };
}
