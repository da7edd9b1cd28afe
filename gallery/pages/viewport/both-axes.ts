import 'detent/viewport';
import { find, html } from '../../html.js';

const numbers = Array.from({ length: 24 }, (_, at) => at + 1);
const row = (a: number): string => {
  const tag = (b: number): string => (a > 1 && b > 1 ? 'td' : 'th');
  const cells = numbers.map((b) => `<${tag(b)}>${a * b}</${tag(b)}>`);
  return `<tr>${cells.join('')}</tr>`;
};

export const markup: string = html`
  <dt-viewport class="times" axis="both" smooth
    role="region" aria-label="Multiplication table">
    <table>${numbers.map(row).join('')}</table>
  </dt-viewport>
  <div class="row">
    <button name="right">Right</button>
    <button name="down">Down</button>
    <button name="home">Back to 1</button>
  </div>
  <style>
    .times {
      --dt-elevation: 4;
      --dt-scrollbar-color: var(--accent);
      height: 240px;
      border: 1px solid var(--line);
      border-radius: 8px;
      table { border-spacing: 0; text-align: center }
      th, td { min-width: 48px; height: 36px; padding: 0 }
      th { position: sticky; background: var(--sunken) }
      th:first-child { left: 0 }
      tr:first-child th { top: 0; z-index: 1 }
      tr:first-child th:first-child { z-index: 2 }
    }
  </style>
`;

export function start(stage: HTMLElement): void {
  const viewport = find(stage, 'dt-viewport');
  const calls = {
    right: () => viewport.scrollBy({ left: 96 }),
    down: () => viewport.scrollBy({ top: 72 }),
    home: () => viewport.scrollTo(0, 0),
  };
  for (const [name, call] of Object.entries(calls)) {
    find(stage, `button[name=${name}]`).onclick = call;
  }
}
