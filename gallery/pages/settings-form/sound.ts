import 'detent/slider';
import { find, html } from '../../html.js';

const speaker = (slot: string, waves: string): string => html`
  <svg slot="${slot}" class="muted" width="22" height="22"
    viewBox="0 0 24 24" fill="none" stroke="currentColor"
    stroke-width="1.7" stroke-linecap="round" aria-hidden="true">
    <path d="M3 10h3l5-4v12l-5-4H3z" fill="currentColor"
      stroke-linejoin="round" />
    <path d="${waves}" />
  </svg>`;

export const markup: string = html`
  <form style="display: grid; gap: 24px">
    <dt-slider label="Volume" name="volume" max="1" step="0.01"
      value="0.7" format='{ "style": "percent" }' show-value="text">
      ${speaker('start', 'M14.5 10a3 3 0 0 1 0 4')}
      ${speaker('end', 'M14.5 9a4 4 0 0 1 0 6M18 6a9 9 0 0 1 0 12')}
    </dt-slider>
    <dt-slider label="Bass" name="bass" min="-10" max="10" value="0"
      origin="center" ticks show-value="text"
      style="--dt-accent: light-dark(#c2410c, #fb923c)"></dt-slider>
    <dt-slider label="Playback speed" name="speed" min="0.5" max="3"
      step="0.25" value="1" ticks show-value="text"
      style="--dt-accent: light-dark(#047857, #34d399)"></dt-slider>
    <div class="row">
      <button>Submit</button>
      <button type="reset">Reset to defaults</button>
    </div>
    <code class="muted"><output>Nothing submitted yet.</output></code>
  </form>
`;

export function start(stage: HTMLElement): void {
  const bass = find(stage, 'dt-slider[name=bass]');
  bass.format = (gain) => `${gain > 0 ? '+' : ''}${gain} dB`;
  find(stage, 'dt-slider[name=speed]').format = (rate) => `${rate}×`;

  const form = find(stage, 'form');
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const fields = [...new FormData(form)].map((each) => each.join('='));
    find(form, 'output').value = fields.join('&');
  });
}
