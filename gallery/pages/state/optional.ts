import { computed, signal } from '@preact/signals-core';
import { withDefault } from 'detent/core';
import 'detent/slider';
import { find, html } from '../../html.js';

export const markup: string = html`
  <label class="row">
    <input type="checkbox" role="switch" /> Sleep timer
  </label>
  <dt-slider label="Minutes" min="5" max="105" step="5"
    show-value="text"></dt-slider>
  <p class="muted"><output></output></p>
`;

export function start(stage: HTMLElement): void {
  const minutes = signal<number | null>(null);
  const off = computed(() => minutes.value === null);
  const slider = find(stage, 'dt-slider');
  slider.bind(withDefault(minutes, 30));
  slider.bind(off, 'disabled');

  const toggle = find(stage, 'input');
  toggle.onchange = () => {
    minutes.value = toggle.checked ? slider.valueAsNumber : null;
  };
  minutes.subscribe((value) => {
    find(stage, 'output').value = `The model holds ${value}.`;
  });
}
