import 'detent/looks/compact';
import 'detent/looks/cupertino';
import 'detent/looks/fluent';
import 'detent/looks/material';
import 'detent/looks/prominent';
import { html } from '../../html.js';

const looks = 'Default Compact Prominent Material Fluent Cupertino';

const tile = (name: string): string => html`
  <div style="display: grid; align-items: center; height: 120px;
    padding: 0 24px; border: 1px solid var(--line); border-radius: 10px">
    <dt-slider look="${name.toLowerCase()}" label="${name}" value="60"
      show-value="text"></dt-slider>
  </div>`;

export const markup: string = html`
  <div style="display: grid; gap: 14px; grid-template-columns:
    repeat(auto-fit, minmax(min(280px, 100%), 1fr))">
    ${looks.split(' ').map(tile).join('')}
  </div>
`;
