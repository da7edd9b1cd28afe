import { signal } from '@preact/signals-core';
import 'detent/slider';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Lamp" hint="It also follows the daylight."
    commit="throttle" show-value="text"></dt-slider>
  <p class="muted"><output>Commands sent: 0</output></p>
`;

export function start(stage: HTMLElement, left: AbortSignal): void {
  const lamp = signal(60);
  const slider = find(stage, 'dt-slider');
  slider.bind(lamp);

  let sent = 0;
  slider.addEventListener('change', () => {
    find(stage, 'output').value = `Commands sent: ${++sent}`;
  });

  const daylight = setInterval(() => {
    lamp.value += lamp.value > 50 ? -12 : 17;
  }, 2000);
  left.addEventListener('abort', () => clearInterval(daylight));
}
