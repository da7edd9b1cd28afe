import { expect } from '../harness/test.js';

/** Handles a slider without knowing what draws it. Places are percentages of the track, from its left or bottom. */
export class User {
  readonly driver;
  readonly #appearance;
  #ends;

  constructor(driver, appearance) {
    this.driver = driver;
    this.#appearance = appearance;
  }

  /** Shows a new slider, with the focus just before it. */
  async meets(options) {
    this.#ends = await this.driver.evaluate((given) => stage(...given), [this.#appearance, options]);
  }

  at(percent) {
    const [from, to] = this.#ends;
    return { x: from.x + ((to.x - from.x) * percent) / 100, y: from.y + ((to.y - from.y) * percent) / 100 };
  }

  holds(...places) {
    return this.driver.hold(...places.map((place) => this.at(place)));
  }

  movesTo(place) {
    return this.driver.moveTo(this.at(place));
  }

  letsGo() {
    return this.driver.mouse.up();
  }

  drags(...places) {
    return this.driver.drag(...places.map((place) => this.at(place)));
  }

  presses(...keys) {
    return this.driver.press(...keys);
  }

  async clicks(button) {
    await this.driver.click(await this.driver.evaluate((name) => centreOf(name), button));
  }

  waits(milliseconds) {
    return this.driver.tick(milliseconds);
  }

  /** Checks the `input`, `change` and `discard` events since the last check. */
  async caused(...events) {
    expect(await this.driver.events('input', 'change', 'discard')).toEqual(events);
  }

  /** Checks the commits since the last check. */
  async committed(...values) {
    expect(await this.driver.events('change')).toEqual(values.map((value) => `change ${JSON.stringify(value)}`));
  }

  async sees(properties) {
    const read = (names) => Object.fromEntries(names.map((name) => [name, control[name]]));
    expect(await this.driver.evaluate(read, Object.keys(properties))).toEqual(properties);
  }
}
