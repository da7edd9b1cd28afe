import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '../harness/test.js';
import { sampleFiles } from './sample-files.js';

const samples = (await sampleFiles()).map((sample) => ({ ...sample, bytes: [...sample.bytes] }));
const isSvg = ({ name }) => name.includes('svg');

/** Serves the samples under `/icons/`. Under `/app/` every name gives a page, as a single-page application's server does. */
async function serveSamples() {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const sample = samples.find(({ name }) => decodeURIComponent(url) === `/icons/${name}`);
    response.writeHead(sample || url.startsWith('/app/') ? 200 : 404, {
      'access-control-allow-origin': '*',
      'cache-control': 'no-store',
    });
    response.end(sample ? Buffer.from(sample.bytes) : '<!doctype html>');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    requests,
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

test('files load right, or reject with their name and the cause', async ({ driver }) => {
  await driver.open('image.html');
  expect(await driver.evaluate((samples) => checkFiles(library, samples), samples)).toEqual([]);
});

test('they do so in a worker too, where SVG is refused with the reason', async ({ driver }) => {
  await driver.open('image.html');
  const svg = { ...samples.find(isSvg), cause: 'SVG only in a page' };
  const rest = samples.filter((sample) => !isSvg(sample));
  expect(await driver.evaluate((samples) => inWorker('checkFiles', samples), [svg, ...rest])).toEqual([]);
});

test('a file that is too large never reaches the decoder', async ({ driver }) => {
  await driver.open('image.html');
  const decodes = (samples) =>
    driver.evaluate(async (samples) => {
      let count = 0;
      const decode = createImageBitmap;
      globalThis.createImageBitmap = (blob) => ++count && decode(blob);
      await checkFiles(library, samples);
      return count;
    }, samples);
  expect(await decodes(samples.filter(({ tooLarge }) => tooLarge))).toBe(0);
  expect(await decodes(samples.slice(0, 1))).toBe(1);
});

test('it loads from a canvas, an image element, an ImageBitmap, a data URL and bytes', async ({ driver }) => {
  await driver.mount('<canvas width="2" height="1"></canvas><img alt="" width="50">', 'image');
  const loaded = await driver.evaluate(async () => {
    const [canvas, image] = [$('canvas'), $('img')];
    new library.Bitmap(1, 1).clear('red').draw(canvas.getContext('2d'), { x: 1 });
    image.src = canvas.toDataURL();
    await image.decode();
    const buffer = await (await fetch(image.src)).arrayBuffer();
    const inside = new Uint8Array([9, ...new Uint8Array(buffer), 9]).subarray(1, -1);
    const sources = [canvas, image, await createImageBitmap(canvas), image.src, new URL(image.src), buffer, inside];
    return Promise.all(sources.map(async (source) => (await library.Bitmap.load(source)).pixels().join()));
  });
  expect(loaded).toEqual(Array(7).fill('0,0,0,0,255,0,0,255'));
});

test('it reads a foreignObject, every pixel of a srcset, and what another window made', async ({ driver }) => {
  await driver.mount('<img alt=""><picture><source><img alt=""></picture><iframe></iframe>', 'image');
  const loaded = await driver.evaluate(async () => {
    const { Bitmap } = library;
    const png = await new Bitmap(64, 64).clear('blue').rect('red', 0, 0, 1, 1, { fill: true }).encode();
    const url = URL.createObjectURL(png);
    $('img').srcset = `${url} 2x`;
    $('source').srcset = `${url} 4x`;
    const images = [...document.images];
    while (!images.every((image) => image.naturalWidth)) await drawn();
    const other = $('iframe').contentWindow;
    const file = new other.File([png], 'other.png');
    const html = '<div xmlns="http://www.w3.org/1999/xhtml" style="height: 64px; background: #f00">é</div>';
    const foreign = `<svg width="64" height="64"><foreignObject width="64" height="64">${html}</foreignObject></svg>`;
    const buffer = other.Uint8Array.from(new Uint8Array(await png.arrayBuffer())).buffer;
    const sources = [...images, file, buffer, new other.URL(url), new Blob([foreign])];
    const bitmaps = await Promise.all(sources.map((source) => Bitmap.load(source)));
    await bitmaps.at(-1).encode();
    return bitmaps.map((bitmap) => `${bitmap.width} ${bitmap.density} ${bitmap.pixels().slice(0, 4)}`);
  });
  expect(loaded).toEqual([2, 4, 1, 1, 1, 1].map((density) => `64 ${density} 255,0,0,255`));
});

test('names are tried on the search paths, and a missing icon warns once', async ({ driver }) => {
  const { origin, requests, close } = await serveSamples();
  try {
    await driver.open('image.html');
    const found = await driver.evaluate(async (origin) => {
      const { Bitmap, IconSet } = library;
      const icons = new IconSet().addSearchPath(`${origin}/app/`, 'dark').addSearchPath(`${origin}/icons`, 'dark');
      const [first, second] = await Promise.all([icons.get('palette'), icons.get('palette')]);
      return {
        cached: first === second,
        odd: (await icons.get('no #1, 100%25 sure? 5%')).width,
        light: (await icons.get('sized.svg', { style: 'light' })).pixels().slice(0, 4).join(),
        missing: [await icons.get('nothing'), await icons.get('nothing', { style: 'light' })],
        path: (await Bitmap.load('plain.gif')).path,
        absent: await Bitmap.load(`${origin}/absent.png`).catch(String),
      };
    }, origin);
    expect(found).toEqual({
      cached: true,
      odd: 48,
      light: '255,255,255,255',
      missing: [null, null],
      path: `${origin}/icons/plain.gif`,
      absent: `Error: Cannot load "${origin}/absent.png": the server answered 404 Not Found`,
    });
    expect(requests.filter((url) => url === '/icons/palette.png')).toHaveLength(1);
    const warnings = await driver.warnings();
    expect(warnings).toHaveLength(1);
    expect(warnings[0]).toMatch(/"nothing".*\/app\/nothing.png \(it is not an image.*\/icons\/nothing.png$/);
  } finally {
    close();
  }
});

test("icons follow the page's colour scheme, the user's, and the display", async ({ driver, page, cdp }) => {
  await driver.open('image.html');
  await driver.evaluate(() => {
    const entries = [1, 2].map((density) => ({ name: 'dot', x: 0, y: 0, width: density, density, style: 'dark' }));
    globalThis.icons = new library.IconSet().addPack(new library.Bitmap(2, 2).clear('black'), entries);
  });
  const ink = (scheme) =>
    driver.evaluate(async (scheme) => {
      document.documentElement.style.colorScheme = scheme;
      globalThis.icon = await icons.get('dot');
      return icon.pixels()[0];
    }, scheme);
  expect([await ink(''), await ink('light dark'), await ink('dark')]).toEqual([0, 0, 255]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect([await ink(''), await ink('light dark'), await ink('only light')]).toEqual([255, 255, 0]);

  expect(await driver.evaluate(() => icon.density)).toBe(1);
  await cdp.send('Emulation.setDeviceMetricsOverride', { width: 0, height: 0, deviceScaleFactor: 2, mobile: false });
  await expect.poll(() => driver.evaluate(() => icon.density)).toBe(2);
});
