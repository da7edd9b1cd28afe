import { quote } from '../core/options/read.js';
import { finite } from './check.js';

/** Red, green, blue and alpha. */
export type Channels = readonly [r: number, g: number, b: number, a: number] | readonly number[];

/** Each channel, from 0 to 1, becomes `channel × multiply + add`, clamped. */
export interface ChannelFilter {
  readonly multiply?: Channels;
  readonly add?: Channels;
}

function checkChannels(name: string, channels: Channels): number[] {
  if (channels?.length !== 4 && channels?.length !== 3) {
    throw new TypeError(`${name} is ${quote(channels)}: expected [r, g, b, a]`);
  }
  return Array.from(channels, (value, index) => finite(`${name}[${index}]`, value));
}

/** What each of the 256 levels of each channel becomes, one channel after the other. */
export function levelTable({ multiply = [1, 1, 1, 1], add = [0, 0, 0, 0] }: ChannelFilter): Uint8ClampedArray {
  const factors = checkChannels('multiply', multiply);
  const offsets = checkChannels('add', add);
  return new Uint8ClampedArray(1024).map(
    (_, index) => (index & 255) * (factors[index >> 8] ?? 1) + (offsets[index >> 8] ?? 0) * 255,
  );
}

export function mapLevels(bytes: Uint8ClampedArray, table: Uint8ClampedArray): void {
  // A word at a time is twice as fast as a byte at a time. Canvases exist only on little-endian machines.
  const pixels = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  for (let index = 0; index < pixels.length; index++) {
    const pixel = pixels[index] as number;
    pixels[index] =
      (table[pixel & 255] as number) |
      ((table[256 + ((pixel >> 8) & 255)] as number) << 8) |
      ((table[512 + ((pixel >> 16) & 255)] as number) << 16) |
      ((table[768 + (pixel >>> 24)] as number) << 24);
  }
}

/** Takes `source × source alpha × alpha` from the colours of `target`, which keeps its alpha. */
export function subtractBytes(target: Uint8ClampedArray, source: Uint8ClampedArray, alpha: number): void {
  for (let pixel = 0; pixel < target.length; pixel += 4) {
    const weight = ((source[pixel + 3] as number) / 255) * alpha;
    for (let index = pixel; index < pixel + 3; index++) {
      target[index] = (target[index] as number) - (source[index] as number) * weight;
    }
  }
}
