import 'detent/entry';
import { Bitmap, IconSet, placeholderIcon } from 'detent/image';
import { find, html } from '../../html.js';
import { onSchemeChange, show } from './screen.js';

export const markup: string = html`
  <canvas role="img" aria-label="Dark and light icons"></canvas>
  <dt-entry label="Icon name" value="heart" commit="debounce"
    hint="Try search, heart, bolt, or one that is missing.">
  </dt-entry>
`;

const SHAPES = {
  search: 'M15 15l5 5M10.5 4a6.5 6.5 0 1 0 .01 0',
  heart: 'M12 20l-7-7a4.6 4.6 0 0 1 7-6a4.6 4.6 0 0 1 7 6z',
  bolt: 'M13 3L5 13.5h6L11 21l8-10.5h-6z',
};

const icons = new IconSet();
for (const density of [1, 2]) {
  const width = 24 * density;
  const sheet = new Bitmap(width * 3, width, density);
  const entries = Object.entries(SHAPES).map(([name, path], at) => {
    sheet.view(at * width, 0, width).paint((context) => {
      context.scale(density, density);
      Object.assign(context, { lineWidth: 2, lineJoin: 'round' });
      context.stroke(new Path2D(path));
    });
    return { name, x: at * width, y: 0, width, style: 'dark' as const };
  });
  icons.addPack(sheet, entries);
}

export async function start(stage: HTMLElement, signal: AbortSignal): Promise<void> {
  const entry = find(stage, 'dt-entry');
  const ratio = devicePixelRatio;
  const strip = new Bitmap(320 * ratio, 64 * ratio, ratio);
  strip
    .clear('#eef0f4')
    .view(160 * ratio, 0)
    .clear('#262a35');
  for (const [side, style] of (['dark', 'light'] as const).entries()) {
    for (const [at, name] of Object.keys(SHAPES).entries()) {
      const x = (24 + side * 160 + at * 44) * ratio;
      const icon = await icons.get(name, { style });
      icon?.draw(strip, { x, y: 20 * ratio, scale: ratio });
    }
  }
  show(strip, find(stage, 'canvas'));

  async function pick(): Promise<void> {
    const icon = await icons.get(String(entry.value));
    entry.icon = icon ?? placeholderIcon();
  }
  entry.addEventListener('change', pick);
  onSchemeChange(pick, signal);
  await pick();
}
