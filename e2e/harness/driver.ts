import type { Browser } from './engines.js';

/** What tests do to a page, on any engine. The page's half is in `pages/kit.ts`. */
export class Driver {
  readonly tab: Browser;
  readonly mouse: Browser['mouse'];
  readonly keyboard: Browser['keyboard'];
  readonly evaluate: Browser['evaluate'];

  /** Whether the tab may have been set up in a way that the next test must not meet. */
  hasAlteredTab = false;
  /** How to let go of each button and key that is down. */
  readonly #held = new Map();

  constructor(tab: Browser) {
    this.tab = tab;
    this.mouse = this.#watch(tab.mouse, (options) => options?.button ?? 'left');
    this.keyboard = this.#watch(tab.keyboard, (key) => key);
    this.evaluate = tab.evaluate.bind(tab);
  }

  #watch(device, nameOf) {
    const down = (argument) => {
      this.#held.set(nameOf(argument), () => device.up(argument));
      return device.down(argument);
    };
    const up = (argument) => {
      this.#held.delete(nameOf(argument));
      return device.up(argument);
    };
    return new Proxy(device, { get: (_, name) => ({ down, up })[name] ?? device[name].bind(device) });
  }

  /** Releases all input and takes the pointer out of the way. */
  async letGo() {
    for (const release of this.#held.values()) await release();
    await this.mouse.move(1, 1);
  }

  resize(width, height) {
    this.hasAlteredTab = true;
    return this.tab.setViewportSize({ width, height });
  }

  /** Opens a file of `e2e/pages`, or with `gallery/` in front, a page of the gallery. */
  async open(path) {
    await this.tab.goto(process.env.E2E_URL + path);
  }

  /** Opens a test page with `markup` as its body, and waits until it is drawn. */
  async mount(markup, page = 'slider') {
    await this.open(`${page}.html`);
    await this.evaluate((markup) => mount(markup), markup);
  }

  /** The recorded events of the given types since the last call, each as `type value`. */
  events(...types) {
    return this.evaluate((types) => takeEvents(types), types.length ? types : ['input', 'change']);
  }

  /** Sets properties of an element. */
  set(selector, properties) {
    return this.evaluate(
      ([selector, properties]) => void Object.assign($(selector), properties),
      [selector, properties],
    );
  }

  warnings() {
    return this.evaluate(() => warnings);
  }

  /** An element's rectangle. `>>` in a selector enters a shadow root. */
  box(selector) {
    return this.evaluate((selector) => $(selector).getBoundingClientRect().toJSON(), selector);
  }

  async centre(selector) {
    const { x, y, width, height } = await this.box(selector);
    return { x: x + width / 2, y: y + height / 2 };
  }

  async click(target, options) {
    const { x, y } = typeof target === 'string' ? await this.centre(target) : target;
    await this.mouse.click(x, y, options);
  }

  moveTo({ x, y }, steps = 1) {
    return this.mouse.move(x, y, { steps });
  }

  /** Presses at the first point and moves through the others, leaving the button down. */
  async hold(from, ...through) {
    await this.moveTo(from);
    await this.mouse.down();
    for (const point of through) await this.moveTo(point);
  }

  async drag(from, ...through) {
    await this.hold(from, ...through);
    await this.mouse.up();
  }

  async press(...keys) {
    for (const key of keys) await this.keyboard.press(key);
  }

  /** Stops the page's `setTimeout` and `setInterval`, so that only `tick` moves them. */
  stopClock() {
    return this.evaluate(() => stopClock());
  }

  tick(milliseconds) {
    return this.evaluate((milliseconds) => clock.tickAsync(milliseconds), milliseconds);
  }

  /** Waits until what has been done so far is drawn. */
  drawn() {
    return this.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
    });
  }
}
