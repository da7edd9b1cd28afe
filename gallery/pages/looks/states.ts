import 'detent/looks/compact';
import 'detent/looks/cupertino';
import 'detent/looks/fluent';
import 'detent/looks/material';
import 'detent/looks/prominent';
import { find, html } from '../../html.js';

const looks = 'default compact prominent material fluent cupertino';
const states = {
  Plain: 'value="40"',
  Range: 'value="30 70"',
  Ticks: 'value="60" step="10" ticks',
  Centre: 'value="75" origin="center"',
  Inverted: 'value="30" inverted',
  'Right to left': 'value="30" dir="rtl"',
  Unanswered: 'value=""',
  'Read-only': 'value="50" readonly',
  Disabled: 'value="50" disabled',
  Pending: 'value="20" commit="confirm" actions="overlay"',
  Saving: 'value="20" class="slow"',
  Failed: 'value="20" class="broken"',
};

const choice = (look: string): string => html`
  <label><input type="radio" name="look" value="${look}"
    ${look === 'material' ? 'checked' : ''}> ${look}</label>`;
const slider = ([label, attributes]: string[]): string => html`
  <dt-slider look="material" label="${label}" show-value="text"
    ${attributes}></dt-slider>`;

export const markup: string = html`
  <div class="row segments" role="radiogroup" aria-label="Look">
    ${looks.split(' ').map(choice).join('')}
  </div>
  <div class="row" style="gap: 28px 40px">
    <div style="flex: 1 1 240px; display: grid; gap: 20px 40px;
      grid-auto-rows: 72px; align-items: center;
      grid-template-columns: repeat(auto-fit, minmax(190px, 1fr))">
      ${Object.entries(states).map(slider).join('')}
    </div>
    <dt-slider look="material" label="Vertical" value="70"
      orientation="vertical" show-value="tooltip"
      style="height: 18em; margin-inline: auto">
      <option value="0">Low</option>
      <option value="50">Mid</option>
      <option value="100">High</option>
    </dt-slider>
  </div>
`;

export function start(stage: HTMLElement): void {
  find(stage, 'div[role]').addEventListener('change', () => {
    const look = find(stage, 'input:checked').value;
    for (const each of stage.querySelectorAll('dt-slider')) {
      each.look = look;
    }
  });
  find(stage, 'dt-slider.slow').save = () => new Promise((resolve) => setTimeout(resolve, 2500));
  find(stage, 'dt-slider.broken').save = () => Promise.reject(new Error('The service is down'));
}
