import { readFileSync } from 'node:fs';
import { run } from './harness/shell.js';
import { drag, expect, expectState, expectValue, hold, outside, test } from './harness/test.js';

test('Svelte: templates are checked', async () => {
  // Markup cannot expect an error, so each tag of this file must give one, and nothing else may.
  const wrong = readFileSync(outside('apps/svelte/Wrong.svelte'), 'utf8').split('\n');
  const expected = wrong.flatMap((line, index) => (line.startsWith('<dt-') ? `Wrong.svelte ${index + 1}` : []));
  const output = await run('svelte-check --workspace svelte --output machine', outside('apps')).catch(String);
  const found = [...output.matchAll(/(?:ERROR|WARNING) "(.*?)" (\d+)/g)].map(([, file, line]) => `${file} ${line}`);
  expect(found, output).toEqual(expected);
});

test('Svelte: properties, events and stores work on the elements', async ({ page }) => {
  await run('vite build svelte --base ./', outside('apps'), { NODE_ENV: 'development' });
  await page.goto('svelte/dist/index.html');
  const [volume, price] = [page.locator('#volume'), page.locator('#price')];
  await expectValue(volume, 300);
  await expect(volume.getByRole('slider')).toHaveAttribute('aria-valuetext', '300 dB');

  // The element is a store of its own state.
  await hold(volume, 0.3, 0.7);
  await expectState(page, { volume: 300, shown: 700 });
  await page.mouse.up();
  await expectState(page, { volume: 700, shown: 700 });

  await expectValue(price, [20, 80]);
  await drag(price, 0.8, 0.6);
  await expectState(page, { price: [20, 60] });

  await page.getByRole('textbox', { name: 'Title' }).pressSequentially('Lamp');
  await expectState(page, { title: 'Lamp' });

  await page.getByRole('button', { name: 'Lock' }).click();
  await expectValue(volume, 0);
  await expectValue(price, [0, 100]);
  await expect(volume.getByRole('slider')).toBeDisabled();
});
