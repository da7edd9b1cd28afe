import type { Scale } from 'detent/canvas';

/** The bottom of a fader, in decibels, where it lets nothing through. */
export const OFF = -60;
export const LOUDEST = 10;

const TAPER = 1.8;

/** As on a real fader, most of the travel lies around 0 dB. */
export const faderScale: Scale = {
  toFraction: (level, min, max) => ((level - min) / (max - min)) ** TAPER,
  fromFraction: (fraction, min, max) => min + (max - min) * fraction ** (1 / TAPER),
};

/** Where a level lies along a fader or a meter, from 0 to 1. */
export function heightOf(level: number): number {
  return faderScale.toFraction(Math.min(Math.max(level, OFF), LOUDEST), OFF, LOUDEST);
}

export function gainOf(level: number): number {
  return level <= OFF ? 0 : 10 ** (level / 20);
}

export function levelText(level: number): string {
  if (level <= OFF) return '−∞';
  return `${level < 0 ? '−' : level > 0 ? '+' : ''}${Math.abs(level).toFixed(1)}`;
}

const FALL_DB_PER_SECOND = 36;
const HOLD_SECONDS = 0.9;

/** What a meter shows, in decibels. It rises at once and falls slowly, so that the eye can follow it. */
export class Reading {
  level = OFF;
  /** The highest level of the last moment. */
  peak = OFF;
  #peakAge = 0;

  /** Takes the largest sample heard over the last `seconds`. */
  update(sample: number, seconds: number): void {
    const fall = FALL_DB_PER_SECOND * seconds;
    this.level = Math.max(20 * Math.log10(sample), this.level - fall, OFF);
    this.#peakAge = this.level >= this.peak ? 0 : this.#peakAge + seconds;
    this.peak = Math.max(this.level, this.#peakAge > HOLD_SECONDS ? this.peak - 2 * fall : this.peak);
  }
}
