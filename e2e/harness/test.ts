import { test as base, expect } from '@playwright/test';
import { Driver } from './driver.js';
import { launch } from './engines.js';
import { Touch } from './touch.js';

export { expect };

/**
 * `driver` works on every engine. A test that asks for `page`, `cdp` or `touch` needs more than
 * the other engines' drivers can do, and is skipped there with the reason.
 */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  engineName: [({}, use, { project }) => use(project.name), { scope: 'worker' }],

  engine: [
    async ({ engineName }, use) => {
      const engine = await launch(engineName);
      await use(engine);
      await engine.close();
    },
    { scope: 'worker', timeout: 60_000 },
  ],

  async driver({ engine }, use) {
    const driver = new Driver(await engine.tab());
    await use(driver);
    const uncaught = await driver.evaluate(() => globalThis.errors ?? []);
    await driver.letGo();
    // Once Tab has gone into Firefox's toolbar, no later page in that tab gets focus events.
    if (driver.hasAlteredTab || !(await driver.evaluate(() => document.hasFocus()))) await engine.discardTab();
    expect(uncaught, 'uncaught errors in the page').toEqual([]);
  },

  async page({ engineName, driver }, use) {
    test.skip(engineName !== 'chromium', 'Only the Chromium driver has locators, media emulation and permissions');
    driver.hasAlteredTab = true;
    await use(driver.tab);
  },

  async cdp({ engineName, driver }, use) {
    test.skip(engineName !== 'chromium', 'Only the Chromium driver has touch, IME, GC and the accessibility tree');
    driver.hasAlteredTab = true;
    await use(await driver.tab.context().newCDPSession(driver.tab));
  },

  async touch({ cdp }, use) {
    await cdp.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 });
    await use(new Touch(cdp));
  },
});
