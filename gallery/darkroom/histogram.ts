import type { Bitmap } from 'detent/image';

const BINS = 64;
const SAMPLE = { width: 150, height: 100, smooth: false };

/** Shapes the red, green and blue paths of an SVG whose view box is 63 by 1. */
export function drawHistogram(svg: SVGSVGElement, picture: Bitmap): void {
  const sample = picture.scale(SAMPLE);
  const bytes = sample.pixels();
  sample.dispose();
  const channels = [0, 1, 2].map((channel) => {
    const counts = new Array<number>(BINS).fill(0);
    for (let pixel = 0; pixel < bytes.length; pixel += 4) {
      const bin = Math.floor(((bytes[pixel + channel] ?? 0) * BINS) / 256);
      counts[bin] = (counts[bin] ?? 0) + (bytes[pixel + 3] ?? 0);
    }
    // The root keeps one flat colour from dwarfing all else.
    return counts.map((count, bin) => Math.sqrt((counts[bin - 1] ?? count) + 2 * count + (counts[bin + 1] ?? count)));
  });
  const tallest = Math.max(1, ...channels.flat()) * 1.08;
  for (const [channel, path] of svg.querySelectorAll('path').entries()) {
    const points = channels[channel]?.map((height, bin) => `${bin} ${(1 - height / tallest).toFixed(3)}`);
    path.setAttribute('d', `M0 1 ${points?.join(' ')} V1z`);
  }
}
