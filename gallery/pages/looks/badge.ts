import 'detent/slider';
import { find, html } from '../../html.js';

export const markup: string = html`
  <div style="position: relative; margin: 40px 8px 0">
    <dt-slider aria-label="Mood" value="70"
      style="--dt-thumb-size: 24px"></dt-slider>
    <b aria-hidden="true" style="position: absolute; bottom: 100%;
      translate: -50% -6px; padding: 2px 10px; border-radius: 99px;
      background: var(--accent); color: var(--surface);
      font-size: 0.85em; transition: scale 0.15s"></b>
  </div>
`;

const moods = ['Awful', 'Poor', 'Fair', 'Good', 'Great'];

export function start(stage: HTMLElement): void {
  const badge = find(stage, 'b');
  find(stage, 'dt-slider').subscribe(({ fractions, dragging }) => {
    const [at = 0] = fractions;
    // The thumb's centre stops half a thumb short of each end.
    badge.style.left = `calc(12px + ${at} * (100% - 24px))`;
    badge.style.scale = dragging ? '1.15' : '1';
    badge.textContent = moods[Math.round(at * 4)] ?? '';
  });
}
