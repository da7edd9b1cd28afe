export const PRICE = `<dt-slider label="Price" hint="In euros" commit="confirm" format='{"style":"currency","currency":"EUR"}'>
  <input id="from" type="range" name="from" max="2000" value="200" aria-label="From">
  <input id="to" type="range" name="to" max="2000" value="900" aria-label="To">
</dt-slider>`;

export const WEIGHT = `<dt-entry label="Weight" format='{"style":"unit","unit":"kilogram"}'>
  <input id="weight" type="number" name="weight" min="0" step="0.5" value="1234.5">
</dt-entry>`;

/** Opens the page of tools with some of them loaded, and shows `markup`. */
export async function stage(driver, markup, ...tools) {
  await driver.open('tools.html');
  await driver.evaluate(([markup, tools]) => load(...tools).then(() => mount(markup)), [markup, tools]);
}

export async function pressIn(driver, selector, ...keys) {
  await driver.evaluate((selector) => $(selector).focus(), selector);
  await driver.press(...keys);
}

/** Puts text in place of all that an input holds, with real keys. */
export async function retype(driver, selector, text) {
  await pressIn(driver, selector, 'Control+a');
  await driver.keyboard.type(text);
}
