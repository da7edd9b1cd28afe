import 'detent/slider';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Lowest rating" max="10" value="4"
    ticks commit="confirm" show-value="text"></dt-slider>
  <p class="muted"><output></output></p>
`;

const ratings = [2, 3, 4, 5, 5, 6, 6, 7, 7, 7, 8, 8, 9, 10];

export function start(stage: HTMLElement): void {
  const slider = find(stage, 'dt-slider');
  const filter = (): void => {
    const lowest = slider.valueAsNumber;
    const { length } = ratings.filter((each) => each >= lowest);
    find(stage, 'output').value = `${length} of 14 films match.`;
  };
  slider.addEventListener('change', filter);
  filter();
}
