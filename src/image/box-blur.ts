import type { Size } from './check.js';

const PASSES = 3;

/** A box of `2 × reach + 1` pixels, with one more at each end that counts for `fringe` of a pixel. */
interface Box {
  readonly reach: number;
  readonly fringe: number;
}

/** The fringe gives the box an exact variance, so that the blur grows smoothly with its radius. */
function boxOf(variance: number): Box {
  const reach = Math.floor((Math.sqrt(12 * variance + 1) - 1) / 2);
  const fringe = ((2 * reach + 1) * (variance - (reach * (reach + 1)) / 3)) / (2 * ((reach + 1) ** 2 - variance));
  return { reach, fringe };
}

/** One pass over a line of RGBA values. It leaves out the `reach + 1` pixels at each end. */
function pass(from: Float32Array, to: Float32Array, { reach, fringe }: Box): void {
  const margin = (reach + 1) * 4;
  const scale = 1 / (2 * (reach + fringe) + 1);
  for (let channel = 0; channel < 4; channel++) {
    let sum = 0;
    for (let index = channel + 4; index < channel + 2 * margin; index += 4) sum += from[index] as number;
    for (let index = margin + channel; index < from.length - margin; index += 4) {
      const ahead = from[index + margin] as number;
      to[index] = (sum + fringe * ((from[index - margin] as number) + ahead)) * scale;
      sum += ahead - (from[index - margin + 4] as number);
    }
  }
}

/** Blurs `lines` lines of `length` pixels. `step` is the bytes from pixel to pixel, and `stride` from line to line. */
function blurLines(
  bytes: Uint8ClampedArray,
  lines: number,
  stride: number,
  length: number,
  step: number,
  box: Box,
): void {
  const padding = PASSES * (box.reach + 1);
  let line = new Float32Array((length + 2 * padding) * 4);
  let spare = new Float32Array(line.length);
  for (let start = 0; start < lines * stride; start += stride) {
    // Colours are weighed by their alpha, or the black of clear pixels would darken their neighbours.
    for (let pixel = -padding, to = 0; pixel < length + padding; pixel++, to += 4) {
      const from = start + Math.min(Math.max(pixel, 0), length - 1) * step;
      const alpha = bytes[from + 3] as number;
      line[to] = (bytes[from] as number) * alpha;
      line[to + 1] = (bytes[from + 1] as number) * alpha;
      line[to + 2] = (bytes[from + 2] as number) * alpha;
      line[to + 3] = alpha;
    }
    for (let count = 0; count < PASSES; count++) {
      pass(line, spare, box);
      [line, spare] = [spare, line];
    }
    for (let from = padding * 4, to = start; to < start + length * step; from += 4, to += step) {
      const alpha = line[from + 3] as number;
      const weight = 1 / alpha;
      bytes[to] = (line[from] as number) * weight;
      bytes[to + 1] = (line[from + 1] as number) * weight;
      bytes[to + 2] = (line[from + 2] as number) * weight;
      bytes[to + 3] = alpha;
    }
  }
}

/** Three box blurs each way, which come within a few percent of a Gaussian. Edge pixels repeat outwards. */
export function boxBlur(bytes: Uint8ClampedArray, { width, height }: Size, deviation: number): void {
  const box = boxOf(deviation ** 2 / PASSES);
  blurLines(bytes, height, width * 4, width, 4, box);
  blurLines(bytes, width, 4, height, width * 4, box);
}
