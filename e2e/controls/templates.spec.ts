import { expect, test } from '../harness/test.js';

// A framework sets a property if the element has one of the name in the template, and otherwise an attribute.

test("an attribute's own name is a property too, and so is form", async ({ driver }) => {
  await driver.mount('<form id="order"></form><dt-slider drag-range></dt-slider>');
  await driver.set('dt-slider', { 'drag-range': false, 'tick-labels': ['Low', 'High'], form: 'order' });
  const seen = await driver.evaluate(() => {
    const { dragRange, tickLabels, form } = $('dt-slider');
    return [dragRange, tickLabels, form.id];
  });
  expect(seen).toEqual([false, ['Low', 'High'], 'order']);
});

test('a default keeps its shape on the way through the attribute', async ({ driver }) => {
  const defaults = [7, [7], [3, 9], [], null];
  await driver.mount('<dt-slider></dt-slider>');
  const seen = await driver.evaluate(
    (defaults) => defaults.map((defaultValue) => Object.assign($('dt-slider'), { defaultValue }).value),
    defaults,
  );
  expect(seen).toEqual(defaults);
  expect(await driver.warnings()).toEqual([]);
});
