export interface Note {
  readonly time: number;
  /** How long it is held, in seconds. */
  readonly length: number;
  /** In hertz. */
  readonly pitch: number;
  /** Its peak, where 1 reads 0 dB on a meter. */
  readonly force: number;
}

/** Plays one note into a node. What it makes for that stops by itself. */
export type Voice = (into: AudioNode, note: Note) => void;

/** Times are in seconds. */
interface Shape {
  readonly attack?: number;
  /** How long a struck sound takes to die away. Without it, the sound lasts as long as its note. */
  readonly decay?: number;
  readonly release?: number;
  readonly gain?: number;
}

interface Tone extends Shape {
  readonly wave?: OscillatorType;
  /** Its frequency, as a multiple of the note's. */
  readonly ratio?: number;
  /** Where a low-pass filter starts and where it settles, as multiples of that frequency. */
  readonly brightness?: readonly [number, number];
  /** Makes it two oscillators, this many cents to either side. */
  readonly chorus?: number;
  /** A sine that modulates the frequency: its ratio, and its depth at the strike. */
  readonly bell?: readonly [number, number];
  /** Its depth in cents. */
  readonly vibrato?: number;
}

/** A fade of this many time constants ends at −52 dB, where a source can stop unheard. */
const FADE = 6;
const noises = new WeakMap<BaseAudioContext, AudioBuffer>();

/** White noise that is the same at every visit. */
export function whiteNoise(length: number, seed: number): Float32Array<ArrayBuffer> {
  let state = seed;
  return Float32Array.from({ length }, () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    return state / 2 ** 31;
  });
}

/** Starts the sources, stops them once the note has faded, and returns the node that fades it. */
function envelope(into: AudioNode, note: Note, shape: Shape, sources: readonly AudioScheduledSourceNode[]): AudioNode {
  const { attack = 0.003, decay, release = 0.4, gain = 1 } = shape;
  const node = new GainNode(into.context, { gain: 0 });
  const fadeAt = note.time + Math.max(attack, decay ? 0 : note.length);
  const fade = decay ?? release;
  node.gain.setValueAtTime(0, note.time).linearRampToValueAtTime(note.force * gain, note.time + attack);
  node.gain.setTargetAtTime(0, fadeAt, fade / FADE);
  for (const source of sources) {
    source.start(note.time);
    source.stop(fadeAt + fade);
  }
  sources[0]?.addEventListener('ended', () => node.disconnect());
  node.connect(into);
  return node;
}

/** Moves a parameter from one value towards another. Once for each block is fine enough, and far cheaper. */
function sweep(parameter: AudioParam, from: number, to: number, time: number, timeConstant: number): void {
  parameter.automationRate = 'k-rate';
  parameter.setValueAtTime(from, time).setTargetAtTime(to, time, timeConstant);
}

/** A pitched sound. */
export function tone(options: Tone): Voice {
  const {
    wave: type = 'sine',
    ratio = 1,
    brightness,
    chorus,
    bell,
    vibrato,
    attack = 0,
    decay = 0,
    gain = 1,
  } = options;
  const detunings = chorus ? [-chorus, chorus] : [0];
  const shape = { ...options, gain: gain / Math.sqrt(detunings.length) };
  const settling = attack + decay / 10 || 0.1;

  return (into, note) => {
    const { context } = into;
    const frequency = note.pitch * ratio;
    const carriers = detunings.map((detune) => new OscillatorNode(context, { type, frequency, detune }));
    const sources = [...carriers];
    const modulate = (target: 'frequency' | 'detune', rate: number, from: number, to: number): void => {
      const modulator = new OscillatorNode(context, { frequency: rate });
      const depth = new GainNode(context, { gain: from });
      depth.gain.setTargetAtTime(to, note.time, decay / 8 || 0.4);
      modulator.connect(depth);
      for (const carrier of carriers) depth.connect(carrier[target]);
      sources.push(modulator);
    };
    if (bell) modulate('frequency', frequency * bell[0], frequency * bell[0] * bell[1], 0);
    if (vibrato) modulate('detune', 5.2, 0, vibrato);

    let next = envelope(into, note, shape, sources);
    if (brightness) {
      const filter = new BiquadFilterNode(context, { type: 'lowpass' });
      const cutoff = (multiple: number): number => Math.min(frequency * multiple, context.sampleRate / 3);
      sweep(filter.frequency, cutoff(brightness[0]), cutoff(brightness[1]), note.time, settling);
      filter.connect(next);
      next = filter;
    }
    for (const carrier of carriers) carrier.connect(next);
  };
}

/** A drumhead, which starts `bend` times as high as the frequency that it rings at. */
export function skin(frequency: number, bend: number, decay: number, gain = 1): Voice {
  return (into, note) => {
    const source = new OscillatorNode(into.context, { frequency });
    sweep(source.frequency, frequency * bend, frequency, note.time, 0.022);
    source.connect(envelope(into, note, { decay, gain, attack: 0.001 }, [source]));
  };
}

/** A band of noise around a frequency. */
export function hiss(frequency: number, Q: number, shape: Shape): Voice {
  return (into, note) => {
    const { context } = into;
    const { sampleRate } = context;
    let buffer = noises.get(context);
    if (!buffer) {
      buffer = new AudioBuffer({ length: 2 * sampleRate, sampleRate });
      buffer.copyToChannel(whiteNoise(buffer.length, 1), 0);
      noises.set(context, buffer);
    }
    const source = new AudioBufferSourceNode(context, { buffer, loop: true });
    const band = new BiquadFilterNode(context, { type: 'bandpass', frequency, Q });
    source.connect(band).connect(envelope(into, note, shape, [source]));
  };
}

export function layers(...voices: readonly Voice[]): Voice {
  return (into, note) => {
    for (const voice of voices) voice(into, note);
  };
}

/** Several quick strikes for each note, as of a clap or a scraper. */
export function flam(voice: Voice, count: number, gap: number): Voice {
  return (into, note) => {
    for (let index = 0; index < count; index++) voice(into, { ...note, time: note.time + index * gap });
  };
}
