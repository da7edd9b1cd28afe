import { Graph } from './graph.js';
import { STEP_SECONDS, STEPS_PER_BAR } from './player.js';
import { CHORDS } from './score.js';

/** Notes are handed to the audio thread this far ahead, so that a busy page does not disturb the beat. */
const AHEAD_SECONDS = 0.3;
const TOP_UP_MS = 60;
const LEAD_IN_SECONDS = 0.1;
const STEPS_PER_BEAT = 4;

/** Plays and pauses the song. A browser lets it start only from a click or a key. */
export class Transport {
  readonly #context = new AudioContext({ latencyHint: 'balanced' });
  readonly graph: Graph = new Graph(this.#context);
  readonly #start = this.#context.currentTime + LEAD_IN_SECONDS;
  #nextStep = 0;
  #timer: ReturnType<typeof setInterval> | undefined;

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  /** The bar and the beat, each from 1. */
  get position(): readonly [number, number] {
    const step = Math.max(0, Math.floor(this.#step)) % (CHORDS.length * STEPS_PER_BAR);
    return [Math.floor(step / STEPS_PER_BAR) + 1, Math.floor((step % STEPS_PER_BAR) / STEPS_PER_BEAT) + 1];
  }

  play(): Promise<void> {
    this.#timer ??= setInterval(() => this.#topUp(), TOP_UP_MS);
    this.#topUp();
    return this.#context.resume();
  }

  /** The context's clock stops too, so that the notes that wait stay in time. */
  pause(): Promise<void> {
    clearInterval(this.#timer);
    this.#timer = undefined;
    return this.#context.suspend();
  }

  get #step(): number {
    return (this.#context.currentTime - this.#start) / STEP_SECONDS;
  }

  #topUp(): void {
    const now = this.#step;
    // Steps that a stalled page has missed are left out, or they would all sound at once.
    this.#nextStep = Math.max(this.#nextStep, Math.ceil(now));
    for (; this.#nextStep < now + AHEAD_SECONDS / STEP_SECONDS; this.#nextStep++) {
      this.graph.play(this.#nextStep, this.#start + this.#nextStep * STEP_SECONDS);
    }
  }
}
