import 'detent/looks/prominent';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-slider look="prominent" label="Lead" origin="center"
    min="-50" max="50" value="-20" show-value="text"
    style="--dt-lower-color: #e5383b; --dt-upper-color: #2f6fed;
      --dt-track-size: 44px">
    <option value="-50">Red</option>
    <option value="0">Level</option>
    <option value="50">Blue</option>
  </dt-slider>
`;

export function start(stage: HTMLElement): void {
  find(stage, 'dt-slider').format = (lead) => {
    if (lead === 0) return 'Level';
    return `${lead < 0 ? 'Red' : 'Blue'} by ${Math.abs(lead)}`;
  };
}
