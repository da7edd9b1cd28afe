import { openGallery, reveal } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';

const offsets = (driver, selector) =>
  driver.evaluate((selector) => [$(selector).scrollLeft, $(selector).scrollTop].map(Math.round), selector);

async function dragThumbToEnd(driver, selector) {
  const thumb = `${selector} >> [part=thumb]`;
  await expect.poll(() => driver.evaluate((thumb) => Boolean($(thumb)), thumb)).toBe(true);
  const { x, y } = await driver.centre(thumb);
  await driver.drag({ x, y }, { x, y: (await driver.box(selector)).bottom + 10 });
  await driver.drawn();
}

test('every mode scrolls, and the buttons glide over the table', async ({ driver }) => {
  await openGallery(driver, 'viewport');
  await reveal(driver, '#modes .modes');
  for (const mode of ['hover', 'auto', 'always', 'never']) {
    const selector = `#modes [scrollbar=${mode}]`;
    await driver.click(selector);
    await driver.press('ArrowDown');
    await expect.poll(async () => (await offsets(driver, selector))[1], mode).toBeGreaterThan(0);
  }

  await reveal(driver, '#both-axes [name=down]');
  for (const name of ['right', 'down', 'down', 'right']) await driver.click(`#both-axes [name=${name}]`);
  await expect.poll(() => offsets(driver, '.times')).toEqual([192, 144]);
  await driver.click('#both-axes [name=home]');
  await expect.poll(() => offsets(driver, '.times')).toEqual([0, 0]);
});

test('a step is dragged to the end of its list, and moved back by key', async ({ driver }) => {
  await openGallery(driver, 'viewport');
  await reveal(driver, '.steps');
  const handle = '[aria-label="Move Import"]';
  const place = () => driver.evaluate((handle) => $$('.steps button').indexOf($(handle)), handle);
  const { x, y } = await driver.centre(handle);
  await driver.hold({ x, y }, { x, y: (await driver.box('.steps')).bottom + 40 });
  await expect.poll(place).toBe(15);
  await driver.mouse.up();
  await driver.evaluate((handle) => $(handle).focus(), handle);
  await driver.press('ArrowUp', 'ArrowUp');
  expect(await place()).toBe(13);
});

test('the answer to the riddle is out of reach until it is allowed', async ({ driver }) => {
  await openGallery(driver, 'viewport');
  await reveal(driver, '.riddle');
  for (const _ of ['redirected', 'cancelled']) {
    await dragThumbToEnd(driver, '.riddle');
    expect(await offsets(driver, '.riddle')).toEqual([0, 100]);
  }
  await driver.click('#refused input');
  await dragThumbToEnd(driver, '.riddle');
  expect(await offsets(driver, '.riddle')).toEqual([0, 232]);
});

test('TanStack Virtual scrolls 100,000 rows with no adapter', async ({ driver }) => {
  await openGallery(driver, 'viewport');
  await reveal(driver, '.rows');
  const rowAt = (edge, inward) =>
    driver.evaluate(
      ([edge, inward]) => {
        const box = $('.rows').getBoundingClientRect();
        return document.elementFromPoint(box.left + 30, box[edge] + inward).closest('p')?.textContent;
      },
      [edge, inward],
    );
  await expect.poll(() => rowAt('top', 16)).toBe('Row 1');
  await dragThumbToEnd(driver, '.rows');
  await expect.poll(() => rowAt('bottom', -16)).toBe('Row 100,000');
  await driver.click('#virtual button');
  await expect.poll(() => rowAt('top', 16)).toBe('Row 50,000');
  expect(await driver.evaluate(() => $$('.rows p').length)).toBeLessThan(40);
});
