import type { Bounds, Context2D, Painter, SliderPaintState } from 'detent/canvas';
import { heightOf, levelText, OFF } from '../levels.js';
import { fillBox, focusRing, outlineBox, type Palette, paletteOf, setFont } from './palette.js';

const CAP = { width: 26, height: 44, radius: 4 };
const CAP_STOPS = [0, 0.1, 0.2, 0.72, 0.86, 1];
/** The room at each end of a fader's track. */
export const FADER_INSET = CAP.height / 2 + 5;
/** The room above a fader for its readout, and beside it for its numerals. */
export const FADER_PADDING = { top: 22, left: 14 };

/** Where there is no room for all, the earlier ones are written. */
const NUMERALS = [0, OFF, 10, -10, -20, -40, -30, 5, -5, -15];
const NUMERAL_HEIGHT = 13;
const TICKS = [...NUMERALS, 7.5, 2.5, -2.5, -7.5, -25, -35, -50];

function accentOf({ colors, environment }: SliderPaintState): string {
  return environment.colorScheme === 'forced' ? 'Highlight' : (colors.activeTrack ?? paletteOf(environment).text);
}

function paintScale(context: Context2D, { track, environment }: SliderPaintState, palette: Palette): void {
  const { x } = track.from;
  const yOf = (level: number): number => Math.round(track.from.y + (track.to.y - track.from.y) * heightOf(level));
  for (const level of TICKS) {
    const reach = level === 0 ? 13 : NUMERALS.includes(level) ? 11 : 8;
    context.fillStyle = level === 0 ? palette.text : palette.tick;
    for (const left of [x - reach, x + 5]) context.fillRect(left, yOf(level), reach - 5, 1);
  }
  setFont(context, '500 9px', environment);
  context.textAlign = 'right';
  const taken: number[] = [];
  for (const level of NUMERALS) {
    const y = yOf(level);
    if (taken.some((other) => Math.abs(other - y) < NUMERAL_HEIGHT)) continue;
    taken.push(y);
    context.fillStyle = level === 0 ? palette.text : palette.muted;
    context.fillText(level === OFF ? '∞' : String(Math.abs(level)), x - 17, y + 1);
  }
}

function paintCap(context: Context2D, box: Bounds, state: SliderPaintState, palette: Palette): void {
  const metal = context.createLinearGradient(0, box.y, 0, box.y + box.height);
  for (const [index, color] of palette.cap.entries()) metal.addColorStop(CAP_STOPS[index] as number, color);
  // Shadows ignore the context's scale.
  const { pixelRatio } = state.environment;
  Object.assign(context, { shadowColor: palette.shadow, shadowBlur: 4 * pixelRatio, shadowOffsetY: 2 * pixelRatio });
  fillBox(context, box, CAP.radius, metal);
  context.shadowColor = 'transparent';
  const isHeld = state.dragging || state.hoveredThumb >= 0;
  outlineBox(context, box, CAP.radius, isHeld ? accentOf(state) : palette.edge);

  const middle = box.y + box.height / 2;
  context.fillStyle = '#00000022';
  for (const offset of [-10, -6, 6, 10]) context.fillRect(box.x + 4, middle + offset, box.width - 8, 1);
  context.fillStyle = accentOf(state);
  context.fillRect(box.x + 1, middle - 1, box.width - 2, 3);
  if (state.focusVisible) focusRing(context, box, CAP.radius, palette);
}

export const faderPainter: Painter = {
  metrics: { thumbRadius: CAP.height / 2, inset: FADER_INSET, thickness: CAP.width + 8 },
  paintSlider(context, state) {
    const { bounds, environment, values, fractions } = state;
    const { from, to } = state.track;
    const palette = paletteOf(environment);
    const readout = { x: from.x - 21, y: bounds.y - FADER_PADDING.top + 1, width: 42, height: 20 };
    fillBox(context, readout, 4, palette.display);
    setFont(context, '550 11px', environment);
    context.fillStyle = palette.digits;
    context.fillText(levelText(values[0] ?? OFF), from.x, readout.y + 11);

    paintScale(context, state, palette);
    fillBox(context, { x: from.x - 2, y: to.y - 10, width: 4, height: from.y - to.y + 20 }, 2, palette.slot);
    const y = Math.round(from.y + (to.y - from.y) * (fractions[0] ?? 0));
    paintCap(context, { ...CAP, x: from.x - CAP.width / 2, y: y - CAP.height / 2 }, state, palette);
  },
};

export const panPainter: Painter = {
  metrics: { thumbRadius: 9, inset: 11, thickness: 24 },
  paintSlider(context, state) {
    const { environment, fill } = state;
    const { from, to } = state.track;
    const palette = paletteOf(environment);
    const pan = state.values[0] ?? 0;
    const xOf = (fraction: number): number => from.x + (to.x - from.x) * fraction;
    const span = (start: number, end: number): Bounds => ({ x: start, y: from.y - 2, width: end - start, height: 4 });
    context.fillStyle = palette.tick;
    context.fillRect(xOf(0.5) - 0.5, from.y - 7, 1, 14);
    fillBox(context, span(from.x - 2, to.x + 2), 2, palette.well);
    fillBox(context, span(xOf(fill[0]), xOf(fill[1])), 0, accentOf(state));

    const thumb = { x: Math.round(xOf(state.fractions[0] ?? 0.5)) - 5, y: from.y - 8, width: 10, height: 16 };
    fillBox(context, thumb, 3, palette.cap[0] as string);
    outlineBox(context, thumb, 3, state.dragging || state.hoveredThumb >= 0 ? accentOf(state) : palette.edge);
    if (state.focusVisible) focusRing(context, thumb, 3, palette);

    setFont(context, '550 10px', environment);
    context.fillStyle = state.dragging ? palette.text : palette.muted;
    context.fillText(pan ? `${pan < 0 ? 'L' : 'R'} ${Math.abs(pan)}` : 'C', xOf(0.5), from.y - 18);
  },
};
