import '@awesome.me/webawesome/dist/components/switch/switch.js';
import { attachControl } from 'detent/control';
import { find, html } from '../../html.js';

export const markup: string = html`
  <wa-switch>Show my name</wa-switch>
`;

export function start(stage: HTMLElement): void {
  const toggle = find(stage, 'wa-switch');
  const control = attachControl(toggle, {
    name: 'signed',
    value: false,
    show: (checked) => (toggle.checked = checked),
  });
  toggle.addEventListener('change', () => control.update(toggle.checked));
}
