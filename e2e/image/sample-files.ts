import sharp from 'sharp';
import { BLUE, CLEAR, LIME, RED, WHITE } from './suite/assert.js';

const [WIDTH, HEIGHT] = [48, 32];
const SOLID = [RED, LIME, BLUE, WHITE];
const HOLED = [RED, LIME, BLUE, CLEAR];
const FAINT = [RED, LIME, [0, 0, 255, 128], CLEAR];
const GREYS = [0, 85, 170, 255].map((level) => [level, level, level, 255]);

/** Which stored quarter is seen at the top left, top right, bottom left and bottom right, by EXIF orientation. */
const UPRIGHT = { 1: '0123', 2: '1032', 3: '3210', 4: '2301', 5: '0213', 6: '2031', 7: '3120', 8: '1302' };

function quartered(colours) {
  const quarterOf = (index) => Number(index % WIDTH >= WIDTH / 2) + 2 * Number(index >= (WIDTH * HEIGHT) / 2);
  const bytes = Array.from({ length: WIDTH * HEIGHT }, (_, index) => colours[quarterOf(index)]).flat();
  return sharp(Buffer.from(bytes), { raw: { width: WIDTH, height: HEIGHT, channels: 4 } });
}

const svg = (attributes, prolog = '') => `${prolog}<svg ${attributes}>
  <title>Café</title>
  <path d="M0 0h24v16H0z" fill="red"/><path d="M24 0h24v16H24z" fill="lime"/><path d="M0 16h24v16H0z" fill="blue"/>
</svg>`;

const XMLNS = 'xmlns="http://www.w3.org/2000/svg"';
const SIZED = `${XMLNS} width="48" height="32"`;

/** A BMP of the four solid quarters, with 24 or 32 bits a pixel, or with 8 and a palette. */
function bmp({ bits, downwards = false, headerSize = 40 }) {
  const colours = SOLID.map(([red, green, blue]) => [blue, green, red, 255]);
  const pixel = (quarter) => (bits === 8 ? quarter : colours[quarter].slice(0, bits / 8));
  const rows = Array.from({ length: HEIGHT }, (_, y) =>
    Array.from({ length: WIDTH }, (_, x) => pixel(Number(x >= WIDTH / 2) + 2 * Number(y >= HEIGHT / 2))),
  );
  const palette = bits === 8 ? colours.flat() : [];
  const start = 14 + headerSize + palette.length;
  const file = Buffer.from([
    ...Buffer.alloc(14 + headerSize),
    ...palette,
    ...(downwards ? rows : rows.reverse()).flat(2),
  ]);
  const fields = { 2: file.length, 10: start, 14: headerSize, 18: WIDTH, 22: downwards ? -HEIGHT : HEIGHT };
  file.write('BM');
  for (const [at, value] of Object.entries({ ...fields, 26: 1 + (bits << 16), 46: palette.length / 4 })) {
    file.writeInt32LE(value, Number(at));
  }
  return file;
}

function ico(png) {
  const header = Buffer.from([0, 0, 1, 0, 1, 0, WIDTH, HEIGHT, 0, 0, 1, 0, 32, 0, 0, 0, 0, 0, 22, 0, 0, 0]);
  header.writeUInt32LE(png.length, 14);
  return Buffer.concat([header, png]);
}

function patched(bytes, patch) {
  const copy = Buffer.from(bytes);
  patch(copy);
  return copy;
}

/** Files as people have them, from an encoder that shares no code with the library. `checkFile` checks one. */
export async function sampleFiles() {
  const files = [];
  const good = (name, content, quarters, more) => {
    const bytes = Buffer.from(content);
    files.push({ name, bytes, quarters, size: [WIDTH, HEIGHT], tolerance: /jpe?g|lossy/i.test(name) ? 6 : 1, ...more });
    return bytes;
  };
  const made = async (name, quarters, encode, check = {}) => {
    const bytes = await encode(quartered(quarters)).toBuffer();
    const header = await sharp(bytes).metadata();
    for (const [key, value] of Object.entries(check)) {
      if (header[key] !== value) throw new Error(`${name} was made with ${key} ${header[key]}`);
    }
    return good(name, bytes, quarters);
  };
  const bad = (name, content, cause, more) => files.push({ name, bytes: Buffer.from(content), cause, ...more });

  for (const [orientation, order] of Object.entries(UPRIGHT)) {
    const bytes = await quartered(SOLID)
      .withMetadata({ orientation: Number(orientation) })
      .jpeg({ quality: 95 })
      .toBuffer();
    const size = orientation > 4 ? [HEIGHT, WIDTH] : [WIDTH, HEIGHT];
    good(
      `orientation-${orientation}.jpg`,
      bytes,
      [...order].map((quarter) => SOLID[quarter]),
      { size },
    );
  }
  const jpg = await made('plain.jpg', SOLID, (image) => image.jpeg({ quality: 95 }));
  const progressive = await made('progressive.jpg', SOLID, (image) => image.jpeg({ quality: 95, progressive: true }), {
    isProgressive: true,
  });
  await made('grey.jpg', GREYS, (image) => image.toColourspace('b-w').jpeg(), { channels: 1 });
  await made('display-p3.jpg', SOLID, (image) => image.withIccProfile('p3').jpeg({ quality: 95 }), {
    hasProfile: true,
  });
  const png = await made('plain.png', FAINT, (image) => image.png());
  await made('palette.png', HOLED, (image) => image.png({ palette: true }), { isPalette: true });
  await made('16-bit.png', FAINT, (image) => image.toColourspace('rgb16').png(), { depth: 'ushort' });
  await made('interlaced.png', FAINT, (image) => image.png({ progressive: true }), { isProgressive: true });
  const webp = await made('lossless.webp', FAINT, (image) => image.webp({ lossless: true }));
  const lossy = await made('lossy.webp', HOLED, (image) => image.webp({ quality: 95 }));
  const gif = await made('plain.gif', HOLED, (image) => image.gif());

  const bitmap = good('plain.bmp', bmp({ bits: 24 }), SOLID);
  good('downwards.bmp', bmp({ bits: 32, downwards: true }), SOLID);
  good('palette.bmp', bmp({ bits: 8, headerSize: 124 }), SOLID);
  const icon = good('plain.ico', ico(png), FAINT);
  good('no end mark.gif', gif.subarray(0, -1), HOLED);
  good('with a video after it.jpg', Buffer.concat([jpg, Buffer.from('\0\0\0\x18ftypmp42')]), SOLID);
  good('really-a-png.jpg', png, FAINT);
  good('really-a-jpeg.png', jpg, SOLID);
  for (const name of ['UPPER.PNG', 'no extension', 'Été à Besançon.png', 'no #1, 100%25 sure? 5%.png'])
    good(name, png, FAINT);

  good('sized.svg', svg(SIZED), HOLED);
  good('dense.svg', svg(SIZED), HOLED, { density: 2, size: [96, 64] });
  good('view-box.svg', svg(`${XMLNS} viewBox="0,0,48,32" width="100%"`), HOLED);
  good('inches.svg', svg(`${XMLNS} viewBox='0 0 48 32'\r\n\twidth = '1in'`), HOLED, { size: [96, 64] });
  good('from-a-page.svg', svg('viewBox="0 0 48 32"'), HOLED);
  const linked = svg('viewBox="0 0 48 32"').replace(
    /<path(.*?)\/>/,
    '<defs><path id="a"$1/></defs><use xlink:href="#a"/>',
  );
  good('links-from-a-page.svg', linked, HOLED);
  good('really-an-svg.png', svg(SIZED, '\ufeff\n<?xml version="1.0"?>\n<!-- <svg width="1"> -->\n'), HOLED);
  good('doctype.svg', svg(SIZED, '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">'), HOLED);
  good('utf-16.svg', Buffer.from(svg(SIZED, '\ufeff<?xml version="1.0" encoding="UTF-16"?>'), 'utf16le'), HOLED);
  good('latin-1.svg', Buffer.from(svg(SIZED, '<?xml version="1.0" encoding="ISO-8859-1"?>'), 'latin1'), HOLED);

  bad('empty.png', '', 'empty');
  bad('notes.png', 'Milk, eggs and a new camera', 'not an image');
  bad('page.png', `<!doctype html><html><body>${svg(SIZED)}</body></html>`, 'not an image');
  bad('broken.svg', svg(SIZED).replace('</title>', ''), 'could not be decoded');
  for (const [name, bytes] of Object.entries({
    jpg,
    progressive,
    png,
    webp,
    lossy,
    gif,
    bitmap,
    icon,
    svg: Buffer.from(svg(SIZED)),
  })) {
    for (const length of [14, bytes.length >> 1, bytes.length - 3])
      bad(`cut-${length}.${name}`, bytes.subarray(0, length), 'cut off');
  }
  const thumbnail = Buffer.concat([Buffer.from([0xff, 0xe1, (jpg.length + 2) >> 8, (jpg.length + 2) & 255]), jpg]);
  bad('cut-after-thumbnail.jpg', Buffer.concat([jpg.subarray(0, 2), thumbnail, jpg.subarray(2, -20)]), 'cut off');

  const huge = (name, bytes, side) => bad(name, bytes, `${side} × ${side} pixels is too large`, { tooLarge: true });
  const frameAt = jpg.indexOf(Buffer.from([0xff, 0xc0]));
  huge(
    'huge.png',
    patched(png, (bytes) => [16, 20].map((at) => bytes.writeUInt32BE(100_000, at))),
    100_000,
  );
  huge(
    'huge.webp',
    patched(lossy, (bytes) => [24, 27].map((at) => bytes.writeUIntLE(99_999, at, 3))),
    100_000,
  );
  huge(
    'huge.jpg',
    patched(jpg, (bytes) => bytes.fill(0xff, frameAt + 5, frameAt + 9)),
    65_535,
  );
  huge(
    'huge.gif',
    patched(gif, (bytes) => bytes.fill(0xff, 6, 10)),
    65_535,
  );
  huge(
    'huge.bmp',
    patched(bitmap, (bytes) => [18, 22].map((at) => bytes.writeUInt32LE(100_000, at))),
    100_000,
  );
  huge('huge.ico', ico(files.find(({ name }) => name === 'huge.png').bytes), 100_000);
  huge('huge.svg', svg(`${XMLNS} width="100000" height="1e5"`), 100_000);
  return files;
}
