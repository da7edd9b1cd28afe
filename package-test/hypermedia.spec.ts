import { prepareStack } from './harness/stack.js';
import { drag, expect, expectState, expectValue, hold, test } from './harness/test.js';

const app = prepareStack('hypermedia', { server: ['server.js'] });

test('Turbo: a form sends each committed value once, and its slider survives a morph and Back', async ({ page }) => {
  await page.goto(`${app.url}turbo`);
  const price = page.locator('#price');
  const before = await price.elementHandle();
  await drag(price, 0.45, 0.9);
  await page.getByRole('button', { name: 'Apply' }).click();
  await page.getByRole('button', { name: 'Send' }).click();
  await expectState(page, { sent: 'from=200&to=1800' });
  expect(await before.evaluate((element) => element.isConnected)).toBe(true);
  await expectValue(price, [200, 1500]);

  await page.getByRole('link', { name: 'About' }).click();
  await expect(page.getByRole('heading')).toHaveText('About');
  await page.goBack();
  await expectValue(price, [200, 1500]);
  await page.getByRole('slider', { name: 'From' }).press('ArrowRight');
  await expectValue(price, [300, 1500]);
  await page.getByRole('button', { name: 'Send' }).click();
  await expectState(page, { sent: 'from=200&to=1500' });
});

test('htmx: each commit is one request, in a form and outside one', async ({ page }) => {
  const asked = [];
  page.on('request', (request) => request.url().includes('/results') && asked.push(new URL(request.url()).search));
  await page.goto(`${app.url}htmx`);
  await hold(page.locator('#price'), 0.45, 0.7);
  await expectValue(page.locator('#price'), [200, 1400]);
  await page.mouse.up();
  await expectState(page, { query: 'from=200&to=1400' });

  await page.getByRole('textbox', { name: 'Search' }).pressSequentially('lamp');
  await page.keyboard.press('Enter');
  await expectState(page, { query: 'q=lamp' });
  expect(asked).toEqual(['?from=200&to=1400', '?q=lamp']);
});
