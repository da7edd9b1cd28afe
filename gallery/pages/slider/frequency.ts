import 'detent/slider';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Frequency" scale="log" min="20" max="20000"
    step="any" value="440" show-value="text">
    <option value="100">100</option>
    <option value="1000">1k</option>
    <option value="10000">10k</option>
  </dt-slider>
`;

export function start(stage: HTMLElement): void {
  find(stage, 'dt-slider').format = (hertz) => {
    if (hertz < 1000) return `${Math.round(hertz)} Hz`;
    return `${(hertz / 1000).toFixed(1)} kHz`;
  };
}
