import 'detent/slider';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Working hours" min="6" max="20" value="8 17"
    min-gap="1" drag-range ticks show-value="text"></dt-slider>
`;

export function start(stage: HTMLElement): void {
  const hours = find(stage, 'dt-slider');
  hours.format = (hour) => `${String(hour).padStart(2, '0')}:00`;
  hours.thumbLabels = ['Start of work', 'End of work'];
}
