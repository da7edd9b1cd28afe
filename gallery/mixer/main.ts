import 'detent/viewport';
import { effect } from '@preact/signals-core';
import { find } from '../html.js';
import { restoreTheme } from '../shell/theme.js';
import { BankView } from './desk/bank.js';
import { BANK_COLORS } from './desk/palette.js';
import { Panel } from './desk/panel.js';
import { Strip } from './desk/strip.js';
import { OFF } from './levels.js';
import { banks, channels, clearSolos, hasSolo, master, resetMix } from './mix.js';
import { Transport } from './sound/transport.js';

restoreTheme();

const play = find(document, 'button#play');
const unsolo = find(document, 'button#unsolo');
const position = find(document, 'span#position');
const message = find(document, 'p.message');

const views = [
  ...banks.map((bank, index) => new BankView(bank, BANK_COLORS[index] as string)),
  new Panel(find(document, 'canvas#master'), [new Strip('Master', master, master.readings)]),
];
const readings = [...channels.map(({ reading }) => reading), ...master.readings];
let transport: Transport | undefined;
let isMetering = false;

/** Moves the meters in every frame, until the song is paused and they have all fallen. */
function meter(source: Transport, before: number): void {
  isMetering = source.playing || readings.some(({ peak }) => peak > OFF);
  if (!isMetering) return;
  requestAnimationFrame((now) => {
    source.graph.measure(Math.max(0, now - before) / 1000);
    for (const view of views) view.refreshMeters();
    const text = source.position.join('.');
    if (position.textContent !== text) position.textContent = text;
    meter(source, now);
  });
}

function showPlaying(playing: boolean): void {
  play.classList.toggle('playing', playing);
  find(play, 'span').textContent = playing ? 'Pause' : 'Play';
}

async function playOrPause(): Promise<void> {
  message.textContent = '';
  try {
    transport ??= new Transport();
    const settled = transport.playing ? transport.pause() : transport.play();
    showPlaying(transport.playing);
    if (!isMetering) meter(transport, performance.now());
    await settled;
  } catch (error) {
    message.textContent = `This browser cannot play the sound: ${(error as Error).message}`;
    showPlaying(false);
    // The cause has just been shown.
    transport?.pause().catch(() => {});
  }
}

play.addEventListener('click', playOrPause);
unsolo.addEventListener('click', clearSolos);
find(document, 'button#reset').addEventListener('click', resetMix);
effect(() => {
  unsolo.ariaDisabled = String(!hasSolo.value);
});
