import { signal } from '@preact/signals-core';
import { mapBinding } from 'detent/core';
import 'detent/slider';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Guests" min="1" max="9" step="any"
    commit="live" format='{ "maximumFractionDigits": 0 }'>
  </dt-slider>
  <p class="muted"><output></output></p>
`;

export function start(stage: HTMLElement): void {
  const guests = signal(3);
  const whole = mapBinding(guests, { get: Number, set: Math.round });
  const slider = find(stage, 'dt-slider');
  slider.bind(whole);
  // A key must move far enough not to be rounded back.
  slider.addEventListener('editstart', ({ detail }) => {
    slider.step = detail.source === 'pointer' ? 'any' : 1;
  });
  guests.subscribe((count) => {
    find(stage, 'output').value = `A table for ${count}.`;
  });
}
