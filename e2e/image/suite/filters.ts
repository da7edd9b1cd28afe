import { at, BLACK, CLEAR, follows, near, same, shows, WHITE, within } from './assert.js';

const clamp = (value) => Math.min(1, Math.max(0, value));

/** The share of a Gaussian that lies below `z` deviations, by summing it. */
function below(z) {
  let sum = 0;
  for (let t = -6 + 0.005; t < Math.min(z, 6); t += 0.01) sum += Math.exp((-t * t) / 2) * 0.01;
  return sum / Math.sqrt(2 * Math.PI);
}

export const filters = {
  'filter multiplies, adds and clamps each channel'({ make }) {
    const colour = (x, y) => [x * 17, y * 17, 255 - x * 8 - y * 8, 255];
    for (const filter of [
      { multiply: [0.5, 2, 1, 1] },
      { add: [0.2, -0.4, 1, 0] },
      { multiply: [-1, -1, 1.5, 1], add: [1, 1, -0.25, 0] },
      {},
    ]) {
      const { multiply = [1, 1, 1, 1], add = [0, 0, 0, 0] } = filter;
      const formula = (x, y) => colour(x, y).map((level, c) => clamp((level / 255) * multiply[c] + add[c]) * 255);
      follows(make(16, 16, colour).filter(filter), formula, 0.51);
    }
  },

  'filter works on colours that are not premultiplied'({ make }) {
    const filtered = (filter) => at(make(1, 1, () => [200, 100, 0, 128]).filter(filter), 0, 0);
    near(filtered({ add: [0, 0.2, 0.4, 0] }), [200, 151, 102, 128], 2);
    near(filtered({ multiply: [1, 1, 1, 0.5] }), [200, 100, 0, 64], 3);
    near(filtered({ add: [0, 0, 0, 1] }), [200, 100, 0, 255], 2);
  },

  'recolor keeps every alpha'({ make }) {
    for (const color of ['#0f0', 'rgb(0 255 0 / 30%)', 'color(srgb 0 1 0 / 0.5)']) {
      const recoloured = make(256, 1, (x) => [x, 30, 200, x]).recolor(color);
      follows(recoloured, (x) => (x ? [0, 255, 0, x] : CLEAR), 1, color);
    }
  },

  'a blurred edge is near the Gaussian, on both axes'({ make }) {
    for (const radius of [1.5, 2, 4, 5, 9, 23]) {
      const step = (along) => (along < 83 ? BLACK : WHITE);
      const levels = Array.from({ length: 171 }, (_, along) => 255 * below((along + 0.5 - 83) / radius));
      const gaussian = (along) => [levels[along], levels[along], levels[along], 255];
      follows(make(171, 5, step).blur(radius), gaussian, 9, `across, at ${radius},`);
      follows(make(5, 171, (_, y) => step(y)).blur(radius), (_, y) => gaussian(y), 9, `down, at ${radius},`);
    }
  },

  'blur neither darkens nor fades the edges, whatever the radius'({ Bitmap }) {
    for (const radius of [0, 0.3, 1, 3, 4.9, 12, 100, 1e9]) {
      for (const [width, height] of [
        [37, 22],
        [1, 1],
      ]) {
        const blurred = new Bitmap(width, height).clear('rgb(250 120 10)').blur(radius);
        follows(blurred, () => [250, 120, 10, 255], 1, `at ${radius},`);
        same(
          blurred.pixels().every((level, index) => index % 4 < 3 || level === 255),
          true,
          `opacity at ${radius}`,
        );
      }
    }
  },

  'blur spreads alpha without a dark fringe'({ Bitmap }) {
    for (const radius of [2, 8]) {
      const blurred = new Bitmap(64, 4).rect('white', 0, 0, 32, 4).blur(radius);
      for (const x of [29, 31, 32, 34]) near(at(blurred, x, 2), [255, 255, 255, 255 * below((31.5 - x) / radius)], 9);
    }
  },

  'blur of a region neither changes nor takes from the rest'({ Bitmap }) {
    for (const radius of [2, 6]) {
      const bitmap = new Bitmap(60, 20).clear('red').rect('black', 10, 5, 20, 10).rect('blue', 30, 5, 20, 10);
      bitmap.blur(radius, { x: 10, y: 5, width: 40, height: 10 }).blur(radius, { x: 70, y: 0, width: 5, height: 5 });
      follows(bitmap, (x, y) => (within(x, y, [10, 5, 40, 10]) ? undefined : [255, 0, 0, 255]));
      follows(bitmap.view(10, 5, 40, 10), (x) => [0, 0, 255 * below((x - 19.5) / radius), 255], 9);
    }
  },

  flips({ sketch, make }) {
    shows(sketch('rg. bwk').flipHorizontal(), '.gr kwb');
    shows(sketch('rg. bwk').flipVertical(), 'bwk rg.');
    const faint = make(7, 5, (x, y) => [x * 40, y * 60, 9, 3 + x * y * 10]);
    const before = [...faint.pixels()];
    same([...faint.flipVertical().flipHorizontal().pixels().slice(-4)], before.slice(0, 4));
    same([...faint.flipVertical().flipHorizontal().pixels()], before);
  },

  'clear replaces, rect covers, and resize starts afresh unless told to keep'({ Bitmap, sketch }) {
    shows(new Bitmap(2, 1), '..');
    shows(sketch('rg').clear(), '..');
    follows(sketch('rg').clear('rgb(0 0 255 / 40%)'), () => [0, 0, 255, 102]);
    follows(sketch('rr').rect('rgb(0 0 255 / 40%)', 0, 0, 2, 1), () => [153, 0, 102, 255], 1);
    shows(new Bitmap(5, 3).rect('red', 1, 0, 4, 3, { fill: false }), '.rrrr .r..r .rrrr');
    shows(new Bitmap(3, 2).rect('red', 3, 2, -2, -1, { fill: false }), '... .rr');
    shows(sketch('rg bw').resize(3, 1), '...');
    shows(sketch('rg bw').resize(3, 1, { keep: true }), 'rg.');
  },

  async 'encode gives the pixels as they were at the call'({ Bitmap, sketch }) {
    const bitmap = sketch('rg. bwk');
    const [whole, part] = [bitmap.encode(), bitmap.view(1, 0).encode()];
    bitmap.clear('red').dispose();
    same((await whole).type, 'image/png');
    shows(await Bitmap.load(await whole), 'rg. bwk');
    shows(await Bitmap.load(await part), 'g. wk');

    const ramp = new Bitmap(64, 64).rect('orange', 0, 0, 33, 64).rect('teal', 33, 0, 31, 64).blur(4);
    const [rough, fine] = [await ramp.encode('image/jpeg', 0.1), await ramp.encode('image/jpeg', 0.95)];
    same([fine.type, rough.size < fine.size], ['image/jpeg', true]);
    near(at(await Bitmap.load(fine), 4, 4), [255, 165, 0, 255], 3);
  },
};
