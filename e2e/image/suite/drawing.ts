import { at, BLACK, BLUE, CLEAR, follows, near, RED, refuses, same, shows, WHITE, within } from './assert.js';

const clamp = (value) => Math.min(255, Math.max(0, value));

const BLENDS = {
  normal: (target, source, weight) => target * (1 - weight) + source * weight,
  add: (target, source, weight) => target + source * weight,
  subtract: (target, source, weight) => target - source * weight,
};

export const drawing = {
  'each blend follows its formula, at every alpha'({ make }) {
    const below = (x, y) => [x * 17, 128, 255 - y * 17, 255];
    const above = (x, y) => [200, y * 17, 60, x * 17];
    for (const [blend, formula] of Object.entries(BLENDS)) {
      for (const alpha of [0, 0.25, 0.5, 1]) {
        const mixed = (x, y) => {
          const [target, source] = [below(x, y), above(x, y)];
          return [...[0, 1, 2].map((c) => clamp(formula(target[c], source[c], (source[3] / 255) * alpha))), 255];
        };
        follows(make(16, 16, below).blit(make(16, 16, above), { blend, alpha }), mixed, 2.5, `${blend} at ${alpha}:`);
      }
    }
  },

  'partial alpha over partial alpha'({ make }) {
    const over = (blend) =>
      at(
        make(1, 1, () => [200, 0, 0, 153]).blit(
          make(1, 1, () => [100, 0, 200, 51]),
          { blend },
        ),
        0,
        0,
      );
    const alpha = 0.2 + 0.6 * 0.8;
    near(over('normal'), [(100 * 0.2 + 200 * 0.6 * 0.8) / alpha, 0, (200 * 0.2) / alpha, alpha * 255], 2);
    near(over('add'), [(100 * 0.2 + 200 * 0.6) / 0.8, 0, (200 * 0.2) / 0.8, 0.8 * 255], 2);
    near(over('subtract'), [200 - 100 * 0.2, 0, 0, 153], 2);
  },

  "opaque ignores the source's alpha, but not the option"({ Bitmap, make }) {
    const source = make(1, 1, () => [255, 0, 0, 40]);
    const onBlue = (options) => at(new Bitmap(1, 1).clear('blue').blit(source, options), 0, 0);
    same(onBlue({ opaque: true }), RED);
    near(onBlue({ opaque: true, alpha: 0.5 }), [127.5, 0, 127.5, 255], 1.5);
    same(at(source, 0, 0), [255, 0, 0, 40]);
  },

  'place, size, source and clip'({ Bitmap, sketch }) {
    const drawn = (options) => new Bitmap(4, 3).blit(sketch('rg bw'), { smooth: false, ...options });
    shows(drawn({ x: 1, y: 1 }), '.... .rg. .bw.');
    shows(drawn({ x: -1, y: -1 }), 'w... .... ....');
    shows(drawn({ scale: 2 }), 'rrgg rrgg bbww');
    shows(drawn({ width: 4 }), 'rrgg rrgg bbww');
    shows(drawn({ width: 4, height: 2 }), 'rrgg bbww ....');
    shows(drawn({ source: { x: 1, y: 0, width: 1, height: 2 }, x: 2 }), '..g. ..w. ....');
    shows(drawn({ source: { x: 5, y: 5, width: 1, height: 1 } }), '.... .... ....');
    shows(drawn({ scale: 2, clipWidth: 3 }), 'rrg. rrg. bbw.');
    shows(drawn({ x: 1, y: 1, clipHeight: 1 }), '.... .rg. ....');
    for (const name of ['scale', 'width', 'clipWidth', 'alpha']) shows(drawn({ [name]: 0 }), '.... .... ....');
  },

  'density sets the drawn size, and no other'({ Bitmap, sketch }) {
    const dense = sketch('rrgg rrgg', 2);
    same([dense.width, dense.height, dense.density, dense.clone().density, dense.view(0, 0).density], [4, 2, 2, 2, 2]);
    shows(new Bitmap(3, 2).blit(dense), 'rg. ...');
    shows(new Bitmap(4, 2).blit(dense, { scale: 2 }), 'rrgg rrgg');
    shows(new Bitmap(3, 1).blit(dense, { source: { x: 2, y: 0, width: 2, height: 2 } }), 'g..');
    shows(new Bitmap(4, 2).blit(dense.scale({ density: 1 })), 'rrgg rrgg');
  },

  'rotation turns the drawing about its centre, with scaling, views and clones'({ Bitmap, sketch }) {
    const drawn = (bitmap, options) => new Bitmap(4, 4).blit(bitmap, { smooth: false, ...options });
    const turned = sketch('rg bw').rotate(90);
    shows(turned, 'rg bw');
    shows(drawn(turned, { x: 1, y: 1 }), '.... .br. .wg. ....');
    const large = 'bbrr bbrr wwgg wwgg';
    shows(drawn(turned, { scale: 2 }), large);
    shows(drawn(turned.clone(), { scale: 2 }), large);
    shows(drawn(turned.scale({ width: 4, smooth: false })), large);
    shows(drawn(turned.scale({ width: 8, smooth: false, density: 2 }).clone()), large);
    shows(drawn(sketch('kkk krg kbw').view(1, 1).rotate(90), { scale: 2 }), large);
    shows(drawn(sketch('rrgg rrgg').rotate(-90), { y: 1 }), '.gg. .gg. .rr. .rr.');
    shows(drawn(turned, { scale: 2, clipWidth: 3, clipHeight: 1 }), 'bbr. .... .... ....');
    shows(drawn(turned.rotate(90), { scale: 2 }), 'wwbb wwbb ggrr ggrr');
    turned.rotation = 0;
    shows(drawn(turned), 'rg.. bw.. .... ....');
  },

  "every blend obeys a context's transform, clip and alpha, and leaves its state"({ Bitmap }) {
    const source = new Bitmap(4, 2).clear('rgb(100 100 100)').rotate(90);
    for (const [blend, formula] of Object.entries(BLENDS)) {
      const target = new Bitmap(12, 12).clear('rgb(150 150 150)').paint((context) => {
        context.rect(0, 0, 12, 7);
        context.clip();
        context.setTransform(2, 0, 0, 2, 2, 4);
        context.globalAlpha = 0.5;
        const state = () => [context.getTransform().e, context.globalAlpha, context.globalCompositeOperation];
        const before = state();
        source.draw(context, { blend, smooth: false });
        same(state(), before);
      });
      const grey = (x, y) => (within(x, y, [4, 2, 4, 5]) ? formula(150, 100, 0.5) : 150);
      follows(target, (x, y) => [grey(x, y), grey(x, y), grey(x, y), 255], 1.5, blend);
    }
  },

  'a bitmap draws on itself as it was'({ sketch }) {
    const row = sketch('rgbw');
    shows(row.draw(row, { x: 1 }), 'rrgb');
    shows(row.blit(row.view(2, 0), { x: 1 }), 'rgbb');
    shows(row.draw(row, { x: 1, blend: 'subtract' }), 'rgbk');
    row.view(1, 0).blit(row);
    shows(row, 'rrgb');
  },

  'blit takes a canvas or a context'({ Bitmap, sketch }) {
    const target = new Bitmap(4, 1);
    sketch('rg').paint((context) => target.blit(context).blit(context.canvas, { x: 2, source: { x: 1 } }));
    shows(target, 'rgg.');
  },

  'scale keeps the aspect ratio and the original'({ Bitmap, sketch }) {
    const sizeOf = (options) => (({ width, height }) => [width, height])(new Bitmap(300, 100).scale(options));
    same([{ width: 100 }, { height: 50 }, { width: 7, height: 9 }, { width: 1 }, {}].map(sizeOf), [
      [100, 33],
      [150, 50],
      [7, 9],
      [1, 1],
      [300, 100],
    ]);
    const original = sketch('rg bw');
    shows(original.scale({ width: 4, smooth: false }), 'rrgg rrgg bbww bbww');
    follows(original.scale({ width: 1 }), () => [127.5, 127.5, 127.5, 255], 1);
    shows(original, 'rg bw');
  },

  'strong reduction does not alias, at any ratio'({ Bitmap, make }) {
    const grey = () => [127.5, 127.5, 127.5, 255];
    for (const period of [2, 4]) {
      for (const side of [256, 251]) {
        const board = make(side, side, (x, y) => (x % period < period / 2 === y % period < period / 2 ? WHITE : BLACK));
        for (const width of [33, 32, 25, 17, 5]) {
          const inner = (x, y) => (x < width - 1 && y < width - 1 ? grey() : undefined);
          const what = `${side} to ${width}, period ${period}:`;
          follows(board.scale({ width }), inner, 10, what);
          follows(new Bitmap(width, width).blit(board, { width }), inner, 10, `drawn, ${what}`);
        }
      }
    }
  },

  'reduction keeps edges whole and a ramp in place'({ Bitmap, make }) {
    for (const width of [100, 61, 37, 9]) {
      follows(new Bitmap(201, 77).clear('blue').scale({ width }), () => BLUE);
      const ramp = make(255, 3, (x) => [x, 0, 0, 255]).scale({ width, height: 1 });
      follows(ramp, (x) => [((x + 0.5) * 255) / width - 0.5, 0, 0, 255], 1.5 + 50 / width, `at ${width},`);
    }
    follows(make(8, 8, (x) => (x % 2 ? RED : CLEAR)).scale({ width: 2 }), () => [255, 0, 0, 127.5], 1);
  },

  async 'bad input is refused with its name and value, and changes nothing'({ Bitmap, sketch }) {
    const bitmap = sketch('rg');
    await refuses(() => new Bitmap(32_768, 1), RangeError, /32768 × 1 .* 32,767/);
    await refuses(() => new Bitmap(20_000, 20_000), RangeError, /268 million/);
    await refuses(() => new Bitmap(0, 1), RangeError, /width is 0/);
    await refuses(() => new Bitmap(1), TypeError, /height is undefined/);
    await refuses(() => new Bitmap(1, 1, -2), RangeError, /density is -2/);
    await refuses(() => bitmap.scale({ height: 30_000 }), RangeError, /60000 × 30000/);
    await refuses(() => bitmap.resize(1e5, 1e5), RangeError, /too large/);
    await refuses(() => bitmap.view(2, 0), RangeError, /at 2, 0 .* 2 × 1/);
    await refuses(() => bitmap.clear('bleu'), TypeError, /"bleu": expected a CSS colour/);
    await refuses(() => bitmap.rect('red', 0, Number.NaN, 1, 1), RangeError, /y is NaN/);
    await refuses(() => bitmap.blur(-1), RangeError, /radius is -1/);
    await refuses(() => bitmap.rotate('a lot'), TypeError, /degrees is "a lot"/);
    await refuses(() => bitmap.filter({ add: [1] }), TypeError, /add is \[1\]/);
    await refuses(() => bitmap.filter({ multiply: [1, 1, Number.NaN, 1] }), RangeError, /multiply\[2\] is NaN/);
    await refuses(() => bitmap.draw(bitmap, { blend: 'screen' }), TypeError, /"screen": .* normal, add, subtract/);
    await refuses(() => bitmap.draw(null), TypeError, /target is null/);
    await refuses(() => bitmap.blit('a.png'), TypeError, /source is "a.png"/);
    await refuses(() => bitmap.encode('image/tiff'), TypeError, /"image\/tiff"/);
    await refuses(() => Bitmap.load(7), TypeError, /source is 7/);
    shows(bitmap, 'rg');
    shows(new Bitmap(32_767, 1).clear('red').blur(1).view(32_765, 0), 'rr');
  },
};
