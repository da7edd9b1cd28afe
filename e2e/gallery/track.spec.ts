import { addKit, openGallery, reveal } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';
import { onTrack } from '../slider/track.js';

const text = (driver, selector) => driver.evaluate((selector) => $(selector).textContent, selector);

test('the price filter lights its histogram, and lives in the address', async ({ driver }) => {
  await openGallery(driver, 'track');
  const slider = '#shop dt-slider';
  const lit = () =>
    driver.evaluate(() => $$('#shop .histogram i').filter((bar) => getComputedStyle(bar).opacity > 0.5).length);
  const prices = () => driver.evaluate(() => $$('#shop ul b').map((each) => Number(each.textContent.slice(1))));
  await reveal(driver, slider);
  await driver.hold(await onTrack(driver, 0, slider), await onTrack(driver, 0.5, slider));
  expect([await lit(), (await prices())[0] < 200]).toEqual([20, true]);
  await driver.mouse.up();
  expect((await prices())[0]).toBeGreaterThanOrEqual(200);
  expect(await driver.evaluate(() => location.search)).toContain('price=200-400');
  await driver.evaluate(() => history.back());
  await expect.poll(lit).toBe(40);

  await driver.open('gallery/index.html?price=100-150#/track');
  await addKit(driver);
  await expect.poll(() => driver.evaluate(() => $('#shop dt-slider')?.value)).toEqual([100, 150]);
});

test('on a phone, the filter is in a drawer', async ({ driver, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openGallery(driver, 'track');
  await page.getByRole('button', { name: 'Filter' }).click();
  await page.getByRole('slider', { name: 'Price maximum' }).press('Home');
  await page.getByRole('button', { name: /^Show \d+ lamps/ }).click();
  await expect(page.locator('#shop dt-slider')).toBeHidden();
  expect(page.url()).toContain('price=0-10');
});

test('the seek bar shows the buffer and a preview, and seeks the audio', async ({ driver, page }) => {
  await openGallery(driver, 'track');
  const slider = '#player dt-slider';
  await expect(page.locator(`${slider} [part~=buffer]`)).toHaveCount(1);
  await reveal(driver, slider);
  await driver.moveTo(await onTrack(driver, 0.505, slider));
  expect(await text(driver, '#player [slot=preview]')).toBe('0:45 · Rain');
  await page.getByRole('slider', { name: 'A day in town' }).press('ArrowRight');
  expect(await driver.evaluate(() => [$('audio').currentTime, $('audio').duration])).toEqual([5, 90]);
  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(() => driver.evaluate(() => $('#player dt-slider').value)).toBeGreaterThan(5);
});
