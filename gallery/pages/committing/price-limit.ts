import 'detent/slider';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Price limit" max="500" step="10" value="200"
    format='{ "style": "currency", "currency": "EUR",
      "maximumFractionDigits": 0 }' show-value="text"></dt-slider>
  <p class="muted"><output>34 hotels found.</output></p>
  <label class="row">
    <input type="checkbox" role="switch" /> Make the service fail
  </label>
`;

export function start(stage: HTMLElement): void {
  const slider = find(stage, 'dt-slider');
  const output = find(stage, 'output');

  slider.save = async (limit) => {
    output.value = 'Searching…';
    await new Promise((resolve) => setTimeout(resolve, 900));
    if (find(stage, 'input').checked) throw new Error('No answer');
    output.value = `${Math.round(Number(limit) * 0.17)} hotels found.`;
  };
  slider.subscribe(({ saving }) => {
    output.ariaBusy = String(saving);
  });
  slider.addEventListener('saveerror', (event) => {
    output.value = `The service failed. Back to €${event.detail.value}.`;
  });
}
