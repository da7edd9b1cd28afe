import 'detent/slider';
import { html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Level" orientation="vertical" wheel
    min="-60" max="12" step="0.5" value="-6"
    show-value="text" style="height: 17em">
    <option value="12">+12</option>
    <option value="0">0 dB</option>
    <option value="-20">−20</option>
    <option value="-40">−40</option>
    <option value="-60">−60</option>
  </dt-slider>
`;
