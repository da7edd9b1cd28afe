import 'detent/entry';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-entry aria-label="Search the moons" commit="debounce"
    placeholder="Search the moons" inputmode="search">
    <svg slot="icon" width="18" height="18" viewBox="0 0 18 18"
      fill="none" stroke="currentColor" stroke-width="1.8"
      stroke-linecap="round" aria-hidden="true">
      <circle cx="8" cy="8" r="5.5" /><path d="m12 12 4 4" />
    </svg>
  </dt-entry>
  <p class="muted" style="min-height: 2lh"><output></output></p>
`;

const moons = `Callisto Charon Deimos Enceladus Europa Ganymede
  Io Mimas Phobos Titan Triton`.split(/\s+/);

export function start(stage: HTMLElement): void {
  const entry = find(stage, 'dt-entry');
  const search = (): void => {
    const query = String(entry.value).trim().toLowerCase();
    const found = moons.filter((moon) => {
      return moon.toLowerCase().includes(query);
    });
    find(stage, 'output').value = found.join(', ') || 'No moon.';
  };
  const clearOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing) return;
    // This takes the place of the entry's own Escape.
    event.preventDefault();
    entry.clear();
    entry.apply();
  };
  entry.addEventListener('change', search);
  entry.addEventListener('keydown', clearOnEscape, true);
  search();
}
