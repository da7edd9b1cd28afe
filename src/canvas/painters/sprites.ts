import type { SliderPaintState } from '../painter.js';
import type { Style } from './create.js';
import type { Palette } from './palette.js';
import { Pen, type Sprite } from './pen.js';

/** A cache that grows past this is started afresh, so that ever-changing colours or sizes cannot fill the memory. */
const MOST_KEPT = 128;

const sprites = new WeakMap<Palette, Map<number, Sprite | null>>();

export function remember<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) {
    if (cache.size >= MOST_KEPT) cache.clear();
    cache.set(key, make());
  }
  return cache.get(key) as V;
}

function render(
  style: Style,
  { thickness, orientation, environment }: SliderPaintState,
  palette: Palette,
): Sprite | null {
  const { pixelRatio } = environment;
  const pixels = (size: number): number => 2 * Math.max(1, Math.ceil((size * pixelRatio) / 2));
  const [along, across] = [pixels(style.thumbLength ?? thickness), pixels(thickness)];
  const canvas = orientation === 'vertical' ? new OffscreenCanvas(across, along) : new OffscreenCanvas(along, across);
  const context = canvas.getContext('2d');
  if (!context) return null;
  const [width, height] = [canvas.width / pixelRatio, canvas.height / pixelRatio];
  const centre = { x: width / 2, y: height / 2 };
  const pen = new Pen(context, { track: { from: centre, to: centre }, orientation, environment });
  context.scale(pixelRatio, pixelRatio);
  style.thumb(pen, pen.low, thickness, palette, 'resting');
  return { image: canvas.transferToImageBitmap(), width, height };
}

/** A resting thumb as ready-made pixels, which cost one copy in place of several paths. Null where that cannot be. */
export function thumbSprite(style: Style, state: SliderPaintState, palette: Palette): Sprite | null {
  const { pixelExact, pixelRatio, colorScheme } = state.environment;
  // An offscreen canvas does not know the user's system colours.
  if (!pixelExact || colorScheme === 'forced' || !globalThis.OffscreenCanvas) return null;
  let known = sprites.get(palette);
  if (!known) {
    known = new Map();
    sprites.set(palette, known);
  }
  // The thickness in hundredths is the key's upper digits, the ratio its lower ones, and the orientation its sign.
  const size = Math.round(state.thickness * 100) * 10_000 + Math.round(pixelRatio * 1000);
  return remember(known, state.orientation === 'vertical' ? -size : size, () => render(style, state, palette));
}
