import { follows, refuses, same, shows } from './assert.js';

const entry = (name, x, rest) => ({ name, x, y: 0, width: 1, ...rest });

/** Runs `run` as if on a display of some pixel ratio. */
function atRatio(value, run) {
  const real = Object.getOwnPropertyDescriptor(globalThis, 'devicePixelRatio');
  Object.defineProperty(globalThis, 'devicePixelRatio', { value, configurable: true });
  try {
    run();
  } finally {
    if (real) Object.defineProperty(globalThis, 'devicePixelRatio', real);
    else delete globalThis.devicePixelRatio;
  }
}

export const icons = {
  async 'a pack gives icons by name, size and style'({ IconSet, sketch }) {
    const set = new IconSet().addPack(sketch('rgbb ..bb'), [
      entry('error', 2, { width: 2, size: 'large', style: 'dark' }),
      entry('error', 0, { style: 'dark' }),
      entry('error', 1, { style: 'light' }),
      entry('logo', 0, { width: 2, height: 1, size: 16 }),
    ]);
    shows(await set.get('error', { style: 'dark' }), 'r');
    shows(await set.get('error:medium', { style: 'light' }), 'g');
    shows(await set.get('error:large', { style: 'dark' }), 'bb bb');
    shows(await set.get('logo', { style: 'light' }), 'rg');
    shows(await set.get('logo:16', { style: 'dark' }), 'rg');
    same(new Set([await set.get('error'), await set.get('error')]).size, 1, 'the count of copies');
    shows(await set.addPack(sketch('w'), [entry('error', 0, { style: 'dark' })]).get('error', { style: 'dark' }), 'w');
  },

  async 'the other style is recoloured, and the sheet is not'({ IconSet, make }) {
    const sheet = make(2, 1, () => [255, 0, 0, 100]);
    const set = new IconSet().addPack(sheet, [entry('a', 0, { style: 'dark' }), entry('b', 1, { style: 'light' })]);
    follows(await set.get('a', { style: 'light' }), () => [255, 255, 255, 100]);
    follows(await set.get('b', { style: 'dark' }), () => [0, 0, 0, 100]);
    follows(sheet, () => [255, 0, 0, 100]);
  },

  async 'an icon follows the pixel ratio, also when recoloured'({ Bitmap, IconSet, sketch }) {
    const set = new IconSet().addPack(sketch('rgg .gg'), [
      entry('dot', 1, { width: 2, density: 2, style: 'dark' }),
      entry('dot', 0, { style: 'dark' }),
    ]);
    const [dark, light] = [await set.get('dot', { style: 'dark' }), await set.get('dot', { style: 'light' })];
    for (const [ratio, density] of [
      [1, 1],
      [1.5, 2],
      [3, 2],
      [0.8, 1],
    ]) {
      atRatio(ratio, () => {
        same([dark.density, dark.width, light.width], [density, density, density]);
        shows(new Bitmap(3, 1).blit(dark).blit(light, { x: 1 }), density === 1 ? 'rw.' : 'gw.');
      });
    }
  },

  async 'a bad entry is refused by name'({ IconSet, sketch }) {
    const add = (item) => () => new IconSet().addPack(sketch('rg'), [item]);
    await refuses(add(entry('wide', 1, { width: 2 })), RangeError, /"wide" reaches outside .* 2 × 1/);
    await refuses(add({ name: 'lost', width: 1 }), TypeError, /x of the icon "lost"/);
    await refuses(add(entry('pink', 0, { style: 'pink' })), TypeError, /style is "pink"/);
  },

  'the placeholder is a red mark with a dot, centred at any size'({ placeholderIcon }) {
    same([placeholderIcon().width, placeholderIcon().height], [24, 24]);
    for (const style of ['light', 'dark']) {
      const icon = placeholderIcon(96, 48, style);
      const bytes = icon.pixels();
      const pixels = Array.from({ length: 96 * 48 }, (_, index) => bytes.subarray(index * 4, index * 4 + 4));
      const inked = pixels.filter((pixel) => pixel[3] === 255);
      same(inked.length > 200 && inked.every(([r, g, b]) => r > 200 && g < 100 && b < 100), true, 'whether it is red');
      const middle = pixels.filter((_, index) => index % 96 === 48).map((pixel) => (pixel[3] > 128 ? '#' : ' '));
      same(middle.join('').trim().split(/ +/).length, 3, 'the count of strokes down the middle');
    }
  },
};
