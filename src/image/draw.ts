import { clipTo, createContext, release } from './canvas.js';
import { levelTable, mapLevels, subtractBytes } from './channels.js';
import { completeSize, finite, notNegative, oneOf, overlap, type Region, type Size } from './check.js';
import { Frame } from './frame.js';
import type { Context } from './platform.js';

export type Blend = 'normal' | 'add' | 'subtract';

/** The 2D context of a canvas in a page, in a worker or in Node. */
export interface DrawContext {
  readonly canvas: { readonly width: number; readonly height: number };
  drawImage(image: never, x: number, y: number): void;
}

export interface DrawOptions {
  /** The corner in the target, before any rotation. */
  readonly x?: number;
  readonly y?: number;
  /** The size in the target. One alone keeps the aspect ratio. By default, the true size over the density. */
  readonly width?: number;
  readonly height?: number;
  /** Multiplies that size. */
  readonly scale?: number;
  /** From 0 to 1. */
  readonly alpha?: number;
  /** The part to draw, in true pixels. */
  readonly source?: Partial<Region>;
  /** Nothing is drawn further than this from `x` and `y`. */
  readonly clipWidth?: number;
  readonly clipHeight?: number;
  /** `false` keeps the edges of pixels hard. */
  readonly smooth?: boolean;
  /** Ignores the source's alpha. */
  readonly opaque?: boolean;
  /** `add` and `subtract` give `target ± source × source alpha × alpha`. */
  readonly blend?: Blend;
}

/** Where a picture goes in the target. */
interface Placement extends Region {
  readonly radians: number;
  readonly smooth: boolean;
  readonly clip: Region | undefined;
}

function place(frame: Frame, rotation: number, options: DrawOptions): Placement {
  for (const name of ['width', 'height', 'scale', 'clipWidth', 'clipHeight'] as const) {
    if (options[name] !== undefined) notNegative(name, options[name]);
  }
  const { x = 0, y = 0, scale = 1, smooth = true, clipWidth, clipHeight } = options;
  const natural = { width: frame.width / frame.density, height: frame.height / frame.density };
  const size = completeSize(natural, options.width, options.height);
  const [width, height] = [size.width * scale, size.height * scale];
  // An axis with no clip is left open as far as a turned corner can reach.
  const reach = width + height;
  const clip = {
    x: finite('x', x) - (clipWidth === undefined ? reach : 0),
    y: finite('y', y) - (clipHeight === undefined ? reach : 0),
    width: clipWidth ?? 3 * reach,
    height: clipHeight ?? 3 * reach,
  };
  const isClipped = (clipWidth ?? clipHeight) !== undefined;
  return { x, y, width, height, smooth, radians: (rotation * Math.PI) / 180, clip: isClipped ? clip : undefined };
}

/** The frame's own size, or less on an axis where the canvas would skip pixels to draw it so small. */
function sampledSize(frame: Frame, { a, b, c, d }: DOMMatrix, { width, height, smooth }: Placement): Size {
  const zoom = Math.max(Math.hypot(a, b), Math.hypot(c, d));
  const side = (own: number, drawn: number): number => (smooth && drawn < own / 2 ? Math.ceil(drawn) || 1 : own);
  return { width: side(frame.width, width * zoom), height: side(frame.height, height * zoom) };
}

function stamp(context: Context, picture: OffscreenCanvas, placement: Placement): void {
  const { x, y, width, height, radians, smooth, clip } = placement;
  if (clip) clipTo(context, clip);
  if (radians) {
    context.translate(x + width / 2, y + height / 2);
    context.rotate(radians);
    context.translate(-x - width / 2, -y - height / 2);
  }
  context.imageSmoothingEnabled = smooth;
  context.drawImage(picture, x, y, width, height);
}

/** The pixels of the target's canvas that a placement can touch. */
function footprint(target: Context, { x, y, width, height, radians }: Placement): Region | undefined {
  const { a, b, c, d, e, f } = target.getTransform();
  const [cos, sin] = [Math.abs(Math.cos(radians)), Math.abs(Math.sin(radians))];
  const [across, down] = [width * cos + height * sin, width * sin + height * cos];
  const [centreX, centreY] = [x + width / 2, y + height / 2];
  const spanX = Math.abs(a) * across + Math.abs(c) * down + 2;
  const spanY = Math.abs(b) * across + Math.abs(d) * down + 2;
  const left = a * centreX + c * centreY + e - spanX / 2;
  const top = b * centreX + d * centreY + f - spanY / 2;
  return overlap(target.canvas, { x: left, y: top, width: spanX, height: spanY });
}

/** A canvas cannot subtract. The result is drawn back, not put, so that the target's clip holds. */
function subtract(target: Context, picture: OffscreenCanvas, placement: Placement): void {
  const area = footprint(target, placement);
  if (!area) return;
  const { x, y, width, height } = area;
  const { a, b, c, d, e, f } = target.getTransform();
  const layer = createContext(area);
  layer.setTransform(a, b, c, d, e - x, f - y);
  stamp(layer, picture, placement);
  const result = target.getImageData(x, y, width, height);
  subtractBytes(result.data, layer.getImageData(0, 0, width, height).data, target.globalAlpha);
  layer.putImageData(result, 0, 0);
  target.resetTransform();
  Object.assign(target, { globalAlpha: 1, globalCompositeOperation: 'source-over', shadowColor: 'transparent' });
  target.clearRect(x, y, width, height);
  target.drawImage(layer.canvas, x, y);
  release(layer.canvas);
}

function opaqueCopy(frame: Frame): Frame {
  const copy = Frame.of(frame.copy(), frame.density);
  copy.buffer.editBytes(copy, (bytes) => mapLevels(bytes, levelTable({ add: [0, 0, 0, 1] })));
  return copy;
}

export function drawFrame(target: Context, whole: Frame, rotation: number, options: DrawOptions): void {
  const blend = oneOf('blend', options.blend ?? 'normal', ['normal', 'add', 'subtract']);
  const alpha = Math.min(Math.max(finite('alpha', options.alpha ?? 1), 0), 1);
  const part = options.source ? whole.part(options.source) : whole;
  if (!part) return;
  const placement = place(part, rotation, options);
  if (placement.width === 0 || placement.height === 0) return;
  const frame = options.opaque ? opaqueCopy(part) : part;
  const picture = frame.picture(sampledSize(frame, target.getTransform(), placement));
  target.save();
  try {
    target.globalAlpha *= alpha;
    if (blend === 'add') target.globalCompositeOperation = 'lighter';
    (blend === 'subtract' ? subtract : stamp)(target, picture, placement);
  } finally {
    target.restore();
    if (frame !== whole) frame.forget();
    if (frame !== part) frame.buffer.dispose();
  }
}
