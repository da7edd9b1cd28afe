/** Opens a page with one canvas, and runs `setUp` in it. The page's helpers are in `pages/canvas.ts`. */
export async function mountCanvas(driver, setUp, markup = '<canvas width="600" height="300"></canvas>') {
  await driver.mount(markup, 'canvas');
  await driver.evaluate(setUp);
}

/** The point of the viewport at a point of the canvas. */
export function at(driver, x, y) {
  return driver.evaluate((point) => inViewport(point), { x, y });
}

export function along(driver, fraction, widget = 0) {
  return driver.evaluate((place) => onTrack(...place), [fraction, widget]);
}
