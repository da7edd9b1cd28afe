const RATE = 8000;
const BEAT = 0.25;

/** Each chapter plays its own pattern of semitones, on every `pace`th beat. */
export const chapters = [
  { label: 'Dawn', from: 0, to: 16, notes: [0, 7, 12, 7, 4, 7], pace: 4 },
  { label: 'Market', from: 16, to: 44, notes: [0, 4, 7, 9, 12, 9, 7, 2], pace: 1 },
  { label: 'Rain', from: 44, to: 66, notes: [9, 16, 12, 21, 16, 14, 12], pace: 2 },
  { label: 'Home', from: 66, to: 90, notes: [12, 9, 7, 4, 2, 4, 0, -5], pace: 2 },
];

export const DURATION = 90;

/** The piece, as samples from -1 to 1. */
export function compose(): Float32Array {
  const samples = new Float32Array(DURATION * RATE);
  for (const { from, to, notes, pace } of chapters) {
    for (let count = 0, time = from; time < to; count++, time += BEAT * pace) {
      const hertz = 262 * 2 ** ((notes[count % notes.length] as number) / 12);
      const swell = Math.sin((Math.PI * (time - from)) / (to - from));
      const note = samples.subarray(time * RATE, (time + 1.2) * RATE);
      note.forEach((sample, index) => {
        const age = index / RATE;
        const level = (0.08 + swell * (0.17 + 0.05 * Math.sin(count))) * Math.min(1, age * 200) * Math.exp(-4 * age);
        note[index] = sample + level * Math.sin(2 * Math.PI * hertz * age);
      });
    }
  }
  return samples;
}

/** The loudest sample of each of `count` stretches, as a share of the loudest of all. */
export function peaksOf(samples: Float32Array, count: number): number[] {
  const length = samples.length / count;
  const peaks = Array.from({ length: count }, (_, index) =>
    samples.subarray(index * length, (index + 1) * length).reduce((peak, sample) => Math.max(peak, sample), 0),
  );
  return peaks.map((peak) => peak / Math.max(...peaks));
}

/** A WAV file of one channel and 16 bits. */
export function toWave(samples: Float32Array): Blob {
  const size = samples.length * 2;
  const words = (...values: number[]): Uint32Array<ArrayBuffer> => Uint32Array.from(values);
  const format = words(16, 0x1_0001, RATE, RATE * 2, 0x10_0002);
  const data = Int16Array.from(samples, (sample) => sample * 0x7fff);
  return new Blob(['RIFF', words(36 + size), 'WAVEfmt ', format, 'data', words(size), data], { type: 'audio/wav' });
}
