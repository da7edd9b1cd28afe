import { expect, test } from '../harness/test.js';
import { dragAlong } from './track.js';

test('drag', async ({ driver }) => {
  await driver.mount('<dt-slider value=20></dt-slider>');
  await dragAlong(driver, [0.2, 0.4, 0.6]);
  await driver.press('ArrowRight');
  expect(await driver.events()).toEqual(['input 40', 'input 60', 'change 60', 'input 61', 'change 61']);
});
