import 'detent/slider';
import { find, html } from '../../html.js';
import { chapters, compose, DURATION, peaksOf, toWave } from './tune.js';

const samples = compose();
const bar = (peak: number, index: number): string => `M${index + 0.5} ${-peak}V${peak}`;
const path = `<path stroke='black' stroke-width='.6' d='${peaksOf(samples, 120).map(bar).join('')}'/>`;
const wave = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 -1 120 2' preserveAspectRatio='none'>${path}</svg>`;

export const markup: string = html`
  <style>
    .seek { flex: 1 1 14em; --dt-track-size: 6px; --dt-track-color: transparent }
    .seek::part(buffer) { background: color-mix(in srgb, currentColor 6%, transparent) }
    .seek [slot=backdrop] {
      height: 56px; margin-top: 8px; mask: url("data:image/svg+xml,${wave}") 0 / 100% 100%; forced-color-adjust: none;
      background: linear-gradient(var(--dt-fill-direction),
        var(--accent) calc(var(--dt-fill-to) * 100%), color-mix(in srgb, var(--muted) 40%, transparent) 0);
    }
    .seek [slot=preview] {
      padding: 4px 10px; border-radius: 8px; font-size: 0.85em; font-variant-numeric: tabular-nums;
      background: var(--text); color: var(--surface);
    }
  </style>
  <audio></audio>
  <div class="row" style="align-items: end; gap: 20px">
    <button style="width: 5.5em">Play</button>
    <dt-slider class="seek" label="A day in town" max="${DURATION}" step="0.1" key-step="5" value="0" show-value="text">
      <div slot="backdrop"></div>
      <div slot="preview"></div>
    </dt-slider>
  </div>
`;

const clock = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;

export function start(stage: HTMLElement, signal: AbortSignal): void {
  const [audio, slider, button] = [find(stage, 'audio'), find(stage, 'dt-slider'), find(stage, 'button')];
  slider.format = clock;

  // A write never takes the thumb from the user, so playing needs no "is seeking" flag.
  audio.ontimeupdate = () => (slider.value = audio.currentTime);
  slider.addEventListener('change', () => (audio.currentTime = slider.valueAsNumber));

  const drawZones = (): void => {
    const { buffered } = audio;
    const loaded = Array.from({ length: buffered.length }, (_, index) => {
      return { from: buffered.start(index), to: buffered.end(index), part: 'buffer' };
    });
    slider.zones = [...loaded, ...chapters];
  };
  audio.onprogress = audio.oncanplay = drawZones;
  drawZones();

  slider.subscribe(({ pointerValue }) => {
    if (pointerValue === null) return;
    const chapter = chapters.filter(({ from }) => from <= pointerValue).at(-1);
    find(stage, 'div[slot=preview]').textContent = `${clock(pointerValue)} · ${chapter?.label}`;
  });

  button.onclick = () => (audio.paused ? audio.play().catch(() => {}) : audio.pause());
  audio.onplay = audio.onpause = () => (button.textContent = audio.paused ? 'Play' : 'Pause');
  audio.src = URL.createObjectURL(toWave(samples));
  signal.addEventListener('abort', () => URL.revokeObjectURL(audio.src));
}
