import { dragAlong } from '../slider/track.js';

export const SLIDERS =
  '<dt-slider id="a" name="a" value="20"></dt-slider><dt-slider id="b" name="b" value="20"></dt-slider>';

/** Mounts a group `#group` in a form, with a field after it and the page's clock stopped. */
export async function mountGroup(driver, attributes = '', children = SLIDERS) {
  await driver.mount(
    `<form onsubmit="return false"><dt-group id="group" ${attributes}>${children}</dt-group></form><input id="outside" aria-label="Outside" />`,
    'all',
  );
  await driver.stopClock();
}

/** Drags a slider from 0 to 100 through these values. */
export function drag(driver, slider, ...values) {
  const fractions = values.map((value) => value / 100);
  return dragAlong(driver, fractions, slider);
}

/** The `changes` of each `commit` event since the log was last read. */
export async function commits(driver) {
  return (await driver.events('commit')).map((line) => JSON.parse(line.replace('commit ', '')));
}

export function stateOf(driver, selector = '#group') {
  return driver.evaluate((selector) => $(selector).state, selector);
}

export async function valuesOf(driver, selector) {
  return (await stateOf(driver, selector)).values;
}

export function call(driver, method, selector = '#group') {
  return driver.evaluate(([method, selector]) => $(selector)[method](), [method, selector]);
}

export function focus(driver, selector) {
  return driver.evaluate((selector) => $(`${selector} >> input`).focus(), selector);
}

export function openBars(driver) {
  return driver.evaluate(() =>
    $$('[id]')
      .filter((element) => element.shadowRoot?.querySelector('.bar.open'))
      .map((element) => element.id),
  );
}

/** Clicks a button of the group's bar, once that has slid in. */
export async function clickBar(driver, name) {
  await driver.evaluate(async () => {
    await drawn();
    for (const animation of $('#group >> .bar').getAnimations()) animation.finish();
  });
  await driver.click(`#group >> [part=${name}]`);
}
