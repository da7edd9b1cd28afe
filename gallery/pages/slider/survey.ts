import 'detent/slider';
import { find, html } from '../../html.js';

export const markup: string = html`
  <form style="display: grid; gap: 16px">
    <dt-slider label="Would you recommend us?" name="score"
      max="10" value="" required ticks show-value="text">
      <option value="0">Never</option>
      <option value="10">Certainly</option>
    </dt-slider>
    <div class="row"><button>Send</button><output></output></div>
  </form>
`;

export function start(stage: HTMLElement): void {
  const form = find(stage, 'form');
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const score = new FormData(form).get('score');
    find(form, 'output').value = `You answered ${score}.`;
  });
}
