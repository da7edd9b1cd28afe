/** Changes that come faster than this are one movement, and a glide would make it lag. */
const MOVEMENT_MS = 100;
/** So are changes in neighbouring frames, however slow those are. A glide would make them slower still. */
const MOVEMENT_FRAMES = 2;

// Frames are counted for all sliders at once, and only just after one has moved.
let frame = 0;
let countUntil = 0;

function countFrame(): void {
  if (++frame < countUntil) requestAnimationFrame(countFrame);
}

/** Tells a lone jump of a slider's thumbs from a step of a movement. */
export class Pace {
  #time = -Infinity;
  #frame = -Infinity;

  /** Notes a change, and returns whether it is a jump. */
  isJump(): boolean {
    const time = performance.now();
    const isAlone = time - this.#time > MOVEMENT_MS && frame - this.#frame > MOVEMENT_FRAMES;
    this.#time = time;
    this.#frame = frame;
    if (frame >= countUntil) requestAnimationFrame(countFrame);
    countUntil = frame + MOVEMENT_FRAMES + 1;
    return isAlone;
  }
}
