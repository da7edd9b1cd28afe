import 'detent/viewport';
import { find, html } from '../../html.js';

const steps = `Import Straighten Crop Exposure Contrast Highlights
  Shadows Warmth Tint Saturation Denoise Sharpen Vignette Grain
  Resize Export`.split(/\s+/);

// The attribute is all that the viewport needs.
const item = (step: string): string => html`
  <li>
    <button data-dt-draggable aria-label="Move ${step}">↕</button>
    ${step}
  </li>
`;

export const markup: string = html`
  <dt-viewport class="steps">
    <ol>${steps.map(item).join('')}</ol>
  </dt-viewport>
  <style>
    .steps {
      height: 280px;
      border: 1px solid var(--line);
      border-radius: 8px;
      overflow-anchor: none;
      user-select: none;
      ol { margin: 0; padding: 6px; list-style: none }
      li { padding: 4px; border-radius: 8px }
      button { margin-right: 8px; cursor: grab; touch-action: none }
      .held { background: var(--sunken); color: var(--accent) }
    }
  </style>
`;

export function start(stage: HTMLElement): void {
  const viewport = find(stage, 'dt-viewport');
  const list = find(stage, 'ol');
  let held: Element | undefined;
  let pointerY = 0;

  // Its neighbours move, so that the row keeps the focus.
  function move(row: Element, by: number): void {
    const rows = [...list.children];
    const at = rows.indexOf(row);
    if (by > 0) row.before(...rows.slice(at + 1, at + 1 + by));
    else row.after(...rows.slice(Math.max(0, at + by), at));
  }

  function follow(): void {
    if (!held) return;
    const { top, bottom } = viewport.getBoundingClientRect();
    const y = Math.max(top, Math.min(bottom, pointerY));
    const row = held.getBoundingClientRect();
    move(held, Math.floor((y - row.top) / row.height));
  }

  for (const row of list.children) {
    const handle = find(row, 'button');
    handle.onpointerdown = (event) => {
      handle.setPointerCapture(event.pointerId);
      row.classList.add('held');
      held = row;
      pointerY = event.y;
    };
    handle.onpointermove = (event) => {
      pointerY = event.y;
      follow();
    };
    handle.onlostpointercapture = () => {
      row.classList.remove('held');
      held = undefined;
    };
    handle.onkeydown = (event) => {
      const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!by) return;
      event.preventDefault();
      move(row, by);
      row.scrollIntoView({ block: 'nearest' });
    };
  }
  viewport.addEventListener('scrolled', follow);
}
