import { boxBlur } from './box-blur.js';
import { createContext, release } from './canvas.js';
import { fitsCanvas } from './check.js';
import type { Frame } from './frame.js';
import type { Context } from './platform.js';
import { drawSpans, reduce, type Span } from './resample.js';

/** A picture is halved for as long as its blur stays this wide, which hides the coarser pixels. */
const LEAST_REDUCED_RADIUS = 2.5;

/** The variance that halving and stretching add, in the smaller picture's pixels. */
const RESAMPLING_VARIANCE = 1 / 4;

/** The first pixel repeated, the whole line, and the last pixel repeated. */
function padded(length: number, padding: number): Span[] {
  return [
    [0, 1, 0, padding],
    [0, length, padding, length],
    [length - 1, 1, padding + length, padding],
  ];
}

/** A blurred copy, with edges that neither darken nor fade. */
function blurred(source: OffscreenCanvas, radius: number): Context {
  const { width, height } = source;
  const result = createContext(source);
  // A canvas filter takes all beyond the picture to be clear, so the edge pixels are repeated that far.
  const padding = Math.ceil(radius * 3) + 1;
  const outer = { width: width + 2 * padding, height: height + 2 * padding };
  if (typeof result.filter === 'string' && fitsCanvas(outer)) {
    const extended = createContext(outer);
    extended.imageSmoothingEnabled = false;
    drawSpans(extended, source, padded(width, padding), padded(height, padding));
    result.filter = `blur(${radius}px)`;
    result.drawImage(extended.canvas, -padding, -padding);
    release(extended.canvas);
  } else {
    result.drawImage(source, 0, 0);
    const image = result.getImageData(0, 0, width, height);
    boxBlur(image.data, source, radius);
    result.putImageData(image, 0, 0);
  }
  return result;
}

/** `radius` is the standard deviation, as in CSS. */
export function blur(frame: Frame, radius: number): void {
  const { width, height } = frame;
  const widest = Math.min(radius, 4 * Math.max(width, height));
  const halvings = Math.max(0, Math.floor(Math.log2(widest / LEAST_REDUCED_RADIUS)));
  const factor = 2 ** halvings;
  const { canvas } = frame.alone((source) => {
    const reduced = reduce(source, halvings, halvings)?.canvas;
    if (!reduced) return blurred(source, widest);
    const result = blurred(reduced, Math.sqrt((widest / factor) ** 2 - RESAMPLING_VARIANCE));
    release(reduced);
    return result;
  });
  frame.draw((context) => {
    context.clearRect(0, 0, width, height);
    context.drawImage(canvas, 0, 0, canvas.width * factor, canvas.height * factor);
  });
  release(canvas);
}
