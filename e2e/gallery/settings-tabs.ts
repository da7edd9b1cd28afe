import { randomUUID } from 'node:crypto';
import { API } from '../../gallery/settings/protocol.js';
import { Driver } from '../harness/driver.js';
import { launch } from '../harness/engines.js';
import { addKit } from '../harness/gallery.js';
import { test as base, expect } from '../harness/test.js';

/** Settings in one tab. */
class Tab {
  constructor(driver, account) {
    this.driver = driver;
    this.account = account;
  }

  async open() {
    await this.driver.open(`gallery/settings/index.html?account=${this.account}`);
    await this.#started();
  }

  async reload() {
    await this.driver.tab.reload();
    await this.#started();
  }

  async click(selector) {
    await this.#toFront();
    await this.driver.evaluate(async (selector) => {
      // A bar that is still opening would move from under the pointer.
      const bars = $$('dt-group').flatMap((group) => group.shadowRoot.getAnimations());
      await Promise.allSettled(bars.map((animation) => animation.finished));
      $(selector).scrollIntoView({ block: 'center' });
    }, selector);
    await this.driver.click(selector);
  }

  async press(selector, ...keys) {
    await this.#toFront();
    await this.driver.evaluate((selector) => $(selector).focus(), selector);
    await this.driver.press(...keys);
  }

  choose(record) {
    return this.click(`nav [value=${record}]`);
  }

  /** Sets the longest delay, which no test waits for, and returns when the server has it. */
  holdSaves() {
    return this.#setConditions(() => this.press('[name=delay]', 'End'));
  }

  releaseSaves() {
    return this.#setConditions(() => this.press('[name=delay]', 'Home'));
  }

  toggleFailure() {
    return this.#setConditions(() => this.click('[name=failing]'));
  }

  /** What the fields themselves show, and not what the groups say of them. */
  shown() {
    return this.driver.evaluate(() => {
      const [value, checked] = [
        (id) => $(`#${id}`).value,
        (name) => $$(`[name=${name}]:checked`).map((box) => box.value),
      ];
      const fields = (...ids) => Object.fromEntries(ids.map((id) => [id, value(id)]));
      return {
        general: {
          ...fields('name', 'about', 'zone', 'hours'),
          digest: checked('digest')[0],
          mentions: $('#mentions').checked,
        },
        plan: {
          ...fields('seats', 'storage', 'budget', 'email'),
          extras: checked('extras'),
          cycle: checked('cycle')[0],
        },
      };
    });
  }

  text(selector) {
    return this.driver.evaluate((selector) => $(selector).textContent, selector);
  }

  status(section) {
    return this.text(`#${section} .heading .status`);
  }

  async #started() {
    await expect.poll(() => this.driver.evaluate(() => document.querySelector('main')?.inert)).toBe(false);
    await addKit(this.driver);
  }

  async #setConditions(act) {
    await act();
    await expect.poll(() => this.driver.evaluate(() => $('#conditions').state.saving)).toBe(false);
  }

  #toFront() {
    return this.driver.tab.bringToFront?.();
  }
}

/** Each test has an account of its own on the server, which two tabs have open. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  account: ({}, use) => use(randomUUID()),

  async server({ account }, use) {
    const url = new URL(`${API}/${account}/`, process.env.E2E_URL);
    const state = async () => (await fetch(url)).json();
    /** The saves that it has had, oldest first. */
    const log = async () =>
      (await state()).activity
        .map(({ record, changes, outcome }) => `${record} ${JSON.stringify(changes)} ${outcome}`)
        .reverse();
    await use({ url, state, log });
  },

  async one({ driver, account }, use) {
    const tab = new Tab(driver, account);
    await tab.open();
    await use(tab);
    expect(await driver.warnings()).toEqual([]);
  },

  async two({ one, engineName, account }, use) {
    // WebKit's driver has one tab, so there the second is another browser.
    const engine = engineName === 'webkit' ? await launch(engineName) : undefined;
    const page = await (engine?.tab() ?? one.driver.tab.context().newPage());
    const tab = new Tab(new Driver(page), account);
    try {
      await tab.open();
      await use(tab);
      expect(await tab.driver.evaluate(() => [...errors, ...warnings])).toEqual([]);
    } finally {
      await (engine ?? page).close();
    }
  },
});
