import { checkColor, release, withoutAlpha } from './canvas.js';
import { finite, type Region } from './check.js';
import type { Frame } from './frame.js';

export function clear(frame: Frame, color: string | undefined): void {
  const fillStyle = color === undefined ? undefined : checkColor(color);
  frame.draw((context) => {
    context.clearRect(0, 0, frame.width, frame.height);
    if (!fillStyle) return;
    context.fillStyle = fillStyle;
    context.fillRect(0, 0, frame.width, frame.height);
  });
}

export function rect(frame: Frame, color: string, region: Region, fill: boolean): void {
  const fillStyle = checkColor(color);
  for (const [name, value] of Object.entries(region)) finite(name, value);
  const [width, height] = [Math.abs(region.width), Math.abs(region.height)];
  const [x, y] = [region.x + Math.min(region.width, 0), region.y + Math.min(region.height, 0)];
  frame.draw((context) => {
    context.fillStyle = fillStyle;
    context.beginPath();
    context.rect(x, y, width, height);
    if (!fill && width > 2 && height > 2) context.rect(x + 1, y + 1, width - 2, height - 2);
    context.fill('evenodd');
    context.beginPath();
  });
}

export function recolor(frame: Frame, color: string): void {
  const fillStyle = withoutAlpha(checkColor(color));
  frame.draw((context) => {
    context.globalCompositeOperation = 'source-atop';
    context.fillStyle = fillStyle;
    context.fillRect(0, 0, frame.width, frame.height);
  });
}

export function flip(frame: Frame, axis: 'horizontal' | 'vertical'): void {
  const { width, height } = frame;
  const { canvas } = frame.copy();
  frame.draw((context) => {
    context.clearRect(0, 0, width, height);
    if (axis === 'horizontal') context.transform(-1, 0, 0, 1, width, 0);
    else context.transform(1, 0, 0, -1, 0, height);
    context.imageSmoothingEnabled = false;
    context.drawImage(canvas, 0, 0);
  });
  release(canvas);
}
