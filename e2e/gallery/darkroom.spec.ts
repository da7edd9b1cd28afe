import sharp from 'sharp';
import { focus, valuesOf } from '../group/panel.js';
import { accessibilityFaults, addKit, reveal } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';
import { dragAlong, holdAlong } from '../slider/track.js';

// Wider than the preview, so that an export of the preview would show.
const [WIDTH, HEIGHT] = [2100, 700];
const LEFT = [60, 100, 140];
const RIGHT = [160, 90, 30];
const NEUTRAL = { exposure: 0, contrast: 0, red: 0, green: 0, blue: 0, blur: 0 };

const photo = await sharp(Buffer.from([...LEFT, ...RIGHT]), { raw: { width: 2, height: 1, channels: 3 } })
  .resize(WIDTH, HEIGHT, { fit: 'fill', kernel: 'nearest' })
  .png({ palette: true })
  .toBuffer();

const exposed = (colour, stops) => colour.map((level) => Math.min(255, level * 2 ** (stops / 2.2)));
const text = (driver, selector) => driver.evaluate((selector) => $(selector).textContent, selector);
const settings = (driver) => valuesOf(driver, 'dt-group');

function expectNear(actual, expected, tolerance = 1) {
  const error = Math.max(...expected.map((level, channel) => Math.abs(level - actual[channel])));
  expect(error, `${actual} should be ${expected}`).toBeLessThanOrEqual(tolerance);
}

async function idle(driver) {
  await driver.drawn();
  await expect.poll(() => driver.evaluate(() => $('.stage').ariaBusy), { timeout: 30_000 }).toBe('false');
  await driver.drawn();
}

/** Also records the jobs that the worker is given, and keeps downloads in the page. */
async function openDarkroom(driver) {
  await driver.open('gallery/darkroom/index.html');
  await addKit(driver);
  await idle(driver);
  await driver.evaluate(() => {
    Object.assign(globalThis, { jobs: [], downloads: [] });
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      jobs.push(message.job);
      postMessage.call(this, message);
    };
    HTMLAnchorElement.prototype.click = function () {
      downloads.push(this);
    };
  });
}

/** Hands over a file as the system's picker does, or as a drop. */
async function give(driver, name, content, { by = 'picker', type = '' } = {}) {
  await driver.evaluate(
    ({ name, bytes, by, type }) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name, { type }));
      if (by === 'drop') return void $('canvas').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      $('input[type=file]').files = dataTransfer.files;
      $('input[type=file]').dispatchEvent(new Event('change'));
    },
    { name, bytes: [...Buffer.from(content)], by, type },
  );
  await idle(driver);
}

async function answer(driver, part) {
  await driver.evaluate(async () => {
    await drawn();
    for (const animation of $('dt-group >> .bar').getAnimations()) animation.finish();
  });
  await driver.click(`dt-group >> [part=${part}]`);
  await idle(driver);
}

async function previewColour(driver) {
  await driver.drawn();
  return driver.evaluate(() => [...$('canvas').getContext('2d').getImageData(5, 5, 1, 1).data]);
}

async function exported(driver, button) {
  await driver.click('#export');
  await driver.click(button);
  await idle(driver);
  const { name, url } = await driver.evaluate(async () => {
    const [{ download, href }] = downloads.splice(0);
    const reader = new FileReader();
    reader.readAsDataURL(await (await fetch(href)).blob());
    await new Promise((resolve) => reader.addEventListener('load', resolve));
    return { name: download, url: reader.result };
  });
  const file = sharp(Buffer.from(url.split(',')[1], 'base64'));
  const { format, width, height } = await file.metadata();
  const bytes = await file.ensureAlpha().raw().toBuffer();
  const at = (x, y) => [...bytes.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
  return { about: `${name}: ${format}, ${width} × ${height}`, at };
}

// Whole pictures are computed and encoded, which takes long on a busy machine.
test.describe.configure({ timeout: 180_000 });

test('a photo is opened, edited, undone, redone and exported, with one full render for each Apply', async ({
  driver,
}) => {
  await openDarkroom(driver);
  await give(driver, 'Été 2.0.PNG', photo);
  const work = () => driver.evaluate(() => [$('#renders').textContent, ...jobs.splice(0)].join(' '));
  expect(await work()).toBe('0 open');
  expectNear(await previewColour(driver), LEFT);

  await holdAlong(driver, [0.5, 0.4, 0.25], '#exposure');
  expectNear(await previewColour(driver), exposed(LEFT, -1.5));
  await driver.mouse.up();
  await answer(driver, 'discard');
  expectNear(await previewColour(driver), LEFT);

  await dragAlong(driver, [0.5, 0.6, 0.75], '#exposure');
  expect(await work()).toBe('0');
  await answer(driver, 'apply');
  expect(await work()).toBe('1 develop');

  await driver.click('#undo');
  await idle(driver);
  expect(await settings(driver)).toEqual(NEUTRAL);
  expectNear(await previewColour(driver), LEFT);
  await driver.click('#redo');
  await idle(driver);
  expect(await settings(driver)).toEqual({ ...NEUTRAL, exposure: 1.5 });
  expect(await work()).toBe('3 develop develop');

  for (const [button, about, tolerance] of [
    ['#png', 'Été 2.0 (edited).png: png, 2100 × 700', 1],
    ['#jpeg', 'Été 2.0 (edited).jpg: jpeg, 2100 × 700', 3],
  ]) {
    const file = await exported(driver, button);
    expect(file.about).toBe(about);
    expectNear(file.at(0, 0), [...exposed(LEFT, 1.5), 255], tolerance);
    expectNear(file.at(WIDTH - 1, HEIGHT - 1), [...exposed(RIGHT, 1.5), 255], tolerance);
  }
  expect(await work()).toBe('3 export export');
});

test('contrast, balance and blur reach the export, which applies what is pending', async ({ driver }) => {
  await openDarkroom(driver);
  await give(driver, 'halves.png', photo, { by: 'drop' });
  for (const [name, value] of Object.entries({ contrast: '-100', red: '100', blue: '-100', blur: '40/2' })) {
    await reveal(driver, `#${name}`);
    await focus(driver, `dt-entry[for=${name}]`);
    await driver.press('Control+a', ...value, 'Tab');
  }
  expect(await settings(driver)).toEqual({ ...NEUTRAL, contrast: -100, red: 100, blue: -100, blur: 20 });
  const toned = ([r, g, b]) => [r * Math.SQRT2, g, b / Math.SQRT2].map((level) => (level + 127.5) / 2);
  const mixed = (share) => LEFT.map((level, channel) => level + (RIGHT[channel] - level) * share);
  expectNear(await previewColour(driver), toned(LEFT), 2);
  await driver.click('#compare');
  expectNear(await previewColour(driver), LEFT);

  const { at } = await exported(driver, '#png');
  expectNear(at(0, 0), toned(LEFT), 2);
  // One deviation past an edge, 84% of a Gaussian lies on that side.
  expectNear(at(WIDTH / 2 + 20, 0), toned(mixed(0.84)), 3);
  expect(await text(driver, '#renders')).toBe('1');
});

test('a file that cannot be read shows a message, and keeps the open photo and its edit', async ({ driver }) => {
  await openDarkroom(driver);
  await give(driver, 'halves.png', photo);
  await dragAlong(driver, [0.75], '#exposure');
  for (const [name, content, cause] of [
    ['<b>notes.jpg', 'Milk and eggs', 'it is not an image'],
    ['cut.png', photo.subarray(0, -20), 'the file is cut off'],
    ['empty.png', '', 'the file is empty'],
  ]) {
    await give(driver, name, content);
    expect(await text(driver, '[role=alert]')).toContain(`Cannot load "${name}": ${cause}`);
  }
  expectNear(await previewColour(driver), exposed(LEFT, 1.5));
  const kept = await exported(driver, '#png');
  expect(kept.about).toBe('halves (edited).png: png, 2100 × 700');
  expectNear(kept.at(0, 0), exposed(LEFT, 1.5));

  await give(driver, 'clear.svg', '<svg viewBox="0 0 30 20"/>', { type: 'image/svg+xml' });
  expect([await text(driver, '[role=alert]'), await settings(driver)]).toEqual(['', NEUTRAL]);
  expect(await driver.evaluate(() => $('#undo').ariaDisabled)).toBe('true');
  expectNear((await exported(driver, '#jpeg')).at(0, 0), [255, 255, 255]);
});

test('it is accessible in light and dark, and fits a phone', async ({ driver, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openDarkroom(driver);
  await dragAlong(driver, [0.75], '#exposure');
  await give(driver, 'empty.png', '');
  expect(await accessibilityFaults(driver)).toEqual([]);

  await page.emulateMedia({ colorScheme: 'dark' });
  await driver.resize(360, 740);
  await driver.click('#export');
  await driver.drawn();
  expect(await accessibilityFaults(driver)).toEqual([]);
  expect(await driver.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  expect(await driver.warnings()).toEqual([]);
});
