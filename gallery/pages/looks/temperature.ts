import 'detent/looks/prominent';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-slider look="prominent" label="Temperature" gradient
    min="-10" max="30" value="4" show-value="text"
    style="--dt-lower-color: #2aa9f0; --dt-upper-color: #ff6b3d;
      --dt-track-size: 44px">
    <option value="-10">−10</option>
    <option value="0">0</option>
    <option value="10">10</option>
    <option value="20">20</option>
    <option value="30">30</option>
  </dt-slider>
`;

export function start(stage: HTMLElement): void {
  const slider = find(stage, 'dt-slider');
  slider.format = { style: 'unit', unit: 'celsius' };
}
