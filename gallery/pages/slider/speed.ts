import 'detent/slider';
import { html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Speed" max="130" step="5" value="50"
    ticks show-value="tooltip"
    format='{ "style": "unit", "unit": "kilometer-per-hour" }'>
  </dt-slider>
`;
