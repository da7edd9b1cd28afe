import { effect, signal } from '@preact/signals-core';
import 'detent/entry';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-entry label="Line" commit="debounce"></dt-entry>
  <p style="min-height: 2lh; font-family: var(--mono);
    overflow-wrap: anywhere"></p>
`;

export function start(stage: HTMLElement, left: AbortSignal): void {
  const line = signal('Every movement is shown at once.');
  find(stage, 'dt-entry').bind(line);

  const paper = find(stage, 'p');
  const stop = effect(() => {
    const letters = [...line.value];
    paper.textContent = '';
    const timer = setInterval(() => {
      paper.append(letters.shift() ?? '');
      if (!letters.length) clearInterval(timer);
    }, 60);
    return () => clearInterval(timer);
  });
  left.addEventListener('abort', stop);
}
