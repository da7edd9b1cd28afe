import 'detent/slider';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Quality" max="2" value="1" ticks></dt-slider>
`;

export function start(stage: HTMLElement): void {
  find(stage, 'dt-slider').tickLabels = ['Low', 'Medium', 'High'];
}
