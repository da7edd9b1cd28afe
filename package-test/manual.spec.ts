import { docSamples } from '../scripts/samples.js';
import { expect, expectValue, test } from './harness/test.js';

const AsyncFunction = (async () => {}).constructor;

test("the manual's samples for Playwright pass", async ({ page }) => {
  await page.goto('plain/index.html');
  await page.locator('dt-entry[for]').evaluate((entry) => entry.remove());
  await page.locator('#volume').evaluate((slider) => slider.removeAttribute('look'));
  const samples = docSamples().filter(({ name, code }) => name.startsWith('testing-') && code.includes('page.'));
  for (const { code } of samples) await AsyncFunction('page', 'expect', code)(page, expect);
  await expectValue(page.locator('#volume'), 40);
});
