import { readFileSync } from 'node:fs';
import { sourceLines } from './harness/manual.js';
import { prepareStack } from './harness/stack.js';
import { drag, expect, expectState, expectValue, hold, test } from './harness/test.js';

test.use({ viewport: { width: 800, height: 1400 } });
prepareStack('angular', { build: 'ng build --output-path ../apps/angular' });

test('Angular: reactive forms and ngModel get commits, touched and disabled', { tag: '@large' }, async ({ page }) => {
  await page.goto('angular/browser/index.html');
  const [volume, price, doomed, gain] = ['#volume', '#price', '#doomed', '#gain'].map((id) => page.locator(id));
  const [count, title] = [
    page.getByRole('spinbutton', { name: 'Count' }),
    page.getByRole('textbox', { name: 'Title' }),
  ];
  await expectValue(volume, 300);
  await expectValue(gain, 5);
  await expect(title).toHaveValue('Lamp');

  await hold(volume, 0.3, 0.7);
  await expectValue(volume, 700);
  await expectState(page, { volume: 300, dirty: [], changes: 0 });
  await page.mouse.up();
  await expectState(page, { volume: 700, dirty: ['volume'], touched: [], changes: 1 });

  // From one thumb to the other, and on to Apply, the focus stays in the control.
  await drag(price, 0.2, 0.3);
  await drag(price, 0.8, 0.6);
  await expectState(page, { price: [20, 80], touched: ['volume'] });
  await page.getByRole('button', { name: 'Apply' }).click();
  await expectState(page, { price: [30, 60], changes: 2 });

  await count.fill('1,200');
  await count.press('Enter');
  await expectState(page, { count: 1200, invalid: [], changes: 3 });
  await count.fill('many');
  await title.fill('Light');
  await expectState(page, { count: 1200, invalid: ['count'] });
  await count.fill('1200');
  await drag(gain, 0.05, 0.4);
  await expectState(page, { invalid: [], title: 'Light', gain: 40 });

  // The same signal is bound to another slider, by the manual's line.
  const untyped = readFileSync('package-test/stacks/angular/src/main.ts', 'utf8').replace('l: () => void', 'l');
  expect(untyped).toContain(sourceLines().Angular);
  await expectValue(page.locator('#bound'), 40);
  await drag(page.locator('#bound'), 0.4, 0.2);
  await expectValue(gain, 20);

  await page.getByRole('slider', { name: 'Tone' }).press('ArrowUp');
  await page.getByRole('slider', { name: 'Place X' }).press('ArrowUp');
  await expectState(page, { gain: 21, place: [10, 21] });
  await page.getByRole('button', { name: '3 stars' }).click();
  await expectState(page, { stars: 4 });

  // An adopted input has Angular's own accessor.
  await expectValue(page.locator('#adopting'), 20);
  await drag(page.locator('#adopting'), 0.2, 0.6);
  await expectState(page, { adopted: 60 });

  await drag(doomed, 0.1, 0.5);
  await expectState(page, { doomed: 10, dirty: ['volume', 'price', 'count', 'doomed'] });

  await page.getByRole('button', { name: 'Lock' }).click();
  await expectValue(price, [0, 100]);
  await expectValue(gain, 70);
  await expectValue(page.locator('#adopting'), 90);
  await expect(count).toHaveValue('');
  await expect(volume.getByRole('slider')).toBeDisabled();
  await expectState(page, { volume: 0, dirty: [], touched: [] });
});
