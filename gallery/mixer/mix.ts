import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { Reading } from './levels.js';
import type { Part } from './sound/player.js';
import { SECTIONS } from './sound/score.js';

// The whole state of the desk. The controls are bound to these signals, and the audio nodes follow them.

export interface Channel {
  readonly name: string;
  readonly part: Part;
  /** In decibels. */
  readonly level: Signal<number>;
  /** From −100, the left, to 100. */
  readonly pan: Signal<number>;
  readonly muted: Signal<boolean>;
  readonly soloed: Signal<boolean>;
  /** False if it is muted, or if others are soloed. Solo wins over mute. */
  readonly heard: ReadonlySignal<boolean>;
  readonly reading: Reading;
}

export interface Bank {
  readonly name: string;
  readonly reverb: number;
  readonly channels: readonly Channel[];
}

const resets: (() => void)[] = [];

function setting<T>(initial: T): Signal<T> {
  const state = signal(initial);
  resets.push(() => {
    state.value = initial;
  });
  return state;
}

export const hasSolo: ReadonlySignal<boolean> = computed(() => channels.some(({ soloed }) => soloed.value));

export const banks: readonly Bank[] = SECTIONS.map(({ name, reverb, lines }) => ({
  name,
  reverb,
  channels: lines.map(([name, voice, octave, level, pan, bars]): Channel => {
    const [muted, soloed] = [setting(false), setting(false)];
    return {
      name,
      part: { voice, octave, bars },
      level: setting(level),
      pan: setting(pan),
      muted,
      soloed,
      heard: computed(() => (hasSolo.value ? soloed.value : !muted.value)),
      reading: new Reading(),
    };
  }),
}));

export const channels: readonly Channel[] = banks.flatMap((bank) => bank.channels);

export const master = {
  level: setting(0),
  pan: setting(0),
  muted: setting(false),
  readings: [new Reading(), new Reading()],
} as const;

export function resetMix(): void {
  batch(() => {
    for (const reset of resets) reset();
  });
}

export function clearSolos(): void {
  batch(() => {
    for (const { soloed } of channels) soloed.value = false;
  });
}
