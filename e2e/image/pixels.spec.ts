import { expect, test } from '../harness/test.js';
import { suite } from './suite/index.js';

for (const group of Object.keys(suite)) {
  test(`the pixel tests of ${group} pass in a page and in a worker`, async ({ driver }) => {
    await driver.open('image.html');
    expect(await driver.evaluate((group) => runGroup(library, group), group)).toEqual([]);
    expect(await driver.evaluate((group) => inWorker('runGroup', group), group)).toEqual([]);
  });
}
