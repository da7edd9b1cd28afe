import { stageSaves } from '../harness/saves.js';

/** Mounts markup with the page's clock stopped, and with `saveTo`, `signal` and the adapters as globals. */
export async function stage(driver, markup, page = 'group') {
  await driver.mount(markup, page);
  await driver.evaluate(() => Promise.all(Object.values(load).map((each) => each())).then(drawn));
  await stageSaves(driver);
  await driver.stopClock();
}

/** Focuses a control and presses keys. A slider starts at 50, so Right gives 51 and End gives 100. */
export async function pressIn(driver, selector, ...keys) {
  await driver.evaluate((selector) => $(`${selector} >> input`).focus(), selector);
  await driver.press(...keys);
}

export function standing(driver, selector = '#a') {
  return driver.evaluate((selector) => [$(selector).value, $(selector).committedValue], selector);
}

/** Clicks a button of a bar, once that has slid in. */
export async function clickPart(driver, owner, name) {
  await driver.evaluate(async (owner) => {
    await drawn();
    for (const animation of $(`${owner} >> .bar`).getAnimations()) animation.finish();
  }, owner);
  await driver.click(`${owner} >> [part=${name}]`);
}

export const A = '<dt-slider id=a name=a></dt-slider>';
export const ABC = `${A}<dt-slider id=b name=b></dt-slider><dt-slider id=c name=c></dt-slider>`;
export const NEXT = '<button id=next>Next</button>';
export const group = (attributes, children = ABC) => `<dt-group id=g ${attributes}>${children}</dt-group>${NEXT}`;
