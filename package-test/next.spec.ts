import { openWithoutScripts, prepareStack } from './harness/stack.js';
import { expect, expectState, expectValue, test } from './harness/test.js';

const app = prepareStack('next', {
  build: 'next build',
  server: ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
});

for (const order of ['before', 'after']) {
  test(`Next.js: nothing shifts with the preflight ${order} Tailwind, and its accent tints`, async ({ page }) => {
    const marks = () =>
      page.locator('[data-mark]').evaluateAll((all) => all.flatMap((mark) => [mark.offsetTop, mark.offsetWidth]));
    const releaseScripts = await openWithoutScripts(page, app.url + order);
    await expect(page.locator('#volume')).toHaveCSS('visibility', 'hidden');
    await expect(page.getByText('Notes')).toBeVisible();
    const before = await marks();

    releaseScripts();
    await expect(page.locator('#volume [part~=fill]')).toHaveCSS('background-color', 'rgb(225, 29, 72)');
    await expect(page.locator(':not(:defined):not(next-route-announcer)')).toHaveCount(0);
    const shifts = async () => (await marks()).map((length, at) => length - before[at]);
    await expect.poll(async () => (await shifts()).filter((shift) => Math.abs(shift) > 1)).toEqual([]);
  });
}

test('Next.js: a filter that is kept in the URL holds while the server is slow', async ({ page }) => {
  await page.goto(`${app.url}filter`);
  const slider = page.locator('dt-slider');
  await page.locator('next-route-announcer').waitFor({ state: 'attached' });
  const answers = [];
  await page.route(/_rsc=/, (route) => answers.push(() => route.continue()));
  await slider.evaluate((element) => {
    globalThis.shown = [];
    element.subscribe(({ value }) => value === shown.at(-1) || shown.push(value));
  });

  for (const _ of [1, 2, 3]) {
    const asked = page.waitForRequest(/_rsc=/);
    await slider.getByRole('slider').press('ArrowRight');
    await asked;
  }
  await expect.poll(() => answers.length).toBe(3);
  await expectState(page, { price: '50' });
  for (const answer of answers) await answer();
  await expectState(page, { price: '53' });
  await page.unroute(/_rsc=/);
  expect(await page.evaluate(() => shown)).toEqual([50, 51, 52, 53]);

  // The server takes no price above 90, and has the last word.
  await page.keyboard.press('End');
  await expectState(page, { price: '100' });
  await expectValue(slider, 90);
});

async function sendOrder(page) {
  await page.getByRole('slider', { name: /To/ }).press('ArrowLeft');
  await page.getByRole('textbox', { name: 'Title' }).fill('Lamp');
  await page.getByRole('button', { name: 'Send' }).click();
  await expectState(page, { from: '20', to: '79', title: 'Lamp', count: '1200' });
}

test('Next.js: progressive controls hydrate with no shift, and a server action gets their values', async ({ page }) => {
  const releaseScripts = await openWithoutScripts(page, `${app.url}order`);
  await expect(page.getByRole('textbox', { name: 'Title' })).toBeVisible();
  const { y } = await page.locator('output').boundingBox();
  releaseScripts();
  await page.locator('next-route-announcer').waitFor({ state: 'attached' });
  await expectValue(page.locator('dt-slider'), [20, 80]);
  expect(Math.abs((await page.locator('output').boundingBox()).y - y)).toBeLessThanOrEqual(1);
  await sendOrder(page);
});

test.describe(() => {
  test.use({ javaScriptEnabled: false });

  test('Next.js: progressive controls work and submit with scripts off', async ({ page }) => {
    await page.goto(`${app.url}order`);
    await sendOrder(page);
  });
});
