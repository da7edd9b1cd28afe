import 'detent/entry';
import { html } from '../../html.js';

export const markup: string = html`
  <div style="display: grid; grid-template-columns: 1fr 1fr;
    gap: 16px">
    <dt-entry type="number" lang="en" label="English"
      format='{ "style": "currency", "currency": "USD" }'>
    </dt-entry>
    <dt-entry type="number" lang="de" label="Deutsch"
      format='{ "style": "currency", "currency": "EUR" }'>
    </dt-entry>
    <dt-entry type="number" lang="fr" label="Français"
      format='{ "style": "unit", "unit": "kilometer" }'>
    </dt-entry>
    <dt-entry type="number" lang="ar-EG" label="العربية"
      dir="rtl" format="{}"></dt-entry>
  </div>
`;

export function start(stage: HTMLElement): void {
  const entries = stage.querySelectorAll('dt-entry');
  for (const entry of entries) {
    entry.value = 12345.5;
    entry.addEventListener('change', ({ detail }) => {
      for (const each of entries) each.value = detail.value;
    });
  }
}
