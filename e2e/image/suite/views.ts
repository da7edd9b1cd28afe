import { at, follows, LIME, RED, refuses, same, shows, within } from './assert.js';

const busy = (x, y) => [x * 20, y * 20, (x * y * 37) % 256, 255];

const CHANGES = {
  clear: (bitmap) => bitmap.clear(),
  rect: (bitmap) => bitmap.rect('red', -5, 1, 99, 99),
  filter: (bitmap) => bitmap.filter({ multiply: [0, 1, 0.5, 1] }),
  recolor: (bitmap) => bitmap.recolor('lime'),
  blur: (bitmap) => bitmap.blur(1.5),
  wideBlur: (bitmap) => bitmap.blur(7, { x: -3, y: 1, width: 99, height: 99 }),
  flips: (bitmap) => bitmap.flipVertical().flipHorizontal(),
  add: (bitmap) => bitmap.draw(bitmap, { x: 2, y: -1, blend: 'add' }),
  subtract: (bitmap) => bitmap.draw(bitmap, { x: -2, y: 1, blend: 'subtract' }),
  paint: (bitmap) =>
    bitmap.paint((context) => {
      context.restore();
      context.resetTransform();
      context.globalCompositeOperation = 'copy';
      context.fillRect(1, 1, 99, 99);
      context.putImageData(context.createImageData(2, 99), 3, -1);
    }),
};

export const views = {
  'views nest, share pixels and are cut to their parent'({ Bitmap }) {
    const sheet = new Bitmap(5, 4);
    const outer = sheet.view(1, 1, 3, 2).clear('blue');
    const inner = outer.view(1, 1, 9, 9).clear('red');
    shows(sheet, '..... .bbb. .brr. .....');
    same([inner.x, inner.y, inner.width, inner.height, inner.id], [2, 2, 2, 1, sheet.id]);
    same([outer.view(-1, -1, 2, 2).x, outer.view(-1, -1, 2, 2).width, outer.view(1, 0).width], [1, 1, 2]);
    sheet.clear('lime');
    shows(inner, 'gg');
    const copy = inner.clone().clear('red');
    same([copy.x, copy.y, copy.id === sheet.id], [0, 0, false]);
    shows(inner, 'gg');
  },

  'a call on a view does what it does on a clone, and harms nothing else'({ make }) {
    for (const [name, change] of Object.entries(CHANGES)) {
      const sheet = make(12, 12, busy);
      const view = sheet.view(1, 2).view(2, 2, 6, 5);
      const clone = change(view.clone());
      same(change(view) === view, true, `whether ${name} chains`);
      follows(sheet, (x, y) => (within(x, y, [3, 4, 6, 5]) ? undefined : busy(x, y)), 0, `after ${name},`);
      follows(view, (x, y) => at(clone, x, y), 1, `after ${name}, the view's`);
    }
  },

  "a sprite never shows its neighbours, and follows its sheet's changes"({ Bitmap }) {
    const sheet = new Bitmap(24, 24).clear('blue').rect('red', 8, 8, 8, 8);
    const sprite = sheet.view(8, 8, 8, 8);
    for (const width of [40, 11, 3]) {
      follows(sprite.scale({ width }), () => RED);
      follows(new Bitmap(width, width).blit(sprite, { width }), () => RED);
      follows(new Bitmap(width, width).blit(sheet, { width, source: { x: 8, y: 8, width: 8, height: 8 } }), () => RED);
    }
    sheet.clear('lime');
    follows(new Bitmap(3, 3).blit(sprite, { width: 3 }), () => LIME);
  },

  async 'resizing or disposing of a view spares the sheet'({ sketch }) {
    const sheet = sketch('rg bw');
    const grown = sheet.view(1, 0).resize(2, 2, { keep: true }).rect('black', 1, 0, 1, 1);
    shows(grown, 'gk w.');
    const [ended, orphan] = [sheet.view(0, 0), sheet.view(0, 1)];
    ended.dispose();
    shows(sheet, 'rg bw');
    sheet.dispose();
    sheet.dispose();
    for (const bitmap of [ended, orphan, sheet]) {
      await refuses(() => bitmap.pixels(), TypeError, /disposed/);
      await refuses(() => grown.blit(bitmap), TypeError, /disposed/);
    }
    shows(grown, 'gk w.');
  },

  'paint nests, on other bitmaps, itself, its views and its sheet'({ Bitmap }) {
    const dot = (context, color, x) => {
      context.fillStyle = color;
      context.fillRect(x, 0, 1, 1);
    };
    const [sheet, other] = [new Bitmap(6, 1), new Bitmap(1, 1)];
    sheet.paint((whole) => {
      dot(whole, 'red', 1);
      whole.translate(4, 0);
      whole.rect(0, 0, 2, 1);
      whole.clip();
      sheet.view(1, 0, 2).paint((part) => {
        dot(part, 'lime', 1);
        shows(sheet, '.rg...');
        sheet.view(3, 0, 1).paint((sibling) => dot(sibling, 'blue', 0));
        sheet.rect('white', 0, 0, 2, 1);
        other.paint((context) => dot(context, 'red', 0));
      });
      whole.fillRect(-9, 0, 10, 1);
    });
    shows(sheet, 'wwgbr.');
    shows(other, 'r');
  },

  async 'paint restores the state after a throw'({ Bitmap }) {
    for (const bitmap of [new Bitmap(3, 1), new Bitmap(5, 5).view(1, 1, 3, 1)]) {
      const fail = (context) => {
        context.fillRect(0, 0, 1, 1);
        for (let depth = 0; depth < 3; depth++) {
          Object.assign(context, { globalAlpha: 0.1, fillStyle: 'red' });
          context.translate(1, 0);
          context.rect(0, 0, 1, 1);
          context.clip();
          context.save();
        }
        throw new RangeError('out of paint');
      };
      await refuses(() => bitmap.paint(fail), RangeError, /out of paint/);
      bitmap.rect('blue', 1, 0, 1, 1).paint((context) => {
        context.rect(2, 0, 1, 1);
        context.fill();
      });
      shows(bitmap, 'kbk');
    }
  },
};
