import type { SliderPaintState } from '../painter.js';
import type { Palette } from './palette.js';
import { EDGE, type Pen } from './pen.js';

const THICKNESS = 4;

/** The offset at which ticks begin. */
export const TICKS_OFFSET: number = THICKNESS / 2 + 4;

/** The ends of the fill as positions, the lesser first. One at an end of the travel goes on to the end of the track. */
export function fillPositions(pen: Pen, { fill }: SliderPaintState, reach: number): readonly [number, number] {
  const [a, b] = [pen.at(fill[0]), pen.at(fill[1])];
  const [start, end] = a < b ? [a, b] : [b, a];
  if (start === end) return [start, end];
  return [start === pen.low ? start - reach : start, end === pen.high ? end + reach : end];
}

/**
 * A thin, round-ended track with its fill and its marks.
 * @param radius That of a thumb. The track reaches that far beyond the thumbs' travel, where there is room.
 */
export function paintThinRail(
  pen: Pen,
  state: SliderPaintState,
  palette: Palette,
  radius: number,
  markWidth = 2,
): void {
  const reach = Math.min(radius, state.thickness / 2 - EDGE);
  const [first, last] = [pen.low - reach, pen.high + reach];
  const [start, end] = fillPositions(pen, state, reach);
  const thickness = state.environment.colorScheme === 'forced' ? THICKNESS / 2 : THICKNESS;
  const { inactiveTrack, activeTrack } = palette;
  if (start === end || !state.thumbsVisible) {
    pen.line(first, last, thickness, inactiveTrack, true, true);
    pen.line(start, end, THICKNESS, activeTrack, true, true);
  } else {
    pen.line(first, start, thickness, inactiveTrack, true, false);
    pen.line(end, last, thickness, inactiveTrack, false, true);
    pen.line(start, end, THICKNESS, activeTrack, start === first, end === last);
  }
  for (const { fraction } of state.marks) pen.block(pen.at(fraction), markWidth, 14 - 2 * markWidth, palette.mark);
}

/** Ticks as short lines beside the track. */
export function paintTickLines(pen: Pen, state: SliderPaintState, palette: Palette, size: number): void {
  for (const { fraction, minor } of state.ticks) {
    const length = minor ? size * 0.6 : size;
    pen.faded(minor ? 0.6 : 1, () => pen.block(pen.at(fraction), 1, length, palette.mark, TICKS_OFFSET + length / 2));
  }
}
