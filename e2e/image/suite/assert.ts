// The suite runs in Node, in a page and in a worker, so it has assertions of its own.

export const CLEAR = [0, 0, 0, 0];
export const BLACK = [0, 0, 0, 255];
export const WHITE = [255, 255, 255, 255];
export const RED = [255, 0, 0, 255];
export const LIME = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];

export function same(actual, expected, what = 'the value') {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`${what} is ${got}, not ${wanted}`);
}

export function near(actual, expected, tolerance, what = 'the pixel') {
  if (actual.length === expected.length && expected.every((value, at) => Math.abs(actual[at] - value) <= tolerance))
    return;
  throw new Error(`${what} is ${[...actual]}, not within ${tolerance} of ${expected.map((value) => value.toFixed(1))}`);
}

export const at = (bitmap, x, y) => [...bitmap.view(x, y, 1, 1).pixels()];

/** Checks every pixel against `formula(x, y)`, which may give nothing for a pixel that is free. */
export function follows(bitmap, formula, tolerance = 0, what = '') {
  const bytes = bitmap.pixels();
  for (let index = 0; index < bytes.length / 4; index++) {
    const [x, y] = [index % bitmap.width, Math.floor(index / bitmap.width)];
    const expected = formula(x, y);
    if (expected) near(bytes.subarray(index * 4, index * 4 + 4), expected, tolerance, `${what} pixel ${x}, ${y}`);
  }
}

export const within = (x, y, [left, top, width, height]) =>
  x >= left && x < left + width && y >= top && y < top + height;

const LETTERS = { '.': CLEAR, k: BLACK, w: WHITE, r: RED, g: LIME, b: BLUE };

/** Checks a bitmap against rows of letters such as `rg. bw.`. */
export function shows(bitmap, picture) {
  const rows = picture.split(' ');
  same([bitmap.width, bitmap.height], [rows[0].length, rows.length], 'the size');
  follows(bitmap, (x, y) => LETTERS[rows[y][x]], 0, `in "${picture}",`);
}

export async function refuses(run, Kind, message) {
  try {
    await run();
  } catch (error) {
    if (error instanceof Kind && message.test(error.message)) return;
    throw new Error(`${run} threw ${error}, not a ${Kind.name} like ${message}`);
  }
  throw new Error(`${run} did not throw`);
}

/** Adds ways to make test pictures to the exports of `detent/image`. */
export function withMakers(library) {
  const make = (width, height, formula, density) =>
    new library.Bitmap(width, height, density).paint((context) => {
      const image = context.createImageData(width, height);
      for (let index = 0; index < width * height; index++) {
        image.data.set(formula(index % width, Math.floor(index / width)), index * 4);
      }
      context.putImageData(image, 0, 0);
    });
  const sketch = (picture, density) => {
    const rows = picture.split(' ');
    return make(rows[0].length, rows.length, (x, y) => LETTERS[rows[y][x]], density);
  };
  return { ...library, make, sketch };
}
