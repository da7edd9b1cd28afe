import { signal } from '@preact/signals-core';
import 'detent';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Volume" commit="live"></dt-slider>
  <dt-entry label="Exact volume" type="number"
    min="0" max="100" step="1"></dt-entry>
  <div><button>Mute</button></div>
`;

export function start(stage: HTMLElement): void {
  const volume = signal(40);
  find(stage, 'dt-slider').bind(volume);
  find(stage, 'dt-entry').bind(volume);
  find(stage, 'button').onclick = () => {
    volume.value = 0;
  };
}
