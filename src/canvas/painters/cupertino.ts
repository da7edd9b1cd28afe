import { type BuiltInPainter, createPainter } from './create.js';
import { palettes } from './palette.js';
import { EDGE } from './pen.js';
import { paintThinRail, TICKS_OFFSET } from './thin-rail.js';

const RADIUS = 14;
const TICK_RADIUS = 1.5;
const SHADOW = { resting: '#0000000a', focused: '#0000000a', hovered: '#00000012', pressed: '#00000012' };

const ACCENT = ['#007aff', '#0a84ff'] as const;

/** Matches the `cupertino` look: a large white thumb that floats on its shadow. */
export const cupertinoPainter: BuiltInPainter = /* @__PURE__ */ createPainter({
  metrics: { thumbRadius: RADIUS, inset: 18, thickness: 36 },
  palettes: /* @__PURE__ */ palettes({
    activeTrack: ACCENT,
    inactiveTrack: ['#78788033', '#7878805c'],
    // Darker than on iOS, where a white thumb on a white page falls short of a contrast of 3:1.
    thumbBorder: ['#8a8a8e', '#ffffff'],
    focusRing: ACCENT,
    mark: ['#aeaeb2', '#7c7c80'],
    danger: ['#ff3b30', '#ff453a'],
    surface: ['#ffffff', '#2c2c2e'],
    tooltip: ['#ffffff', '#3a3a3c'],
    tooltipText: ['#000000', '#ffffff'],
    // White text needs a darker blue than the track's.
    apply: ['#0069e0', '#0069e0'],
    applyText: ['#ffffff', '#ffffff'],
    discard: ['#e4e4e6', '#3a3a3e'],
    outline: ['#0000001f', 'transparent'],
  }),
  tooltipRadius: 99,
  buttonRadius: 99,

  rail(pen, state, palette) {
    paintThinRail(pen, state, palette, RADIUS);
    for (const { fraction, minor } of state.ticks) {
      pen.disc(pen.at(fraction), TICK_RADIUS * (minor ? 0.6 : 1), palette.mark, TICKS_OFFSET + TICK_RADIUS);
    }
  },

  thumb(pen, at, room, palette, mood) {
    const radius = Math.min(mood === 'pressed' ? RADIUS * 1.1 : RADIUS, room / 2 - EDGE);
    pen.shadow(at, radius, room, 2, SHADOW[mood]);
    pen.disc(at, radius, palette.thumbBorder);
    pen.disc(at, radius - 1, palette.thumb);
  },
});
