import { type BuiltInPainter, createPainter } from './create.js';
import { palettes } from './palette.js';
import { EDGE } from './pen.js';
import { paintThinRail, paintTickLines } from './thin-rail.js';

const RADIUS = 10;
/** The dot's share of the thumb. */
const DOT = { resting: 0.6, focused: 0.6, hovered: 0.7, pressed: 0.5 };

const ACCENT = ['#0f6cbd', '#479ef5'] as const;
const SURFACE = ['#ffffff', '#292929'] as const;
const STROKE = ['#d1d1d1', '#666666'] as const;
const TEXT = ['#242424', '#ffffff'] as const;

/** Matches the `fluent` look. The thumb is a dot of the accent in a collar, and the dot answers the pointer. */
export const fluentPainter: BuiltInPainter = /* @__PURE__ */ createPainter({
  metrics: { thumbRadius: 12, drawnRadius: RADIUS, inset: 14, thickness: 28 },
  palettes: /* @__PURE__ */ palettes(
    {
      activeTrack: ACCENT,
      inactiveTrack: ['#949494', '#757575'],
      thumb: ACCENT,
      thumbBorder: STROKE,
      focusRing: ['#000000', '#ffffff'],
      disabledThumb: ['#b7bac0', '#5f626b'],
      mark: ['#8a8a8a', '#9a9a9a'],
      danger: ['#c50f1f', '#eeacb2'],
      surface: SURFACE,
      tooltip: SURFACE,
      tooltipText: TEXT,
      apply: ['#0f6cbd', '#115ea3'],
      applyText: ['#ffffff', '#ffffff'],
      discard: SURFACE,
      discardText: TEXT,
      outline: STROKE,
    },
    { thumb: 'ButtonText', disabledThumb: 'GrayText' },
  ),
  tooltipRadius: 4,
  buttonRadius: 4,

  rail(pen, state, palette) {
    paintThinRail(pen, state, palette, RADIUS, 1);
    paintTickLines(pen, state, palette, 4);
  },

  thumb(pen, at, room, palette, mood) {
    const radius = Math.min(RADIUS, room / 2 - EDGE);
    pen.shadow(at, radius, room, 1, '#0000000a');
    pen.disc(at, radius, palette.thumbBorder);
    pen.disc(at, radius - 1, palette.surface);
    pen.disc(at, radius * DOT[mood], palette.thumb);
  },
});
