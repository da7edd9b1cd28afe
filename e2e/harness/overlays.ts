/** The real overlays of `pages/overlays.ts`. The last two are the browser's own. */
export const OVERLAYS = ['radix-dialog', 'radix-popover', 'vaul', 'mui-dialog', 'dialog', 'popover'];

/**
 * Opens an overlay with `markup` in its `#content`, by a click on `#opener`, and waits until it is at rest.
 * `driver.open('overlays.html')` comes first. One load of the page serves any number of overlays in turn.
 */
export async function openOverlay(driver, kind, markup) {
  await driver.evaluate(([kind, markup]) => mountOverlay(kind, markup), [kind, markup]);
  await driver.click('#opener');
  await driver.evaluate(() => overlayAtRest().then(() => void log.splice(0)));
}

export function overlayIsOpen(driver) {
  return driver.evaluate(() => drawn().then(() => overlayIsOpen));
}
