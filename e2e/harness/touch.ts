/** Real touches, through Chromium's DevTools protocol. Each finger has a number. */
export class Touch {
  #cdp;
  #fingers = new Map();

  constructor(cdp) {
    this.#cdp = cdp;
  }

  async down({ x, y }, id = 0) {
    this.#fingers.set(id, { x, y, id });
    await this.#send('touchStart', [...this.#fingers.values()]);
  }

  async move({ x, y }, id = 0, steps = 5) {
    const from = this.#fingers.get(id);
    for (let step = 1; step <= steps; step++) {
      const share = step / steps;
      this.#fingers.set(id, { x: from.x + (x - from.x) * share, y: from.y + (y - from.y) * share, id });
      await this.#send('touchMove', [...this.#fingers.values()]);
    }
  }

  async up(id = 0) {
    const finger = this.#fingers.get(id);
    this.#fingers.delete(id);
    await this.#send('touchEnd', [finger]);
  }

  async tap(point) {
    await this.down(point);
    await this.up();
  }

  async cancel() {
    this.#fingers.clear();
    await this.#send('touchCancel', []);
  }

  async #send(type, touchPoints) {
    await this.#cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
    // Moves are handed to the page with the next frame.
    await this.#cdp.send('Runtime.evaluate', { expression: 'new Promise(requestAnimationFrame)', awaitPromise: true });
  }
}
