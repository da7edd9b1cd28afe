import 'detent/looks/compact';
import 'detent/looks/prominent';
import { html } from '../../html.js';

export const markup: string = html`
  <dt-slider look="compact" ends="inside" label="Brightness"
    value="70" show-value="text">
    <span slot="start" aria-hidden="true">☀</span>
  </dt-slider>
  <dt-slider look="prominent" ends="inside" aria-label="Tempo"
    min="40" max="200" value="96" style="--dt-track-size: 40px">
    <span slot="start">Largo</span>
    <span slot="end">Presto</span>
  </dt-slider>
`;
