import 'detent/slider';
import { find, html } from '../../html.js';

const ratings = [2, 3, 4, 5, 5, 6, 6, 7, 7, 7, 8, 8, 9, 10];
const bar = (rating: number): string => html`
  <i style="flex: 1; border-top: ${rating * 12}px solid;
    border-radius: 4px; transition: opacity 0.2s"></i>`;

export const markup: string = html`
  <div style="display: flex; align-items: end; gap: 6px;
    color: var(--accent)">${ratings.map(bar).join('')}</div>
  <p class="muted"><output></output></p>
  <dt-slider label="Lowest rating" max="10" value="4"
    ticks commit="confirm" show-value="text"></dt-slider>
`;

export function start(stage: HTMLElement): void {
  const slider = find(stage, 'dt-slider');
  const filter = (): void => {
    const matches = ratings.map((each) => each >= slider.valueAsNumber);
    stage.querySelectorAll('i').forEach(({ style }, index) => {
      style.opacity = matches[index] ? '1' : '0.15';
    });
    const { length } = matches.filter(Boolean);
    find(stage, 'output').value = `${length} of 14 films match.`;
  };
  slider.addEventListener('change', filter);
  filter();
}
