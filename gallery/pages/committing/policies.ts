import 'detent/slider';
import { html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Live" commit="live" hint="Written: 50"></dt-slider>
  <dt-slider label="Release" hint="Written: 50"></dt-slider>
  <dt-slider label="Debounce" commit="debounce" commit-delay="600"
    hint="Written: 50"></dt-slider>
  <dt-slider label="Throttle" commit="throttle" commit-delay="600"
    hint="Written: 50"></dt-slider>
  <dt-slider label="Confirm" commit="confirm" hint="Written: 50">
  </dt-slider>
`;

export function start(stage: HTMLElement): void {
  for (const slider of stage.querySelectorAll('dt-slider')) {
    slider.showValue = 'text';
    slider.addEventListener('change', (event) => {
      slider.hint = `Written: ${event.detail.value}`;
    });
  }
}
