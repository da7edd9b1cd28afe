import 'detent/viewport';
import { html } from '../../html.js';

const text = `A detent is the small catch that holds a dial at
  each of its stops. You feel it as a click under the finger, and
  can count your way to a setting without looking. Cameras have
  them on the aperture ring, and mixing desks at the centre of
  each pan control, where left and right are equal. A good one is
  firm enough to find and light enough to pass.`;

const box = (mode: string): string => html`
  <div>
    <code>${mode}</code>
    <dt-viewport scrollbar="${mode}" role="region"
      aria-label="Text with the bar on ${mode}">${text}</dt-viewport>
  </div>
`;

export const markup: string = html`
  <div class="modes">
    ${['hover', 'auto', 'always', 'never'].map(box).join('')}
  </div>
  <style>
    .modes {
      display: grid;
      grid-template-columns: 1fr 1fr;
      gap: 16px;
    }
    .modes dt-viewport {
      height: 130px;
      margin-top: 4px;
      padding: 10px 12px;
      border-radius: 8px;
      border: 1px solid var(--line);
      font-size: 0.9em;
    }
  </style>
`;
