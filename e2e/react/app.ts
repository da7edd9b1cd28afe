import { expect } from '../harness/test.js';

/** Opens the React page and runs `start` in it, which calls `render`. */
export async function startApp(driver, start) {
  await driver.open('react.html');
  await driver.evaluate(start);
}

/** What the handlers have noted since the last call. */
export function heard(driver) {
  return driver.evaluate(() => heard.splice(0));
}

export function expectShown(driver, value, selector = 'dt-slider') {
  return expect.poll(() => driver.evaluate((selector) => $(selector).value, selector)).toEqual(value);
}
