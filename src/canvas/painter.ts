import type { Mark } from '../core/slider/options.js';
import type { Tick } from '../core/slider/ticks.js';
import type { Point } from '../core/slider/track.js';
import type { Bounds } from './bounds.js';
import type { Context2D, Environment } from './widget.js';

/** The sizes that layout and hit-testing use, in CSS pixels. */
export interface PainterMetrics {
  /** How far from a thumb's centre, along the track, a press is still on it. */
  readonly thumbRadius: number;
  /** How far from its centre a thumb is drawn. Beyond that, a press on a `dragRange` fill is on the fill. */
  readonly drawnRadius?: number;
  /** The room at each end of the track, for half a thumb and its focus ring. */
  readonly inset: number;
  /** The room across the track, for a thumb and its focus ring. */
  readonly thickness: number;
}

export const DEFAULT_METRICS: PainterMetrics = Object.freeze({
  thumbRadius: 12,
  drawnRadius: 9,
  inset: 14,
  thickness: 28,
});

export const COLOR_NAMES = [
  'activeTrack',
  'inactiveTrack',
  'thumb',
  'thumbBorder',
  'focusRing',
  'disabledTrack',
  'disabledThumb',
  'mark',
  'text',
] as const;

/** CSS colours that take the place of a painter's own. */
export type SliderColors = { readonly [Name in (typeof COLOR_NAMES)[number]]?: string };

export interface PlacedMark extends Mark {
  readonly fraction: number;
}

/** A line of text, placed for `textBaseline = 'middle'`. */
export interface Caption extends Point {
  readonly kind: 'label' | 'value' | 'hint' | 'mark' | 'tooltip';
  readonly text: string;
  readonly align: 'left' | 'center' | 'right';
  readonly font: string;
  /** The most room that it may take, for the last argument of `fillText`. */
  readonly width: number;
}

/** Apply or Discard. */
export interface Action {
  readonly name: 'apply' | 'discard';
  readonly label: string;
  readonly font: string;
  readonly bounds: Bounds;
  /** Whether it lies over the track, for lack of a row of its own. */
  readonly floats: boolean;
  readonly hovered: boolean;
  readonly pressed: boolean;
  readonly focused: boolean;
}

/** What a slider is like at one moment. */
export interface SliderPaintBasics {
  readonly values: readonly number[];
  /** Each thumb's place on the track, from 0 at `min` to 1 at `max`. */
  readonly fractions: readonly number[];
  readonly min: number;
  readonly max: number;
  /** Where one thumb's fill starts, as a fraction. */
  readonly origin: number;
  readonly hovered: boolean;
  readonly dragging: boolean;
  readonly focused: boolean;
  readonly activeThumb: number;
  readonly disabled: boolean;
  readonly pending: boolean;
  /** The widget's bounds, less its padding. */
  readonly bounds: Bounds;
  readonly orientation: 'horizontal' | 'vertical';
  readonly marks: readonly Mark[];
  /** Only those that the widget overrides. */
  readonly colors: SliderColors;
}

/** All that a painter is given: what the slider is like, and where its pieces go. */
export interface SliderPaintState extends SliderPaintBasics {
  readonly marks: readonly PlacedMark[];
  /** The centres of a thumb at `min` and at `max`. */
  readonly track: { readonly from: Point; readonly to: Point };
  /** The room across the track: that of the metrics, or less in tight bounds. */
  readonly thickness: number;
  /** The two ends of the fill, as fractions in order. */
  readonly fill: readonly [number, number];
  readonly ticks: readonly Tick[];
  readonly captions: readonly Caption[];
  /** Empty unless a value waits under `confirm`. */
  readonly actions: readonly Action[];
  /** The thumb under the pointer, or -1. */
  readonly hoveredThumb: number;
  /** Whether the active thumb has the keyboard's focus, and so needs a ring. */
  readonly focusVisible: boolean;
  /** False where `thumbVisibility` hides the thumbs. */
  readonly thumbsVisible: boolean;
  readonly saving: boolean;
  readonly failed: boolean;
  readonly environment: Environment;
}

/** Draws a slider. It keeps no state, so one painter serves any number of widgets. */
export interface Painter {
  /** Any that is left out is the default painter's. */
  readonly metrics: Partial<PainterMetrics>;
  paintSlider(context: Context2D, state: SliderPaintState): void;
}
