import { quote } from '../core/options/read.js';
import type { Point } from '../core/slider/track.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle in CSS pixels. */
export interface Bounds extends Point, Size {}

export const NO_BOUNDS: Bounds = Object.freeze({ x: 0, y: 0, width: 0, height: 0 });

/** A copy of any rectangle, a `DOMRect` included. Throws if it is none. */
export function readBounds(input: unknown): Bounds {
  const { x, y, width, height } = Object(input) as Bounds;
  if (![x, y, width, height].every(Number.isFinite) || width < 0 || height < 0) {
    throw new TypeError('expected finite x, y, width and height, and no size below 0');
  }
  return Object.freeze({ x, y, width, height });
}

/** `readBounds` for a method's argument, with an error that names the method and the input. */
export function requireBounds(method: string, input: unknown): Bounds {
  try {
    return readBounds(input);
  } catch (error) {
    throw new TypeError(`${method}: bounds cannot use ${quote(input)}: ${(error as Error).message}`);
  }
}

export function contains({ x, y, width, height }: Bounds, point: Point): boolean {
  return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
}

export function encloses(outer: Bounds, { x, y, width, height }: Bounds): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

export function sameBounds(a: Bounds, b: Bounds): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

/** What two rectangles have in common, if they overlap. */
export function intersect(a: Bounds, b: Bounds): Bounds | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** The least rectangle that holds both. */
export function unite(a: Bounds, b: Bounds): Bounds {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

/** The nearest edge between two device pixels. */
export function snap(position: number, pixelRatio: number): number {
  return Math.round(position * pixelRatio) / pixelRatio;
}
