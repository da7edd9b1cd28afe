import { openWithoutScripts, prepareStack } from './harness/stack.js';
import { drag, expect, expectState, expectValue, test } from './harness/test.js';

const app = prepareStack('sveltekit', {
  build: 'vite build && svelte-check --fail-on-warnings',
  server: ['build/index.js'],
});

test('SvelteKit: lists, records, flags and functions arrive with no warning', { tag: '@large' }, async ({ page }) => {
  const [price, volume, size] = ['#price', '#volume', '#size'].map((id) => page.locator(id));

  const releaseScripts = await openWithoutScripts(page, app.url);
  await expect(price).toHaveAttribute('value', '20 80');
  await expect(price).toHaveAttribute('format', '{"style":"currency","currency":"EUR"}');
  await expect(price).not.toHaveAttribute('drag-range');
  await expect(volume).not.toHaveAttribute('format');

  releaseScripts();
  await expectState(page, { isMounted: true });
  await expect(price.getByRole('slider').first()).toHaveAttribute('aria-valuetext', /€20/);
  await expect(volume.getByRole('slider')).toHaveAttribute('aria-valuetext', '30 dB');
  await expect(size.getByText('Large')).toBeVisible();
  await expectValue(size, null);

  await drag(price, 0.8, 0.6);
  await page.getByRole('button', { name: 'Apply' }).click();
  await expectState(page, { price: [20, 60], saved: [[20, 60]] });
  await page.getByRole('button', { name: 'Lock' }).click();
  await expectValue(price, [0, 100]);
  await expect(price.getByRole('slider').first()).toBeDisabled();
});
