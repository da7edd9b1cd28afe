import axe from 'axe-core';
import { expect } from './test.js';

let visits = 0;

/** Opens a page of the gallery, such as `slider`, and waits until all its examples have started. */
export async function openGallery(driver, slug = '') {
  // An address that is new but for its fragment would not load the page again.
  await driver.open(`gallery/index.html?${visits++}#/${slug}`);
  await expect.poll(() => driver.evaluate(() => document.querySelector('main')?.ariaBusy)).toBe('false');
  await addKit(driver);
}

/** Gives a page that is not a test page the globals of `pages/kit.ts`. */
export async function addKit(driver) {
  await driver.evaluate(
    `import(${JSON.stringify(`${process.env.E2E_URL}kit.js`)}).then(() => document.fonts.ready).then(() => {})`,
  );
}

/** Scrolls an element to the middle of the window, where the pointer can reach it. */
export async function reveal(driver, selector) {
  await driver.evaluate((selector) => $(selector).scrollIntoView({ block: 'center' }), selector);
  await driver.drawn();
}

/** What axe-core finds on the open page. */
export async function accessibilityFaults(driver) {
  await driver.evaluate(`${axe.source}; undefined`);
  return driver.evaluate(async () => {
    const { violations } = await globalThis.axe.run();
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`));
  });
}
