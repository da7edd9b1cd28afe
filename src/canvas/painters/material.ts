import type { SliderPaintState } from '../painter.js';
import { type BuiltInPainter, createPainter } from './create.js';
import { type Palette, palettes } from './palette.js';
import type { Pen } from './pen.js';
import { fillPositions } from './thin-rail.js';

const TRACK = 16;
const THUMB = 4;
const BREADTH = 44;
/** From a thumb's centre to the track on each side of it. */
const GAP = THUMB / 2 + 6;
const INNER_RADIUS = 2;
const DOT_RADIUS = 2;

const ACCENT = ['#6750a4', '#d0bcff'] as const;
const ON_ACCENT = ['#ffffff', '#381e72'] as const;

/** The track is in pieces that stand off from the thumbs. Ticks and marks are dots, which change colour on the fill. */
function rail(pen: Pen, state: SliderPaintState, palette: Palette): void {
  const thickness = Math.min(TRACK, state.thickness * 0.6);
  // Forced colours may be equally strong, so there the fill is told apart by its size.
  const unfilled = state.environment.colorScheme === 'forced' ? 2 : thickness;
  const reach = thickness / 2;
  const [first, last] = [pen.low - reach, pen.high + reach];
  const [from, to] = fillPositions(pen, state, reach);
  const thumbs = state.thumbsVisible ? state.fractions.map((fraction) => pen.at(fraction)) : [];
  const cuts = [...new Set([first, last, ...thumbs, ...(from < to ? [from, to] : [])])].sort((a, b) => a - b);
  const gapAt = (cut: number): number => (thumbs.includes(cut) ? GAP : cut === first || cut === last ? 0 : 2);
  const radiusAt = (cut: number): number => (cut === first || cut === last ? reach : INNER_RADIUS);
  for (let index = 1; index < cuts.length; index++) {
    const [start, end] = [cuts[index - 1], cuts[index]] as [number, number];
    const [size, color] =
      start >= from && end <= to ? [thickness, palette.activeTrack] : [unfilled, palette.inactiveTrack];
    pen.bar(start + gapAt(start), end - gapAt(end), size, color, radiusAt(start), radiusAt(end));
  }

  const isFilled = (at: number): boolean => from < to && at >= from && at <= to;
  const dot = (at: number, radius: number): void => {
    const isClear = thumbs.every((thumb) => Math.abs(thumb - at) >= GAP + DOT_RADIUS);
    if (isClear) pen.disc(at, radius, isFilled(at) ? (state.colors.mark ?? onFill(state, palette)) : palette.mark);
  };
  // A dot also shows where an unfilled end of the track stops.
  for (const end of [pen.low, pen.high]) if (!isFilled(end)) dot(end, DOT_RADIUS);
  for (const { fraction, minor } of state.ticks) dot(pen.at(fraction), minor ? DOT_RADIUS / 2 : DOT_RADIUS);
  for (const { fraction } of state.marks) dot(pen.at(fraction), DOT_RADIUS);
}

function onFill(state: SliderPaintState, palette: Palette): string {
  return state.disabled ? palette.surface : palette.applyText;
}

/** Matches the `material` look: a thick track in pieces, and a bar for a thumb. */
export const materialPainter: BuiltInPainter = /* @__PURE__ */ createPainter({
  metrics: { thumbRadius: 12, drawnRadius: 2, inset: 13, thickness: BREADTH + 4 },
  palettes: /* @__PURE__ */ palettes(
    {
      activeTrack: ACCENT,
      inactiveTrack: ['#6750a438', '#d0bcff38'],
      thumb: ACCENT,
      thumbBorder: ACCENT,
      focusRing: ACCENT,
      disabledThumb: ['#b7bac0', '#5f626b'],
      mark: ACCENT,
      danger: ['#b3261e', '#f2b8b5'],
      surface: ['#f3edf7', '#211f26'],
      tooltip: ['#322f35', '#e6e0e9'],
      tooltipText: ['#f5eff7', '#322f35'],
      apply: ACCENT,
      applyText: ON_ACCENT,
      discard: ['transparent', 'transparent'],
      discardText: ACCENT,
    },
    { thumb: 'ButtonText', disabledThumb: 'GrayText' },
  ),
  tooltipRadius: 99,
  buttonRadius: 99,
  thumbLength: 10,
  rail,

  thumb(pen, at, room, palette, mood) {
    const half = (mood === 'pressed' || mood === 'focused' ? THUMB / 2 : THUMB) / 2;
    const breadth = Math.max(room / 2, room - (mood === 'focused' ? 8 : 4));
    if (mood === 'hovered') pen.faded(0.12, () => pen.bar(at - 5, at + 5, room, palette.thumb, 5));
    pen.bar(at - half, at + half, breadth, palette.thumb, half);
  },
});
