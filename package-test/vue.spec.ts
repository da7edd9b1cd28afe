import { run } from './harness/shell.js';
import { drag, expect, expectState, expectValue, hold, outside, test } from './harness/test.js';

test('Vue: templates are checked', async () => {
  await run('vue-tsc -p vue', outside('apps'));
});

test('Vue: v-model, properties and events work on the elements', async ({ page }) => {
  await run('vite build vue --base ./', outside('apps'), { NODE_ENV: 'development' });
  await page.goto('vue/dist/index.html');
  const [volume, price] = [page.locator('#volume'), page.locator('#price')];
  const count = page.getByRole('spinbutton', { name: 'Count' });
  await expectValue(volume, 300);
  await expect(volume.getByRole('slider')).toHaveAttribute('aria-valuetext', '300 dB');

  await hold(volume, 0.3, 0.7);
  await expectState(page, { volume: 700, commits: 0 });
  await page.keyboard.press('Escape');
  await expectState(page, { volume: 300, commits: 0 });
  await page.mouse.up();
  await drag(volume, 0.3, 0.5);
  await expectState(page, { volume: 500, commits: 1 });

  // A pending value outlives a render that something else causes.
  await drag(price, 0.8, 0.6);
  await page.getByRole('textbox', { name: 'Title' }).pressSequentially('Lamp');
  await expectState(page, { price: [20, 80], title: 'Lamp' });
  await expectValue(price, [20, 60]);
  await page.getByRole('button', { name: 'Apply' }).click();
  await expectState(page, { price: [20, 60] });

  await count.pressSequentially('1.05');
  await expect(count).toHaveValue('1.05');
  await expectState(page, { count: 1.05 });
  await count.fill('');
  await count.press('Enter');
  await expectState(page, { count: null });

  await page.getByRole('button', { name: 'Lock' }).click();
  await expectValue(volume, null);
  await expectValue(price, [0, 100]);
  await expect(volume.getByRole('slider')).toBeDisabled();
});
