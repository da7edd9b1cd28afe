import 'detent';
import { find, html } from '../../html.js';
import { type Patch, play } from './voice.js';

export const markup: string = html`
  <dt-group aria-label="Synthesizer" class="row" style="gap: 28px 40px; align-items: start;
    --dt-accent: light-dark(#c2410c, #ff9f5a)">
    <div class="row" style="flex: 3 1 16em; gap: 20px 4%; justify-content: space-around">
      <dt-dial name="wave" label="Wave" max="3" value="2" ticks></dt-dial>
      <dt-dial name="detune" label="Detune" min="-50" max="50" value="8" origin="center" double-click="reset"></dt-dial>
      <dt-dial name="decay" label="Decay" scale="log" min="20" max="2000" value="320"
        format='{ "style": "unit", "unit": "millisecond" }'></dt-dial>
      <dt-dial name="tempo" label="Tempo" min="60" max="240" value="132"></dt-dial>
      <dt-dial name="echo" label="Echo" max="1" step="0.01" value="0.35" format='{ "style": "percent" }'></dt-dial>
      <dt-dial name="level" label="Level" min="-40" max="0" value="-12" wheel></dt-dial>
      <div class="row" style="width: 100%; gap: 6px; justify-content: center">
        <button name="play" style="width: 4.4em">Play</button>
        <button name="undo">Undo</button>
        <button name="redo">Redo</button>
        <button name="reset">Reset</button>
      </div>
    </div>
    <dt-pad name="filter" label="Filter" thumb-labels='["Cutoff", "Resonance"]' show-value="text"
      scale="log linear" min="100 0" max="10000 20" step="10 0.5" value="1400 8"
      style="flex: 1 1 12em; height: 14em"></dt-pad>
  </dt-group>
`;

export function start(stage: HTMLElement, signal: AbortSignal): void {
  const group = find(stage, 'dt-group');
  const decibels = (value: number): string => `${value} dB`;
  find(stage, 'dt-pad').format = [(hertz) => `${hertz} Hz`, decibels];
  find(stage, 'dt-dial[name=wave]').format = (index) => `${['Sine', 'Triangle', 'Saw', 'Square'][index]}`;
  find(stage, 'dt-dial[name=level]').format = decibels;

  for (const name of ['undo', 'redo', 'reset'] as const) {
    find(stage, `button[name=${name}]`).onclick = () => group[name]();
  }
  group.subscribe(({ canUndo, canRedo }) => {
    find(stage, 'button[name=undo]').ariaDisabled = `${!canUndo}`;
    find(stage, 'button[name=redo]').ariaDisabled = `${!canRedo}`;
  });

  const button = find(stage, 'button[name=play]');
  let stop: (() => void) | undefined;
  button.onclick = () => {
    stop = stop ? void stop() : play(() => group.values as Patch);
    button.textContent = stop ? 'Stop' : 'Play';
  };
  signal.addEventListener('abort', () => stop?.());
}
