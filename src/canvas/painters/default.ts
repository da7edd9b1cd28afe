import { DEFAULT_METRICS } from '../painter.js';
import { type BuiltInPainter, createPainter } from './create.js';
import { palettes } from './palette.js';
import { EDGE } from './pen.js';
import { paintThinRail, paintTickLines } from './thin-rail.js';

const RADIUS = 9;
const HALO_OPACITY = { resting: 0, hovered: 0.2, focused: 0.2, pressed: 0.32 };

/** A grey track, a blue fill, and a white thumb with a border, as in the element's default look. */
export const defaultPainter: BuiltInPainter = /* @__PURE__ */ createPainter({
  metrics: DEFAULT_METRICS,
  palettes: /* @__PURE__ */ palettes(),
  tooltipRadius: 6,
  buttonRadius: 7,

  rail(pen, state, palette) {
    paintThinRail(pen, state, palette, RADIUS);
    paintTickLines(pen, state, palette, 5);
  },

  thumb(pen, at, room, palette, mood) {
    const radius = Math.min(RADIUS, room / 2 - EDGE);
    if (mood === 'resting') pen.shadow(at, radius, room, 1, '#00000012');
    else pen.faded(HALO_OPACITY[mood], () => pen.disc(at, room / 2, palette.thumbBorder));
    pen.disc(at, radius, palette.thumbBorder);
    pen.disc(at, radius - 2, palette.thumb);
  },
});
