import { BEATS_PER_MINUTE, CHORDS } from './score.js';
import type { Voice } from './voices.js';

/** What one channel plays. The score explains how `bars` is written. */
export interface Part {
  readonly voice: Voice;
  readonly octave: number;
  readonly bars: string;
}

export const STEPS_PER_BAR = 16;
export const STEP_SECONDS = 60 / BEATS_PER_MINUTE / 4;
/** The share of a step by which every second one is late. */
const SWING = 0.12;
const SOFT = 0.5;

function pitchOf(note: number, step: number, octave: number): number {
  const chord = CHORDS[Math.floor(step / STEPS_PER_BAR) % CHORDS.length] as readonly number[];
  const semitones = (chord[note % chord.length] as number) + 12 * (octave + Math.floor(note / chord.length));
  return 440 * 2 ** ((semitones - 57) / 12);
}

/** Returns a function that plays the notes that a part has on one step of the song, which falls at `time`. */
export function playerOf({ voice, octave, bars }: Part, into: AudioNode): (step: number, time: number) => void {
  const lines = bars.split('+').map((line) => line.replaceAll('_', '.'.repeat(STEPS_PER_BAR)).replaceAll(' ', ''));
  return (step, time) => {
    for (const line of lines) {
      const [written] = /^[\dxo]-*/.exec(line.slice(step % line.length)) ?? [];
      if (!written) continue;
      voice(into, {
        time: time + (step % 2) * SWING * STEP_SECONDS,
        length: (written.length - 0.2) * STEP_SECONDS,
        pitch: pitchOf(Number.parseInt(written, 10) || 0, step, octave),
        force: (written[0] === 'o' ? SOFT : 1) / lines.length ** 0.75,
      });
    }
  };
}
