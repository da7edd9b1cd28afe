import { quote } from '../core/options/read.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, in true pixels. */
export interface Region extends Size {
  readonly x: number;
  readonly y: number;
}

const MAX_SIDE = 32_767;
const MAX_PIXELS = 16_384 ** 2;

export function finite(name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  const Failure = typeof value === 'number' ? RangeError : TypeError;
  throw new Failure(`${name} is ${quote(value)}: expected a finite number`);
}

export function positive(name: string, value: unknown): number {
  if (finite(name, value) > 0) return value as number;
  throw new RangeError(`${name} is ${value}: expected a number above 0`);
}

export function notNegative(name: string, value: unknown): number {
  if (finite(name, value) >= 0) return value as number;
  throw new RangeError(`${name} is ${value}: expected a number of 0 or more`);
}

export function oneOf<const T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new TypeError(`${name} is ${quote(value)}: expected one of ${choices.join(', ')}`);
}

export function fitsCanvas({ width, height }: Size): boolean {
  return width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_PIXELS;
}

/** A size in whole pixels that a canvas can have. */
export function checkSize(width: unknown, height: unknown): Size {
  const size = {
    width: Math.max(1, Math.round(positive('width', width))),
    height: Math.max(1, Math.round(positive('height', height))),
  };
  if (fitsCanvas(size)) return size;
  throw new RangeError(
    `${size.width} × ${size.height} pixels is too large: the limit is 32,767 a side and 268 million in all`,
  );
}

/** Fills in the sides that are left out, keeping the aspect ratio. */
export function completeSize(natural: Size, width?: number, height?: number): Size {
  return {
    width: width ?? (height === undefined ? natural.width : (height * natural.width) / natural.height),
    height: height ?? (width === undefined ? natural.height : (width * natural.height) / natural.width),
  };
}

/** The whole pixels that a region shares with `bounds`, if any. Sides that are left out reach to the edge. */
export function overlap(bounds: Size, { x = 0, y = 0, width, height }: Partial<Region>): Region | undefined {
  const [left, right] = span(finite('x', x), notNegative('width', width ?? Number.MAX_VALUE), bounds.width);
  const [top, bottom] = span(finite('y', y), notNegative('height', height ?? Number.MAX_VALUE), bounds.height);
  return right > left && bottom > top ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}

function span(start: number, length: number, limit: number): [number, number] {
  return [Math.max(0, Math.round(start)), Math.min(limit, Math.round(start + length))];
}

/** `instanceof` for a built-in class, which also holds for an object from another window or realm. */
export function isA<T>(kind: { readonly name: string; readonly prototype: T }, value: unknown): value is T {
  for (let each = Object(value); each; each = Object.getPrototypeOf(each)) {
    if (each[Symbol.toStringTag] === kind.name) return true;
  }
  return false;
}
