import { readdirSync } from 'node:fs';
import { accessibilityFaults, openGallery } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';

const slugs = ['', ...readdirSync('gallery/pages').filter((slug) => readdirSync(`gallery/pages/${slug}`).length > 1)];

for (const slug of slugs) {
  test(`the page ${slug || 'home'} is clean, accessible, and fits a phone`, async ({ driver, page }) => {
    const complaints = [];
    page.on('console', (message) => /warning|error/.test(message.type()) && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    await openGallery(driver, slug);
    expect(await accessibilityFaults(driver)).toEqual([]);

    await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    await page.setViewportSize({ width: 360, height: 740 });
    await driver.drawn();
    expect(await accessibilityFaults(driver)).toEqual([]);
    expect(await driver.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
    expect([...complaints, ...(await driver.warnings())]).toEqual([]);
  });
}

test('the shell leads on to the next page, shows it among the links on a phone, and keeps the theme', async ({
  driver,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openGallery(driver, 'settings-form');
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.locator('.tiles a').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Looks');
  await expect(page.locator('main')).toBeFocused();
  await expect(page.locator('nav [aria-current]')).toHaveText('Looks');
  await expect(page.locator('nav [aria-current]')).toBeInViewport({ ratio: 1 });
  await page.reload();
  await expect(page.locator(':root')).toHaveCSS('color-scheme', 'dark');
});
