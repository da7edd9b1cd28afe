import { fillBetween } from '../../core/slider/track.js';
import type { Painter, PainterMetrics, SliderPaintBasics, SliderPaintState } from '../painter.js';
import { trackIn } from '../slider/track.js';
import { type Context2D, PLAIN_ENVIRONMENT } from '../widget.js';
import { paintActions, paintCaptions } from './captions.js';
import { type Palette, type Palettes, paletteFinder } from './palette.js';
import { Pen } from './pen.js';
import { thumbSprite } from './sprites.js';

/** A painter that needs only the basics of a state, so that it can also draw a preview with no widget. */
export interface BuiltInPainter extends Painter {
  readonly metrics: PainterMetrics;
  paintSlider(
    context: Context2D,
    state: SliderPaintBasics & Partial<Omit<SliderPaintState, keyof SliderPaintBasics>>,
  ): void;
}

export const builtInPainters: WeakSet<Painter> = new WeakSet();

export type Mood = 'resting' | 'hovered' | 'focused' | 'pressed';

/** What sets one built-in painter apart from the others. */
export interface Style {
  readonly metrics: PainterMetrics;
  readonly palettes: Palettes;
  readonly tooltipRadius: number;
  readonly buttonRadius: number;
  /** The track, the fill, the ticks and the marks. */
  rail(pen: Pen, state: SliderPaintState, palette: Palette): void;
  /** @param room The thickness that the thumb may take, with its halo or shadow. */
  thumb(pen: Pen, at: number, room: number, palette: Palette, mood: Mood): void;
  /** The room that a thumb and its focus ring take along the track, if they are not round. */
  readonly thumbLength?: number;
}

function complete(basics: SliderPaintBasics, metrics: PainterMetrics): SliderPaintState {
  const { bounds, fractions, min, max } = basics;
  const vertical = basics.orientation === 'vertical';
  return {
    track: trackIn(bounds, metrics, vertical, false),
    thickness: Math.min(metrics.thickness, vertical ? bounds.width : bounds.height),
    fill: fillBetween(fractions, basics.origin),
    ticks: [],
    captions: [],
    actions: [],
    hoveredThumb: basics.hovered ? basics.activeThumb : -1,
    focusVisible: basics.focused,
    thumbsVisible: true,
    saving: false,
    failed: false,
    environment: PLAIN_ENVIRONMENT,
    ...basics,
    marks: basics.marks.map((mark) => ({ fraction: (mark.value - min) / (max - min), ...mark })),
  };
}

function moodOf(state: SliderPaintState, index: number): Mood {
  const isActive = index === state.activeThumb;
  if (state.disabled) return 'resting';
  if (isActive && state.dragging) return 'pressed';
  if (isActive && state.focusVisible) return 'focused';
  return index === state.hoveredThumb ? 'hovered' : 'resting';
}

function paintThumbs(pen: Pen, state: SliderPaintState, palette: Palette, style: Style): void {
  const { fractions, activeThumb, thickness } = state;
  const paint = (index: number): void => {
    const fraction = fractions[index];
    if (fraction === undefined) return;
    const mood = moodOf(state, index);
    const sprite = mood === 'resting' && thumbSprite(style, state, palette);
    if (sprite) pen.stamp(sprite, pen.at(fraction));
    else style.thumb(pen, pen.at(fraction), thickness, palette, mood);
  };
  if (state.thumbsVisible) {
    for (let index = 0; index < fractions.length; index++) if (index !== activeThumb) paint(index);
    paint(activeThumb);
  }
  // An unseen thumb still shows the focus, which on an unanswered slider is in the middle.
  if (state.focusVisible) {
    pen.ring(pen.at(fractions[activeThumb] ?? 0.5), style.thumbLength ?? thickness, thickness, palette.focusRing);
  }
}

export function createPainter(style: Style): BuiltInPainter {
  const paletteFor = paletteFinder(style.palettes);
  const painter = Object.freeze({
    metrics: Object.freeze(style.metrics),
    paintSlider(context: Context2D, given: SliderPaintBasics): void {
      const state = 'track' in given ? (given as SliderPaintState) : complete(given, style.metrics);
      const palette = paletteFor(state);
      const pen = new Pen(context, state);
      if (state.saving) pen.faded(0.5, () => style.rail(pen, state, palette));
      else style.rail(pen, state, palette);
      paintCaptions(context, state, palette, style.tooltipRadius);
      paintThumbs(pen, state, palette, style);
      if (state.actions.length) paintActions(context, state, palette, style.buttonRadius);
    },
  });
  builtInPainters.add(painter);
  return painter;
}
