import 'detent/viewport';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-viewport class="riddle" scrollbar="always"
    role="region" aria-label="A riddle and its answer">
    <p>What has many stops, and goes nowhere?</p>
    <p>The answer is further down.</p>
    <p><b>A dial.</b></p>
  </dt-viewport>
  <label><input type="checkbox" checked> No spoilers</label>
  <style>
    .riddle {
      height: 160px;
      border: 1px solid var(--line);
      border-radius: 8px;
      p { height: 130px; padding: 0 20px; align-content: center }
    }
  </style>
`;

const LIMIT = 100;

export function start(stage: HTMLElement): void {
  const viewport = find(stage, 'dt-viewport');
  const lock = find(stage, 'input');
  viewport.addEventListener('beforescroll', (event) => {
    const { top, lastTop } = event.detail;
    if (!lock.checked || top <= LIMIT) return;
    if (lastTop === LIMIT) event.preventDefault();
    else event.detail.top = LIMIT;
  });
  lock.addEventListener('change', () => {
    if (lock.checked) viewport.scrollTo({ top: 0 });
  });
}
