import { SliderWidget, Surface, type WidgetEvent } from 'detent/canvas';
import { find, html } from '../../html.js';
import { logTo } from './log.js';

export const markup: string = html`
  <p class="muted">Point, hold, scroll, type, or drop a file.</p>
  <canvas tabindex="0" role="application" aria-label="Event pad"
    style="width: 100%; height: 130px; border-radius: 10px;
    border: 1px solid var(--line); background: var(--sunken)"></canvas>
  <pre style="height: 8lh; margin: 0; overflow: hidden;
    font: 0.8rem / 1.5 var(--mono)"></pre>
`;

function fieldsOf(event: WidgetEvent): string {
  const modifiers = ['ctrl', 'shift', 'alt', 'meta'] as const;
  const held = event.buttonDuration()?.toFixed(0);
  return Object.entries({
    type: event.type + (event.simulated ? ', simulated' : ''),
    place: `${event.x.toFixed(0)}, ${event.y.toFixed(0)}`,
    buttons: event.buttons + (held ? `, for ${held} ms` : ''),
    wheel: `${event.wheelX}, ${event.wheelY}`,
    key: `${event.key} ${event.code}`,
    modifiers: modifiers.filter((name) => event[name]).join(' '),
    files: event.files.map((file) => file.name).join(', '),
    inspected: event.inspected ?? '',
  })
    .map(([name, value]) => name.padEnd(11) + value)
    .join('\n');
}

export function start(stage: HTMLElement, signal: AbortSignal): void {
  const pan = new SliderWidget({ label: 'Pan', ...logTo(stage) });
  const fields = find(stage, 'pre');
  const surface = new Surface(find(stage, 'canvas'), {
    debug: true,
    onEvent: (event) => fields.replaceChildren(fieldsOf(event)),
    onResize: ({ width }) => surface.add(pan, { x: 16, y: 16, width: width * 0.6, height: 46 }),
  });
  surface.handleEvent({ type: 'pointermove' });
  signal.addEventListener('abort', () => surface.dispose());
}
