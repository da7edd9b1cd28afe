import 'detent/entry';
import 'detent/group';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-group commit="debounce" commit-delay="800"
    aria-label="Address">
    <dt-entry label="Street" name="street"></dt-entry>
    <div style="display: flex; gap: 12px; margin-top: 12px">
      <dt-entry label="Postcode" name="postcode" text-width="8"
        style="flex: none"></dt-entry>
      <dt-entry label="Town" name="town" style="flex: 1"></dt-entry>
    </div>
  </dt-group>
  <p class="muted"><output>Nothing is written yet.</output></p>
`;

export function start(stage: HTMLElement): void {
  let writes = 0;
  find(stage, 'dt-group').addEventListener('commit', (event) => {
    const lines = Object.values(event.detail.values);
    const address = lines.filter(Boolean).join(', ');
    find(stage, 'output').value = `Write ${++writes}: ${address}`;
  });
}
