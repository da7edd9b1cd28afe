import { createContext, release } from './canvas.js';
import { fitsCanvas, type Size } from './check.js';
import type { Context } from './platform.js';

/** Past this reduction, plain bilinear sampling shows moiré. */
const SAFE_REDUCTION = 4 / 3;

/** A start and a length in the source, then the same in the target. */
export type Span = readonly [number, number, number, number];

/** Draws each cell of a grid of spans. */
export function drawSpans(target: Context, source: OffscreenCanvas, columns: Span[], rows: Span[]): void {
  for (const [sx, sw, x, width] of columns) {
    for (const [sy, sh, y, height] of rows) {
      if (width > 0 && height > 0) target.drawImage(source, sx, sy, sw, sh, x, y, width, height);
    }
  }
}

/** Pairs of pixels, then the odd one out. Only at exactly two to one is a bilinear sample a true average. */
function halves(length: number, halved: boolean): Span[] {
  const pairs = halved ? length >> 1 : 0;
  return [
    [0, pairs * 2, 0, pairs],
    [pairs * 2, length - pairs * 2, pairs, length - pairs * 2],
  ];
}

function halve(source: OffscreenCanvas, across: boolean, down: boolean): Context {
  const { width, height } = source;
  const half = createContext({
    width: across ? Math.ceil(width / 2) : width,
    height: down ? Math.ceil(height / 2) : height,
  });
  drawSpans(half, source, halves(width, across), halves(height, down));
  return half;
}

/** Halves each axis some number of times, averaging every pixel in. Gives nothing if both counts are 0. */
export function reduce(source: OffscreenCanvas, across: number, down: number): Context | undefined {
  let reduced: Context | undefined;
  for (let step = 0; step < Math.max(across, down); step++) {
    const last = reduced?.canvas;
    reduced = halve(last ?? source, step < across, step < down);
    if (last) release(last);
  }
  return reduced;
}

export function stretch(source: OffscreenCanvas, from: Size, to: Size, smooth: boolean): Context {
  const context = createContext(to);
  context.imageSmoothingEnabled = smooth;
  context.drawImage(source, 0, 0, from.width, from.height, 0, 0, to.width, to.height);
  context.imageSmoothingEnabled = true;
  return context;
}

/** A smooth copy at another size. Engines differ in their better filters, so this uses only the bilinear one. */
export function resample(source: OffscreenCanvas, size: Size): Context {
  const across = Math.max(0, Math.floor(Math.log2(source.width / size.width)));
  const down = Math.max(0, Math.floor(Math.log2(source.height / size.height)));
  const reduced = reduce(source, across, down);
  const rest = { width: source.width / 2 ** across, height: source.height / 2 ** down };
  if (reduced && rest.width === size.width && rest.height === size.height) return reduced;

  // What is left is less than a halving. Where that would alias, go up to twice the size and halve once more.
  const hasRoom = fitsCanvas({ width: size.width * 2, height: size.height * 2 });
  const overX = Number(hasRoom && rest.width / size.width > SAFE_REDUCTION);
  const overY = Number(hasRoom && rest.height / size.height > SAFE_REDUCTION);
  const over = { width: size.width * 2 ** overX, height: size.height * 2 ** overY };
  const stretched = stretch(reduced?.canvas ?? source, rest, over, true);
  if (reduced) release(reduced.canvas);
  const result = reduce(stretched.canvas, overX, overY);
  if (result) release(stretched.canvas);
  return result ?? stretched;
}
