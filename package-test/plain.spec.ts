import { drag, expect, expectState, expectValue, test } from './harness/test.js';

test('a page with no build runs on one script', async ({ page }) => {
  const scripts = [];
  page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
  await page.goto('plain/index.html');
  expect(scripts).toEqual([expect.stringMatching(/\/detent\/dist\/bundle\.js$/)]);
  await expect(page.locator(':not(:defined)')).toHaveCount(0);

  await drag(page.locator('#volume'), 0.3, 0.7);
  await expectValue(page.locator('dt-entry[for]'), 70);
  await page.getByRole('textbox', { name: 'Room' }).fill('Kitchen');
  await expect(page.locator('output')).toHaveText('{}');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expectState(page, { volume: '70', room: 'Kitchen' });
});
