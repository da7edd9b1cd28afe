import 'detent/looks/compact';
import 'detent/looks/cupertino';
import 'detent/looks/fluent';
import 'detent/looks/material';
import 'detent/looks/prominent';
import { html } from '../../html.js';

export const markup: string = html`
  <div style="display: grid; gap: 28px 48px; align-items: start;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr))">
    <dt-slider label="Default" value="60" show-value="text">
    </dt-slider>
    <dt-slider look="fluent" label="Fluent" value="45"
      show-value="text"></dt-slider>
    <dt-slider look="cupertino" label="Cupertino" value="70"
      show-value="text"></dt-slider>
    <dt-slider look="material" label="Material" value="40"
      show-value="text"></dt-slider>
    <dt-slider look="compact" label="Compact" value="55"
      show-value="text" style="align-self: center"></dt-slider>
    <dt-slider look="prominent" label="Prominent" value="65"
      show-value="text" style="align-self: center"></dt-slider>
  </div>
`;
