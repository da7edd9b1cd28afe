import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';

export { expect };

/** A path in the folder that holds `detent.tgz` and `apps`. */
export const outside = (...path) => join(process.env.PACKAGE_TEST_ROOT, ...path);

/** A test fails on any error or warning in its page, which is how frameworks report misuse. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  baseURL: ({}, use) => use(process.env.PACKAGE_TEST_URL),

  async page({ page }, use) {
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
    await use(page);
    expect(complaints, 'errors and warnings in the page').toEqual([]);
  },
});

/** Presses a slider at one fraction of its track and moves to another, leaving the button down. */
export async function hold(slider, from, to) {
  const { mouse } = slider.page();
  const { x, y, width, height } = await slider.locator('[part~=track]').boundingBox();
  await mouse.move(x + width * from, y + height / 2);
  await mouse.down();
  await mouse.move(x + width * to, y + height / 2, { steps: 2 });
}

export async function drag(slider, from, to) {
  await hold(slider, from, to);
  await slider.page().mouse.up();
}

export function expectValue(control, value) {
  return expect.poll(() => control.evaluate((element) => element.value)).toEqual(value);
}

/** Each application writes its state as JSON into an `<output>`. */
export function expectState(page, state) {
  return expect.poll(async () => JSON.parse(await page.locator('output').textContent())).toMatchObject(state);
}
