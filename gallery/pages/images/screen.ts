import type { Bitmap } from 'detent/image';

/** Shows a bitmap on a canvas, pixel for pixel. */
export function show(bitmap: Bitmap, canvas: HTMLCanvasElement): void {
  const { width, height, density } = bitmap;
  Object.assign(canvas, { width, height });
  canvas.style.cssText = `width: ${width / density}px; max-width: 100%; justify-self: center; border-radius: 8px`;
  const context = canvas.getContext('2d');
  if (context) bitmap.draw(context, { width });
}

/** The scheme follows the user's preference, unless the gallery's switch has set one on the root. */
export function onSchemeChange(listener: () => void, signal: AbortSignal): void {
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', listener, { signal });
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
  signal.addEventListener('abort', () => observer.disconnect());
}
