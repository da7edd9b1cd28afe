import type { SliderColors, SliderPaintState } from '../painter.js';
import { remember } from './sprites.js';

/** Every colour that a built-in painter uses. */
export interface Palette extends Required<SliderColors> {
  readonly disabledFill: string;
  readonly disabledText: string;
  readonly mutedText: string;
  readonly danger: string;
  /** What the slider is taken to lie on. */
  readonly surface: string;
  readonly tooltip: string;
  readonly tooltipText: string;
  readonly apply: string;
  readonly applyText: string;
  readonly discard: string;
  readonly discardText: string;
  /** Around a tooltip and Discard. */
  readonly outline: string;
}

export type Palettes = Readonly<Record<'light' | 'dark' | 'forced', Palette>>;

/** For each colour, the light one and the dark one. */
type Pairs = Readonly<Record<keyof Palette, readonly [light: string, dark: string]>>;

const ACCENT = ['#2560e0', '#7aa5ff'] as const;
const TEXT = ['#171a21', '#e9ebf1'] as const;

const DEFAULTS: Pairs = {
  activeTrack: ACCENT,
  inactiveTrack: ['#171a212e', '#e9ebf12e'],
  thumb: ['#ffffff', '#ffffff'],
  thumbBorder: ACCENT,
  focusRing: ACCENT,
  disabledTrack: ['#171a211c', '#e9ebf11c'],
  disabledFill: ['#b7bac0', '#5f626b'],
  disabledThumb: ['#f4f5f7', '#a2a4a9'],
  disabledText: ['#6a6e78', '#9a9ea8'],
  mark: ['#171a2173', '#e9ebf173'],
  text: TEXT,
  mutedText: ['#51535a', '#b5b7bd'],
  danger: ['#c62f2f', '#ff8f87'],
  surface: ['#ffffff', '#2a2d35'],
  tooltip: ['#22252d', '#e9ebf1'],
  tooltipText: ['#ffffff', '#16181d'],
  apply: ACCENT,
  applyText: ['#ffffff', '#10131a'],
  discard: ['#eaeaeb', '#3b3e46'],
  discardText: TEXT,
  outline: ['transparent', 'transparent'],
};

const FORCED: Palette = {
  activeTrack: 'Highlight',
  inactiveTrack: 'GrayText',
  thumb: 'Canvas',
  thumbBorder: 'ButtonText',
  focusRing: 'CanvasText',
  disabledTrack: 'GrayText',
  disabledFill: 'GrayText',
  disabledThumb: 'Canvas',
  disabledText: 'GrayText',
  mark: 'CanvasText',
  text: 'CanvasText',
  mutedText: 'CanvasText',
  danger: 'Mark',
  surface: 'Canvas',
  tooltip: 'Canvas',
  tooltipText: 'CanvasText',
  apply: 'Highlight',
  applyText: 'HighlightText',
  discard: 'ButtonFace',
  discardText: 'ButtonText',
  outline: 'ButtonText',
};

/** A painter's palettes, from the colours in which it differs from the default one. */
export function palettes(own: Partial<Pairs> = {}, forced: Partial<Palette> = {}): Palettes {
  const pairs = Object.entries({ ...DEFAULTS, ...own });
  const scheme = (index: number): Palette =>
    Object.fromEntries(pairs.map(([name, pair]) => [name, pair[index]])) as Record<keyof Palette, string>;
  return { light: scheme(0), dark: scheme(1), forced: { ...FORCED, ...forced } };
}

/** The colours for a state: the painter's, then the widget's, and last those of being disabled or having failed. */
function resolve(all: Palettes, { colors, environment, disabled, failed }: SliderPaintState): Palette {
  const own = all[environment.colorScheme] ?? all.light;
  // Forced colours are the user's choice, and so outrank the application's.
  const chosen: SliderColors = own === all.forced ? {} : colors;
  const palette = { ...own, mutedText: chosen.text ?? own.mutedText, ...chosen };
  const isSolid = own.thumb === own.activeTrack;
  if (disabled) {
    const { disabledFill, disabledText } = palette;
    return {
      ...palette,
      activeTrack: chosen.disabledTrack ?? disabledFill,
      inactiveTrack: palette.disabledTrack,
      thumb: palette.disabledThumb,
      thumbBorder: disabledFill,
      mark: disabledFill,
      text: disabledText,
      mutedText: disabledText,
      apply: palette.discard,
      applyText: disabledText,
      discardText: disabledText,
    };
  }
  const { danger } = palette;
  return failed
    ? { ...palette, activeTrack: danger, thumbBorder: danger, thumb: isSolid ? danger : palette.thumb }
    : palette;
}

/** Gives a function from a state to its colours. Equal colours are one object, so that they can share sprites. */
export function paletteFinder(all: Palettes): (state: SliderPaintState) => Palette {
  const known = new Map<string, Palette>();
  return (state) => {
    const { colors, environment, disabled, failed } = state;
    let key: string = disabled || failed ? `${environment.colorScheme} ${disabled}` : environment.colorScheme;
    for (const name in colors) key += ` ${name} ${colors[name as keyof SliderColors]}`;
    return remember(known, key, () => resolve(all, state));
  };
}
