import 'detent/entry';
import 'detent/slider';
import { html } from '../../html.js';

export const markup: string = html`
  <div style="display: flex; align-items: end; gap: 12px">
    <dt-slider id="opacity" label="Opacity" max="1" step="0.01"
      value="0.8" format='{ "style": "percent" }'
      style="flex: 1"></dt-slider>
    <dt-entry for="opacity" clamp></dt-entry>
  </div>
  <div style="display: flex; align-items: end; gap: 12px">
    <dt-entry for="years" label="From"></dt-entry>
    <dt-slider id="years" aria-label="Years" min="1900" max="2030"
      value="1960 1995" style="flex: 1"></dt-slider>
    <dt-entry for="years" thumb="1" label="To"></dt-entry>
  </div>
`;
