import { effect, signal } from '@preact/signals-core';
import { gainOf, type Reading } from '../levels.js';
import { banks, master } from '../mix.js';
import { playerOf } from './player.js';
import { whiteNoise } from './voices.js';

/** Leaves room for 64 channels in the sum. */
const BUS_GAIN = 0.3;
/** Puts a meter's 0 dB this far below full scale. */
const OUTPUT_GAIN = 0.45;
/** A parameter that jumped would click, so it glides with this time constant. */
const GLIDE_SECONDS = 0.012;
const HALL_SECONDS = 2;
/** About a frame's worth, so that a meter misses no strike. */
const METER_SAMPLES = 1024;

function hallIn(context: BaseAudioContext): ConvolverNode {
  const { sampleRate } = context;
  const buffer = new AudioBuffer({ numberOfChannels: 2, length: HALL_SECONDS * sampleRate, sampleRate });
  for (const side of [0, 1]) {
    let smooth = 0;
    const echoes = whiteNoise(buffer.length, side + 2).map((sample, index) => {
      const age = index / buffer.length;
      // The highs die away first.
      smooth += (sample - smooth) * (0.6 - 0.55 * age);
      return smooth * Math.min(1, age * 60) * Math.exp(-5.5 * age);
    });
    buffer.copyToChannel(echoes, side);
  }
  return new ConvolverNode(context, { buffer });
}

/** The desk as Web Audio nodes. Each channel runs from its fader through its pan to the bus, and on to the master. */
export class Graph {
  readonly #context: BaseAudioContext;
  readonly #running = signal(false);
  readonly #players: ReturnType<typeof playerOf>[] = [];
  readonly #taps = new Map<Reading, AnalyserNode>();
  readonly #samples = new Float32Array(METER_SAMPLES);

  constructor(context: BaseAudioContext) {
    this.#context = context;
    context.addEventListener('statechange', () => {
      this.#running.value = context.state === 'running';
    });
    const bus = new GainNode(context, { gain: BUS_GAIN });
    const hall = hallIn(context);
    hall.connect(bus);
    for (const { channels, reverb } of banks) {
      const send = new GainNode(context, { gain: reverb });
      send.connect(hall);
      for (const { heard, level, pan, part, reading } of channels) {
        const { fader, panner } = this.#strip(() => (heard.value ? gainOf(level.value) : 0), pan);
        panner.connect(bus);
        panner.connect(send);
        fader.connect(this.#tapFor(reading));
        this.#players.push(playerOf(part, fader));
      }
    }

    const { fader, panner } = this.#strip(() => (master.muted.value ? 0 : gainOf(master.level.value)), master.pan);
    const sides = new ChannelSplitterNode(context, { numberOfOutputs: 2 });
    const limiter = new DynamicsCompressorNode(context, { threshold: -6, knee: 3, ratio: 20, attack: 0.001 });
    bus.connect(fader);
    panner.connect(sides);
    for (const [side, reading] of master.readings.entries()) sides.connect(this.#tapFor(reading), side);
    panner.connect(new GainNode(context, { gain: OUTPUT_GAIN })).connect(limiter);
    limiter.connect(context.destination);
  }

  /** Plays one step of the song on every channel. A muted one plays too, so that it can come in mid-note. */
  play(step: number, time: number): void {
    for (const play of this.#players) play(step, time);
  }

  /** Brings every meter up to date, `seconds` after the last time. */
  measure(seconds: number): void {
    const samples = this.#samples;
    for (const [reading, tap] of this.#taps) {
      let largest = 0;
      if (this.#running.value) {
        tap.getFloatTimeDomainData(samples);
        for (const sample of samples) largest = Math.max(largest, Math.abs(sample));
      }
      reading.update(largest, seconds);
    }
  }

  #strip(gain: () => number, pan: { readonly value: number }): { fader: GainNode; panner: StereoPannerNode } {
    const [fader, panner] = [new GainNode(this.#context), new StereoPannerNode(this.#context)];
    this.#follow(fader.gain, gain);
    this.#follow(panner.pan, () => pan.value / 100);
    fader.connect(panner);
    return { fader, panner };
  }

  #follow(parameter: AudioParam, read: () => number): void {
    const context = this.#context;
    effect(() => {
      const value = read();
      // A glide needs the clock, which stops at a pause.
      if (this.#running.value) parameter.setTargetAtTime(value, context.currentTime, GLIDE_SECONDS);
      else parameter.cancelScheduledValues(0).value = value;
    });
  }

  #tapFor(reading: Reading): AnalyserNode {
    const tap = new AnalyserNode(this.#context, { fftSize: METER_SAMPLES });
    this.#taps.set(reading, tap);
    return tap;
  }
}
