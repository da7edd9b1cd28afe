export type Patch = {
  readonly wave: number;
  readonly tempo: number;
  readonly detune: number;
  readonly decay: number;
  readonly echo: number;
  readonly level: number;
  readonly filter: readonly [cutoff: number, resonance: number];
};

const WAVES: readonly OscillatorType[] = ['sine', 'triangle', 'sawtooth', 'square'];
const SEMITONES = [0, 12, 7, 10, 0, 15, 12, 3];
/** Notes are scheduled this many seconds ahead, so that a busy page does not make them late. */
const LEAD = 0.12;

/** Plays a run of notes over and over, as `patch` is at each moment. Returns a function that stops it. */
export function play(patch: () => Patch): () => void {
  const context = new AudioContext();
  const filter = new BiquadFilterNode(context);
  const delay = new DelayNode(context, { delayTime: 0.28 });
  const [echo, level] = [new GainNode(context, { gain: 0 }), new GainNode(context, { gain: 0 })];
  filter.connect(level).connect(new DynamicsCompressorNode(context)).connect(context.destination);
  filter.connect(delay).connect(echo).connect(delay);
  echo.connect(level);

  function note(time: number, semitones: number, { wave, detune, decay }: Patch): void {
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain.setTargetAtTime(0.2, time, 0.003).setTargetAtTime(0, time + 0.02, decay / 4000);
    envelope.connect(filter);
    for (const cents of [0, detune]) {
      const tone = new OscillatorNode(context, { type: WAVES[wave], frequency: 110, detune: semitones * 100 + cents });
      tone.connect(envelope);
      tone.start(time);
      tone.stop(time + 0.05 + decay / 500);
    }
  }

  let [count, next] = [0, 0];
  const timer = setInterval(() => {
    const [now, settings] = [context.currentTime, patch()];
    filter.frequency.setTargetAtTime(settings.filter[0], now, 0.02);
    filter.Q.setTargetAtTime(settings.filter[1], now, 0.02);
    echo.gain.setTargetAtTime(settings.echo * 0.7, now, 0.02);
    level.gain.setTargetAtTime(10 ** (settings.level / 20), now, 0.02);
    for (next = Math.max(next, now); next < now + LEAD; next += 30 / settings.tempo)
      note(next, SEMITONES[count++ % SEMITONES.length] as number, settings);
  }, 25);
  return () => {
    clearInterval(timer);
    void context.close();
  };
}
