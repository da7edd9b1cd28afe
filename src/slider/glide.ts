/** Changes that come faster than this are one movement, and a glide would make it lag. */
const MOVEMENT_MS = 100;
/** So are changes in neighbouring frames, however slow those are. A glide would make them slower still. */
const MOVEMENT_FRAMES = 2;
/** If more sliders than this jump in one frame, none glides: starting them all would take as long as the glide. */
const MOST_JUMPS = 100;

// Frames are counted for all sliders at once, and only just after one has moved.
let frame = 0;
let countUntil = 0;
const jumpsOfFrame: Glide[] = [];

function countFrame(): void {
  jumpsOfFrame.length = 0;
  if (++frame < countUntil) requestAnimationFrame(countFrame);
}

/** Lets a slider's thumbs glide on a lone jump, and not in the steps of a movement. */
export class Glide {
  readonly #box: HTMLElement;
  #time = -Infinity;
  #frame = -Infinity;
  #isOn = false;

  /** @param box It has the class `glide` for as long as one lasts. */
  constructor(box: HTMLElement) {
    this.#box = box;
  }

  /** The thumbs have moved, and not after a pointer. */
  moved(): void {
    const time = performance.now();
    const isJump = time - this.#time > MOVEMENT_MS && frame - this.#frame > MOVEMENT_FRAMES;
    this.#time = time;
    this.#frame = frame;
    if (frame >= countUntil) requestAnimationFrame(countFrame);
    countUntil = frame + MOVEMENT_FRAMES + 1;
    if (isJump && jumpsOfFrame.push(this) === MOST_JUMPS + 1) for (const glide of jumpsOfFrame) glide.#set(false);
    this.#set(isJump && jumpsOfFrame.length <= MOST_JUMPS);
  }

  /** The thumbs follow a pointer. Its last move is no reason to skip the way back. */
  followed(): void {
    this.#time = this.#frame = -Infinity;
    this.#set(false);
  }

  /** It ends with the jump, so that a later change of direction or limits is not animated. */
  #set(isOn: boolean): void {
    if (isOn === this.#isOn) return;
    this.#isOn = this.#box.classList.toggle('glide', isOn);
    this.#box.ontransitionend = isOn
      ? ({ target }) => {
          if ((target as Element).matches('.seat')) this.#set(false);
        }
      : null;
  }
}
