import { type Painter, SliderWidget, Surface } from 'detent/canvas';
import { find, html } from '../../html.js';
import { logTo } from './log.js';

export const markup: string = html`
  <canvas style="width: 100%; height: 72px"></canvas>
`;

const BARS = 20;

const bars: Painter = {
  metrics: { inset: 8, thumbRadius: 0, thickness: 72 },
  paintSlider(context, { bounds, track, fractions, focusVisible }) {
    const pitch = (track.to.x - track.from.x) / BARS;
    const lit = Math.round((fractions[0] ?? 0) * BARS);
    for (let bar = 0; bar < BARS; bar++) {
      const x = track.from.x + bar * pitch + 2;
      const height = 12 + (44 * bar) / (BARS - 1);
      context.fillStyle = bar < lit ? `hsl(${150 - bar * 7.5} 75% 40%)` : '#8884';
      context.beginPath();
      context.roundRect(x, track.from.y + 28, pitch - 4, -height, 3);
      context.fill();
    }
    if (!focusVisible) return;
    const { x, y, width, height } = bounds;
    context.strokeStyle = '#4a7ff0';
    context.lineWidth = 2;
    context.beginPath();
    context.roundRect(x + 1, y + 1, width - 2, height - 2, 10);
    context.stroke();
  },
};

export function start(stage: HTMLElement, signal: AbortSignal): void {
  const level = new SliderWidget({
    label: 'Level',
    painter: bars,
    max: BARS,
    value: 14,
    ...logTo(stage),
  });
  const surface = new Surface(find(stage, 'canvas'), {
    onResize: (size) => surface.add(level, { x: 0, y: 0, ...size }),
  });
  signal.addEventListener('abort', () => surface.dispose());
}
