import { openGallery, reveal } from '../harness/gallery.js';
import { expect, test } from '../harness/test.js';

test('the synthesizer undoes a drag at a time, and the colour picker agrees with the browser', async ({ driver }) => {
  await openGallery(driver, 'dial-and-pad');
  const patch = () => driver.evaluate(() => [$('[name=tempo]').value, $('[name=filter]').value]);
  await reveal(driver, '#synthesizer dt-group');
  const knob = await driver.centre('[name=tempo] >> [part=knob]');
  await driver.drag(knob, { ...knob, y: knob.y - 10 }, { ...knob, y: knob.y - 20 });
  const pad = await driver.box('[name=filter]');
  await driver.drag(await driver.centre('[name=filter]'), { x: pad.right + 9, y: pad.top });
  expect(await patch()).toEqual([150, [10000, 20]]);
  await driver.click('#synthesizer [name=undo]');
  expect(await patch()).toEqual([150, [1400, 8]]);
  await driver.press('Control+z');
  expect(await patch()).toEqual([132, [1400, 8]]);

  await driver.evaluate(() => $('#hue').focus());
  await driver.press('Home', 'ArrowDown');
  const [shown, expected] = await driver.evaluate(() => {
    const context = document.createElement('canvas').getContext('2d');
    // With a saturation of 75% and a brightness of 90%.
    context.fillStyle = 'hwb(359 22.5% 10%)';
    return [$('#colour output').value, context.fillStyle];
  });
  const channels = (hex) => hex.match(/\w\w/g).map((each) => Number.parseInt(each, 16));
  for (const [index, level] of channels(shown).entries())
    expect(Math.abs(level - channels(expected)[index])).toBeLessThanOrEqual(1);
});

test('the synthesizer makes a sound until it is stopped', async ({ driver, page }) => {
  await openGallery(driver, 'dial-and-pad');
  await driver.evaluate(() => {
    const { connect } = DynamicsCompressorNode.prototype;
    DynamicsCompressorNode.prototype.connect = function (to) {
      globalThis.meter = connect.call(this, new AnalyserNode(this.context));
      return connect.call(this, to);
    };
  });
  await page.getByRole('button', { name: 'Play' }).click();
  const peak = () => {
    const samples = new Float32Array(2048);
    meter.getFloatTimeDomainData(samples);
    return Math.max(...samples);
  };
  await expect.poll(() => driver.evaluate(peak)).toBeGreaterThan(0.005);
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect.poll(() => driver.evaluate(() => meter.context.state)).toBe('closed');
});
