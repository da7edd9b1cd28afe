import { quote } from '../core/options/read.js';
import type { Region, Size } from './check.js';
import { type Context, platform } from './platform.js';

export function createContext({ width, height }: Size): Context {
  // Pixels in main memory are cheap to read back, and outlive the loss of a graphics context.
  const context = platform.createCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new RangeError(`There is no room for a canvas of ${width} × ${height} pixels`);
  return context;
}

/** A new canvas with a part of a picture. */
export function cut(picture: CanvasImageSource, { x, y, width, height }: Region): Context {
  const context = createContext({ width, height });
  context.drawImage(picture, x, y, width, height, 0, 0, width, height);
  return context;
}

/** Frees a canvas's pixels now. A garbage collector sees only the small object that holds them. */
export function release(canvas: OffscreenCanvas): void {
  canvas.width = 1;
  canvas.height = 1;
}

/** Runs `draw`, then puts the context's state back, however many saves it left open. */
export function keepingState<C extends CanvasState & CanvasDrawPath>(context: C, draw: (context: C) => void): void {
  const { save, restore } = context;
  let depth = 0;
  context.save();
  context.save = () => {
    depth++;
    save.call(context);
  };
  context.restore = () => {
    if (depth === 0) return;
    depth--;
    restore.call(context);
  };
  try {
    draw(context);
  } finally {
    Object.assign(context, { save, restore });
    for (; depth >= 0; depth--) context.restore();
    context.beginPath();
  }
}

export function clipTo(context: CanvasDrawPath & CanvasPath, { x, y, width, height }: Region): void {
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.beginPath();
}

let probe: Context | undefined;

/** A CSS colour as a canvas spells it. A canvas itself would pass over a bad one in silence. */
export function checkColor(color: unknown): string {
  probe ??= createContext({ width: 1, height: 1 });
  for (const unlike of ['#000000', '#ffffff']) {
    probe.fillStyle = unlike;
    if (typeof color === 'string') probe.fillStyle = color;
    if (probe.fillStyle !== unlike) return probe.fillStyle as string;
  }
  throw new TypeError(`color is ${quote(color)}: expected a CSS colour`);
}

export function withoutAlpha(spelled: string): string {
  return spelled.replace(/^rgba(\(.*),[^,]*\)$/, 'rgb$1)').replace(/\s*\/[^/]*\)$/, ')');
}
