import { openWithoutScripts, prepareStack } from './harness/stack.js';
import { drag, expect, expectState, expectValue, test } from './harness/test.js';

const app = prepareStack('nuxt', { build: 'nuxt build', server: ['.output/server/index.mjs'] });

test('Nuxt: the components need no compiler option, and hydrate whole', { tag: '@large' }, async ({ page }) => {
  const [price, volume, share, gain] = ['#price', '#volume', '#share', '#gain'].map((id) => page.locator(id));

  const releaseScripts = await openWithoutScripts(page, app.url);
  await expect(price).toHaveAttribute('value', '20 80');
  await expect(price).not.toHaveAttribute('drag-range');
  await expect(gain).toHaveAttribute('value', '5');
  await expect(price).toHaveCSS('visibility', 'hidden');
  const fromServer = await price.elementHandle();
  const { y } = await page.locator('output').boundingBox();

  releaseScripts();
  await expectState(page, { isMounted: true });
  expect(await fromServer.evaluate((element) => element.isConnected)).toBe(true);
  expect((await page.locator('output').boundingBox()).y).toBeCloseTo(y, 0);
  await expectValue(price, [20, 80]);
  await expect(volume.getByRole('slider', { name: 'Volume' })).toHaveAttribute('aria-valuetext', '300 dB');
  await expect(share.getByRole('slider')).toHaveAttribute('aria-valuetext', '25%');

  // A pending value outlives a render that something else causes.
  await drag(price, 0.8, 0.6);
  await drag(volume, 0.3, 0.7);
  await expectState(page, { volume: 700, saved: [] });
  await page.getByRole('button', { name: 'Apply' }).click();
  await expectState(page, { saved: [[20, 60]] });

  await page.getByRole('spinbutton', { name: 'Count' }).fill('2,500');
  await drag(gain, 0.05, 0.4);
  await expectState(page, { count: 2500, mix: { gain: 5 } });
  await page.getByRole('button', { name: 'Keep' }).click();
  await expectState(page, { mix: { gain: 40, note: 'kept' } });
  await expectValue(price, [20, 60]);

  // An adopted input has Vue's own `v-model`.
  await drag(page.locator('#adopting'), 0.2, 0.6);
  await expectState(page, { adopted: 60 });
  await page.getByRole('button', { name: 'Raise' }).click();
  await expectValue(page.locator('#adopting'), 90);
});
