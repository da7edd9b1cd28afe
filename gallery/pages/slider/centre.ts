import 'detent/slider';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Balance" min="-50" max="50" value="0"
    origin="center" snap="magnetic" double-click="reset"
    show-value="text" format='{ "signDisplay": "exceptZero" }'>
    <option value="-50">Left</option>
    <option value="0">Centre</option>
    <option value="50">Right</option>
  </dt-slider>
`;

export function start(stage: HTMLElement): void {
  // The attribute stays the default, to which a double click returns.
  find(stage, 'dt-slider').value = 20;
}
