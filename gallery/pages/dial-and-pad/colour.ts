import 'detent';
import { find, html } from '../../html.js';

export const markup: string = html`
  <dt-group class="row" aria-label="Colour" style="gap: 16px">
    <dt-pad id="shade" name="shade" aria-label="Shade"
      value="75 90" thumb-labels='["Saturation", "Brightness"]'
      style="flex: 1 1 11em; --dt-thumb-color: var(--colour);
        --dt-thumb-border-color: #fff">
      <div slot="backdrop" style="background:
        linear-gradient(transparent, #000),
        linear-gradient(90deg, #fff, hsl(var(--hue) 100% 50%))">
      </div>
    </dt-pad>
    <div style="display: grid; gap: 12px; justify-items: center">
      <dt-dial id="hue" name="hue" aria-label="Hue" max="360"
        wrap drag="circular" value="205" show-value="none"
        style="width: 8em; --dt-track-size: 12px;
          --dt-fill: transparent;
          --dt-thumb-color: hsl(var(--hue) 100% 50%);
          --dt-track-color: conic-gradient(
            red, yellow, lime, cyan, blue, magenta, red)">
      </dt-dial>
      <output style="padding-left: 10px; font-family: var(--mono);
        border-left: 1.5em solid var(--colour)"></output>
    </div>
    <div style="display: flex; gap: 10px; width: 100%">
      <dt-entry for="hue" label="Hue"></dt-entry>
      <dt-entry for="shade" label="Saturation"></dt-entry>
      <dt-entry for="shade" thumb="1" label="Brightness">
      </dt-entry>
    </div>
  </dt-group>
  <style>#colour dt-entry { flex: 1; min-width: 0 }</style>
`;

function toHex(hue: number, saturation = 0, value = 0): string {
  const channels = [5, 3, 1].map((offset) => {
    const sector = (offset + hue / 60) % 6;
    const dip = Math.max(0, Math.min(sector, 4 - sector, 1));
    const level = 2.55 * value * (1 - (dip * saturation) / 100);
    return Math.round(level).toString(16).padStart(2, '0');
  });
  return `#${channels.join('')}`;
}

export function start(stage: HTMLElement): void {
  find(stage, 'dt-group').subscribe(({ values }) => {
    const { hue, shade } = values as { hue: number; shade: number[] };
    const colour = toHex(hue, ...shade);
    stage.style.setProperty('--hue', String(hue));
    stage.style.setProperty('--colour', colour);
    find(stage, 'output').value = colour;
  });
}
