// What the viewport's tests share. The viewport under test has the id `v`.

export const bar = (axis = 'y', id = 'v') => `#${id} >> .${axis} [part=scrollbar]`;
export const thumb = (axis = 'y', id = 'v') => `#${id} >> .${axis} [part=thumb]`;

export const block = (height = 1000, width = 'auto') => `<div style="height:${height}px;width:${width}"></div>`;

/** A viewport of 300 by 200 pixels. */
export const viewport = (attributes = '', content = block(), style = '') =>
  `<dt-viewport id="v" ${attributes} style="width:300px;height:200px;${style}">${content}</dt-viewport>`;

export const mount = (driver, markup) => driver.mount(markup, 'viewport');

/** Replaces the body of the page that is open. */
export const remount = (driver, markup) => driver.evaluate((markup) => mount(markup), markup);

export const scrollTop = (driver, id = 'v') => driver.evaluate((id) => $(`#${id}`).scrollTop, id);

/** How strongly a thumb is drawn once its fades are over: 0 when it is hidden or missing. */
export function strength(driver, axis = 'y', id = 'v') {
  return driver.evaluate(
    async (selector) => {
      await drawn();
      let opacity = $(selector) ? 1 : 0;
      for (const fade of $(selector)?.getRootNode().getAnimations() ?? []) fade.finish();
      for (let node = $(selector); node; node = node.parentElement) opacity *= getComputedStyle(node).opacity;
      return opacity;
    },
    thumb(axis, id),
  );
}

export const offsets = (driver) => driver.evaluate(() => [$('#v').scrollLeft, $('#v').scrollTop].map(Math.round));

/** A point of the window, from a point of the viewport's box. */
export async function pointIn(driver, x, y, id = 'v') {
  const box = await driver.box(`#${id}`);
  return { x: box.x + x, y: box.y + y };
}

/** Lets some frames go by, in which a scroll that must not happen would have begun. */
export async function frames(driver, count = 6) {
  await driver.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
}
