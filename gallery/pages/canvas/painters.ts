import {
  cupertinoPainter,
  defaultPainter,
  fluentPainter,
  materialPainter,
  SliderWidget,
  type SliderWidgetOptions,
  Surface,
} from 'detent/canvas';
import { find, html } from '../../html.js';
import { logTo } from './log.js';

export const markup: string = html`
  <canvas style="width: 100%; height: 296px"></canvas>
`;

const sliders: SliderWidgetOptions<number | number[]>[] = [
  { label: 'Default', painter: defaultPainter, value: [20, 70] },
  { label: 'Material', painter: materialPainter, step: 10, ticks: true },
  { label: 'Fluent', painter: fluentPainter, value: 35 },
  { label: 'Cupertino', painter: cupertinoPainter, commit: 'confirm' },
];

export function start(stage: HTMLElement, signal: AbortSignal): void {
  const surface = new Surface(find(stage, 'canvas'));
  const widgets = sliders.map((own) => new SliderWidget({ ...own, ...logTo(stage), showValue: 'text' }));
  surface.onResize = ({ width }) => {
    let y = 0;
    for (const widget of widgets) {
      const size = widget.layout({ maxWidth: width });
      surface.add(widget, { x: 0, y, ...size });
      y += size.height + 16;
    }
  };
  signal.addEventListener('abort', () => surface.dispose());
}
