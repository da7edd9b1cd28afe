import { flam, hiss, layers, skin, tone, type Voice } from './voices.js';

export const kick = layers(skin(49, 3.4, 0.6), hiss(2800, 1, { decay: 0.02, gain: 0.5 }));
export const snare = layers(skin(196, 1.5, 0.2, 0.55), hiss(3000, 0.5, { decay: 0.3, gain: 1.1 }));
export const clap = layers(flam(hiss(1400, 1.4, { decay: 0.04, gain: 2 }), 3, 0.011), hiss(1600, 1, { decay: 0.3 }));
export const shaker = hiss(6500, 1.5, { attack: 0.025, decay: 0.1, gain: 1.5 });
export const tambourine = flam(hiss(9000, 6, { decay: 0.22, gain: 1.8 }), 2, 0.018);
export const guiro = flam(hiss(2400, 6, { decay: 0.02, gain: 5 }), 7, 0.02);
export const woodblock = layers(skin(880, 1.05, 0.08, 0.8), skin(2350, 1, 0.03, 0.3));
export const cowbell = layers(skin(587, 1, 0.3, 0.5), skin(880, 1, 0.22, 0.35), skin(2640, 1, 0.08, 0.2));
export const triangle = layers(skin(3520, 1, 2, 0.4), skin(5930, 1, 1.5, 0.35), skin(8410, 1, 1, 0.3));

export function cymbal(frequency: number, decay: number): Voice {
  return hiss(frequency, 1.6, { decay, gain: 1.4 });
}

export function drum(frequency: number, decay: number): Voice {
  return layers(skin(frequency, 1.35, decay, 0.9), hiss(frequency * 7, 1, { decay: 0.04, gain: 0.6 }));
}

export const sub = tone({ attack: 0.012, release: 0.15 });
export const synthBass = tone({ wave: 'sawtooth', brightness: [14, 3], release: 0.12, gain: 0.85 });
export const pad = tone({ wave: 'sawtooth', chorus: 9, brightness: [1, 3.5], attack: 0.9, release: 2, gain: 0.8 });
export const blip = tone({ wave: 'square', brightness: [7, 1.2], decay: 0.5, gain: 0.8 });
export const lead = tone({ wave: 'square', brightness: [6, 2.5], attack: 0.02, vibrato: 14, gain: 0.8 });
export const riser = hiss(4200, 0.8, { attack: 2.3, decay: 0.9, gain: 1.2 });

export const piano = tone({ wave: 'sawtooth', chorus: 2, brightness: [6, 1.6], decay: 3, gain: 0.75 });
export const tines = tone({ bell: [1, 1.6], decay: 3 });
export const reeds = tone({ bell: [2, 0.9], decay: 1.3 });
export const organ = layers(...[1, 2, 3].map((ratio) => tone({ ratio, attack: 0.015, release: 0.12, gain: 0.45 })));
export const clavinet = tone({ wave: 'square', brightness: [16, 3], decay: 0.25, gain: 0.8 });

/** A plucked string, whose overtones fade first. */
export function plucked(wave: OscillatorType, brightness: number, decay: number): Voice {
  return tone({ wave, brightness: [brightness, 1.2], decay, gain: 0.9 });
}

/** A struck bar or bell, with one overtone at `ratio`. */
export function struck(ratio: number, decay: number, overtone = 0.3): Voice {
  return layers(tone({ decay, gain: 1 - overtone }), tone({ ratio, decay: decay / 3, gain: overtone }));
}

export function bowed(attack: number, chorus: number): Voice {
  return tone({ wave: 'sawtooth', chorus, brightness: [2, 6], attack, release: 0.5 + 2 * attack, gain: 0.8 });
}

export function blown(wave: OscillatorType, brightness: number, attack = 0.06): Voice {
  return tone({ wave, brightness: [1.2, brightness], attack, release: 0.3, vibrato: 10, gain: 0.9 });
}
