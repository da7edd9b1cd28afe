import { expect, test } from '../harness/test.js';
import { dragAlong } from '../slider/track.js';

test('confirm', async ({ driver }) => {
  await driver.mount(
    '<dt-group commit=confirm><dt-slider id=a name=a value=20></dt-slider><dt-slider id=b name=b value=20></dt-slider></dt-group>',
    'all',
  );
  await dragAlong(driver, [0.2, 0.4], '#a');
  await dragAlong(driver, [0.2, 0.6], '#b');
  await driver.press('Enter', 'Control+z', 'Control+y');
  expect(await driver.events('commit')).toEqual([
    'commit {"a":40,"b":60}',
    'commit {"a":20,"b":20}',
    'commit {"a":40,"b":60}',
  ]);
});
