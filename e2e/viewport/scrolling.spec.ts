import { expect, test } from '../harness/test.js';
import { block, frames, mount, offsets, remount, scrollTop, thumb, viewport } from './parts.js';

const BIG = block(2000, '2000px');

/** Whether a call has arrived by the time it returns. */
const isInstant = (driver, behavior) =>
  driver.evaluate((behavior) => {
    $('#v').scrollTo({ top: 500, behavior });
    return $('#v').scrollTop === 500;
  }, behavior);

test('smoothness comes from the attribute or the page, and a call can force or forbid it', async ({ driver }) => {
  await mount(driver, '');
  for (const [attributes, pageStyle, behavior, expected] of [
    ['', '', 'auto', true],
    ['', '', 'smooth', false],
    ['smooth', '', 'auto', false],
    ['smooth', '', 'instant', true],
    ['', '--dt-scroll-behavior:smooth', 'auto', false],
  ]) {
    await remount(driver, `<div style="${pageStyle}">${viewport(attributes)}</div>`);
    expect(await isInstant(driver, behavior), `${attributes} ${pageStyle} ${behavior}`).toBe(expected);
    await expect.poll(() => scrollTop(driver)).toBe(500);
  }
});

test('under reduced motion nothing glides', async ({ driver, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await mount(driver, viewport('smooth'));
  expect(await isInstant(driver, 'auto')).toBe(true);
});

test('smooth calls add up, clamp, keep the other axis, and give way to other scrolls', async ({ driver }) => {
  await mount(driver, viewport('axis="both" smooth', BIG));
  const arrivesAt = (left, top) => expect.poll(() => offsets(driver)).toEqual([left, top]);
  await driver.evaluate(async () => {
    $('#v').scrollBy({ top: 100 });
    $('#v').scrollBy(0, 100);
    await drawn();
    $('#v').scrollBy({ top: 100 });
    $('#v').scrollTo({ left: 250 });
  });
  await arrivesAt(250, 300);

  await driver.evaluate(() => {
    $('#v').scrollBy({ top: 1e6 });
    $('#v').scrollBy({ top: -100 });
  });
  await arrivesAt(250, 1700);

  await driver.evaluate(() => {
    $('#v').scrollBy({ top: -1000 });
    $('#v').scrollTo({ top: 50, behavior: 'instant' });
    $('#v').scrollBy({ top: 10 });
  });
  await arrivesAt(250, 60);

  // A scroll that the viewport is not told of.
  await driver.evaluate(() => {
    $('#v').scrollBy({ top: 1000 });
    $('#v div').scrollIntoView({ behavior: 'instant', block: 'start', inline: 'start' });
  });
  await frames(driver, 20);
  await driver.evaluate(() => $('#v').scrollBy({ top: 10 }));
  await arrivesAt(0, 10);
});

test('beforescroll can refuse or redirect an offset, and scrolled tells the one that stands', async ({ driver }) => {
  await mount(driver, viewport('axis="both"', BIG));
  const seen = await driver.evaluate(async () => {
    const box = $('#v');
    const heard = [];
    let answer = null;
    for (const type of ['beforescroll', 'scrolled']) {
      box.addEventListener(type, ({ detail: { lastLeft, lastTop, left, top } }) => {
        heard.push(`${type} ${lastLeft},${lastTop} to ${left},${top}`);
      });
    }
    box.addEventListener('beforescroll', (event) => answer(event));
    const scroll = async (tops, listener) => {
      answer = listener;
      for (const top of tops) box.scrollTop = top;
      await drawn();
      await drawn();
      return [...heard.splice(0), box.scrollTop];
    };
    return [
      await scroll([10, 20, 30], () => {}),
      await scroll([500], (event) => event.preventDefault()),
      await scroll([500], ({ detail }) => Object.assign(detail, { left: 7, top: 1e6 })),
      await scroll([40], ({ detail }) => Object.assign(detail, { top: 'far' })),
    ];
  });
  expect(seen).toEqual([
    ['beforescroll 0,0 to 0,30', 'scrolled 0,0 to 0,30', 30],
    ['beforescroll 0,30 to 0,500', 30],
    ['beforescroll 0,30 to 0,500', 'scrolled 0,30 to 7,1800', 1800],
    ['beforescroll 7,1800 to 7,40', 'scrolled 7,1800 to 7,40', 40],
  ]);
  expect(await driver.warnings()).toEqual(['dt-viewport: top cannot use "far": expected a finite number']);
});

test('a refusal holds against the wheel, keys, the bar and a glide, and scroll listeners never see past it', async ({
  driver,
}) => {
  await mount(driver, viewport('scrollbar="always"'));
  await driver.evaluate(() => {
    Object.assign(globalThis, { refused: 0, furthest: 0 });
    $('#v').addEventListener('scroll', () => Object.assign(globalThis, { furthest: furthest || $('#v').scrollTop }));
    $('#v').addEventListener('beforescroll', (event) => {
      refused++;
      event.preventDefault();
    });
  });
  const grip = await driver.centre(thumb());
  await driver.click('#v');
  for (const attempt of [
    () => driver.mouse.wheel(0, 120),
    () => driver.press('PageDown'),
    () => driver.drag(grip, { x: grip.x, y: grip.y + 80 }),
    () => driver.evaluate(() => $('#v').scrollTo({ top: 500, behavior: 'smooth' })),
  ]) {
    await driver.evaluate(() => void Object.assign(globalThis, { refused: 0 }));
    await attempt();
    await expect.poll(() => driver.evaluate(() => refused), String(attempt)).toBeGreaterThan(0);
    await frames(driver);
    await expect.poll(() => scrollTop(driver)).toBe(0);
  }
  expect(await driver.evaluate(() => furthest)).toBe(0);
});
