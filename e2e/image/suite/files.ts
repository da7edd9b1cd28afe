import { at, near, refuses, same } from './assert.js';

/** Loads one of `sampleFiles()` from `source`, and checks its pixels or its refusal. */
export async function checkFile({ Bitmap }, source, { name, size, quarters, tolerance, cause, tooLarge, density }) {
  if (cause) {
    const load = () => Bitmap.load(source);
    await refuses(load, tooLarge ? RangeError : Error, new RegExp(`^Cannot load ".*${name}": .*${cause}`));
    return;
  }
  const bitmap = await Bitmap.load(source, { density });
  same([bitmap.width, bitmap.height, bitmap.density], [...size, density ?? 1], `the size of ${name}`);
  for (const [index, colour] of quarters.entries()) {
    const [x, y] = [((index % 2) + 0.5) * (size[0] / 2), ((index >> 1) + 0.5) * (size[1] / 2)];
    near(at(bitmap, x, y), colour, tolerance, `quarter ${index} of ${name}`);
  }
}

/** Checks samples whose bytes are lists, each as a `File`, and gives the failures. */
export async function checkFiles(library, samples) {
  const failures = [];
  for (const sample of samples) {
    const file = new File([new Uint8Array(sample.bytes)], sample.name);
    await checkFile(library, file, sample).catch((error) => failures.push(`${sample.name}: ${error.message}`));
  }
  return failures;
}
