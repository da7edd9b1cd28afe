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

/** Replaces what a context shows with a blurred `source`, which may be its own canvas. */
function drawBlurred(target: Context, source: OffscreenCanvas, radius: number): void {
  const { width, height } = source;
  // A canvas filter takes all beyond the picture to be clear, so the edge pixels are repeated that far.
  const padding = Math.ceil(radius * 3) + 1;
  const outer = { width: width + 2 * padding, height: height + 2 * padding };
  const isNative = typeof target.filter === 'string' && fitsCanvas(outer);
  const copy = createContext(isNative ? outer : source);
  if (isNative) {
    copy.imageSmoothingEnabled = false;
    drawSpans(copy, source, padded(width, padding), padded(height, padding));
  } else {
    copy.drawImage(source, 0, 0);
    const image = copy.getImageData(0, 0, width, height);
    boxBlur(image.data, source, radius);
    copy.putImageData(image, 0, 0);
  }
  const corner = isNative ? -padding : 0;
  target.clearRect(0, 0, width, height);
  if (isNative) target.filter = `blur(${radius}px)`;
  target.drawImage(copy.canvas, corner, corner);
  release(copy.canvas);
}

/** `radius` is the standard deviation, as in CSS. */
export function blur(frame: Frame, radius: number): void {
  const { width, height } = frame;
  const widest = Math.min(radius, 4 * Math.max(width, height));
  const halvings = Math.max(0, Math.floor(Math.log2(widest / LEAST_REDUCED_RADIUS)));
  const factor = 2 ** halvings;
  frame.alone((source) => {
    const reduced = reduce(source, halvings, halvings);
    if (!reduced) return frame.draw((context) => drawBlurred(context, source, widest));
    const { canvas } = reduced;
    drawBlurred(reduced, canvas, Math.sqrt((widest / factor) ** 2 - RESAMPLING_VARIANCE));
    frame.draw((context) => {
      context.clearRect(0, 0, width, height);
      context.drawImage(canvas, 0, 0, canvas.width * factor, canvas.height * factor);
    });
    release(canvas);
  });
}
