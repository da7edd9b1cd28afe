import { expect, test } from '../harness/test.js';

const numRuns = Number(process.env.SEQUENCES ?? 50);
const seed = Number(process.env.SEED ?? 11);

for (const application of ['scripted', 'bound', 'remote', 'react']) {
  for (const grouped of [false, true]) {
    test(`no sequence loses an edit of a ${application} ${grouped ? 'group' : 'control'} @long`, async ({ driver }) => {
      test.setTimeout(60_000 + numRuns * 200);
      await driver.open('write-path.html');
      await driver.stopClock();
      expect(await driver.evaluate((call) => findFault(...call), [application, grouped, { numRuns, seed }])).toBe(null);
    });
  }
}
