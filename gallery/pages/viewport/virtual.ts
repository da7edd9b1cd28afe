import 'detent/viewport';
import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-viewport class="rows" scrollbar="always"
    role="region" aria-label="Rows"><div></div></dt-viewport>
  <div class="row"><button>Go to row 50,000</button></div>
  <style>
    .rows {
      height: 260px;
      border: 1px solid var(--line);
      border-radius: 8px;
      p { position: absolute; padding: 0 16px; line-height: 32px }
    }
  </style>
`;

export function start(stage: HTMLElement, signal: AbortSignal): void {
  const viewport = find(stage, 'dt-viewport');
  const list = find(viewport, 'div');
  const rows = new Virtualizer({
    count: 100_000,
    estimateSize: () => 32,
    overscan: 8,
    getScrollElement: () => viewport,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: draw,
  });

  function draw(): void {
    const lines = rows.getVirtualItems().map(({ index, start }) => {
      const line = document.createElement('p');
      line.textContent = `Row ${(index + 1).toLocaleString('en')}`;
      line.style.top = `${start}px`;
      return line;
    });
    list.style.height = `${rows.getTotalSize()}px`;
    list.replaceChildren(...lines);
  }

  signal.addEventListener('abort', rows._didMount());
  rows._willUpdate();
  draw();
  find(stage, 'button').onclick = () => {
    rows.scrollToIndex(49_999, { align: 'start' });
  };
}
