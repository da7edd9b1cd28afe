import { docSamples } from '../scripts/samples.js';
import { expect, test } from './harness/test.js';

for (const { name, code } of docSamples().filter(({ language }) => language === 'html')) {
  test(`the sample at ${name} runs with no warning`, async ({ driver }) => {
    await driver.mount(code, 'all');
    expect(await driver.evaluate(() => $$(':not(:defined)').map((element) => element.localName))).toEqual([]);
    expect(await driver.warnings()).toEqual([]);
  });
}
