import type { Bitmap } from 'detent/image';

/** Shows a bitmap on a canvas, pixel for pixel. */
export function show(bitmap: Bitmap, canvas: HTMLCanvasElement): void {
  const { width, height, density } = bitmap;
  Object.assign(canvas, { width, height });
  canvas.style.cssText = `width: ${width / density}px; max-width: 100%; justify-self: center; border-radius: 8px`;
  const context = canvas.getContext('2d');
  if (context) bitmap.draw(context, { width });
}
