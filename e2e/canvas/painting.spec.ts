import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect, test } from '../harness/test.js';
import { along, mountCanvas } from './stage.js';

test('a surface is sharp at each pixel ratio, and follows a change of it', async ({ driver, cdp }) => {
  await mountCanvas(driver, () => {
    const colors = { activeTrack: '#f00', inactiveTrack: '#00f', mark: '#000' };
    const rows = ['default', 'material', 'fluent', 'cupertino'].map((painter, row) => [
      0.3,
      row * 61 + 0.3,
      400,
      61,
      { painter, colors, value: 40 },
    ]);
    return host(...rows);
  });
  for (const ratio of [1.5, 2, 1]) {
    const metrics = { width: 1000 + 2 * ratio, height: 700, deviceScaleFactor: ratio, mobile: false };
    await cdp.send('Emulation.setDeviceMetricsOverride', metrics);
    const sizes = () => driver.evaluate(() => [$('canvas').width, $('canvas').height, $('canvas').clientWidth]);
    await expect.poll(sizes).toEqual([600 * ratio, 300 * ratio, 600]);
    await driver.drawn();

    const image = await loadImage(Buffer.from((await cdp.send('Page.captureScreenshot')).data, 'base64'));
    const screen = createCanvas(image.width, image.height).getContext('2d');
    screen.drawImage(image, 0, 0);
    // A cut through all four fills meets the page and the fill, and no blend of the two.
    const cut = new Uint32Array(screen.getImageData(120 * ratio, 0, 1, image.height).data.buffer);
    expect(new Set(cut).size, `colours at ${ratio}`).toBe(2);
    expect(cut.filter((color) => color !== cut[0]).length).toBe((4 + 16 + 4 + 4) * ratio);

    await driver.click(await along(driver, 0.75));
    expect(await driver.events('change')).toEqual(['change 75']);
    await driver.evaluate(() => (widgets[0].value = 40));
  }
});

test('a drag among 1,000 sliders repaints only that one, and at rest no frame is asked for', async ({ driver }) => {
  await mountCanvas(
    driver,
    async () => {
      const cell = (index) => [(index % 20) * 45, Math.floor(index / 20) * 12, 45, 12, { value: 0 }];
      await host(...Array.from({ length: 1000 }, (_, index) => cell(index)));
      const { draw } = SliderWidget.prototype;
      globalThis.drawnWidgets = new Set();
      SliderWidget.prototype.draw = function (context, guarded) {
        if (context) drawnWidgets.add(widgets.indexOf(this));
        draw.call(this, context, guarded);
      };
      const request = requestAnimationFrame;
      globalThis.framesOver = async (work) => {
        await drawn();
        let count = 0;
        globalThis.requestAnimationFrame = (callback) => ++count && request(callback);
        work?.();
        for (let frame = 0; frame < 5; frame++) await new Promise((resolve) => request(resolve));
        globalThis.requestAnimationFrame = request;
        return count;
      };
      stopClock();
    },
    '<canvas width="900" height="600"></canvas>',
  );
  const [start, end] = [await along(driver, 0, 510), await along(driver, 1, 512)];
  await driver.evaluate(async () => {
    await drawn();
    const context = $('canvas').getContext('2d');
    context.fillStyle = '#0f0';
    context.fillRect(0, 0, 900, 600);
    drawnWidgets.clear();
  });
  await driver.hold(start, { ...start, x: start.x + 10 }, end);
  expect(await driver.evaluate(() => framesOver(() => clock.tick(1000))), 'held still').toBe(0);
  const touched = await driver.evaluate(() => {
    const pixels = new Uint32Array($('canvas').getContext('2d').getImageData(0, 0, 900, 600).data.buffer);
    return [[...drawnWidgets], pixels.filter((color) => color !== pixels[0]).length, widgets[510].value];
  });
  expect(touched).toEqual([[510], 45 * 12, 100]);

  await driver.mouse.up();
  expect(await driver.evaluate(() => framesOver(() => clock.tick(1000))), 'at rest').toBe(0);
  const setAll = () => framesOver(() => widgets.map((widget, index) => (widget.value = index % 100)));
  expect(await driver.evaluate(setAll), 'a thousand writes').toBe(1);
});

test('after any changes, partial repaints leave the picture that a whole one gives', async ({ driver }) => {
  await mountCanvas(driver, () => {
    const options = [{}, { label: 'Gain', showValue: 'text' }, { value: [20, 70], ticks: true }];
    const painters = ['default', 'material', 'fluent', 'cupertino'];
    const sliders = Array.from({ length: 12 }, (_, index) => ({ ...options[index % 3], painter: painters[index % 4] }));
    const all = [block('ground', [], { color: '#ff000040' }), ...sliders];
    return host(...all.map((each, index) => [index * 30, index * 18, 220, 50, each]));
  });
  const differences = await driver.evaluate(async () => {
    let seed = 7;
    const random = (below) => {
      seed = (seed * 48271) % 2147483647;
      return seed % below;
    };
    const picture = () => $('canvas').getContext('2d').getImageData(0, 0, 600, 300).data;
    const changes = [
      (widget) => (widget.value = random(100)),
      (widget) => (widget.visible = !widget.visible),
      (widget) => (widget.bounds = { ...widget.bounds, x: random(5000) / 10 - 50, y: random(280) }),
      (widget) => surface.remove(widget),
      (widget) => surface.add(widget),
    ];
    const counts = [];
    for (let round = 0; round < 5; round++) {
      for (let change = 0; change < 5; change++) changes[random(5)](widgets[1 + random(12)]);
      await drawn();
      const partial = picture();
      surface.invalidate();
      await drawn();
      const whole = picture();
      // A clip can change how an edge is smoothed, so faint differences are let pass.
      const seenAt = (data, index) => (index % 4 === 3 ? data[index] : (data[index] * data[index | 3]) / 255);
      counts.push(whole.filter((_, index) => Math.abs(seenAt(whole, index) - seenAt(partial, index)) > 64).length);
    }
    return counts;
  });
  expect(differences).toEqual([0, 0, 0, 0, 0]);
});

test("it follows the canvas's size, colour scheme and language, also if hidden at first", async ({ driver }) => {
  await mountCanvas(
    driver,
    async () => {
      await host([0, 0, 0, 0, { value: 50, format: { minimumFractionDigits: 1 } }]);
      surface.onResize = (size) => (widgets[0].bounds = { x: 0, y: 0, ...size });
    },
    '<div lang="de" hidden style="width: 400px; color-scheme: light"><canvas style="width: 100%; height: 40px"></canvas></div>',
  );
  const seen = () => driver.evaluate(() => [$('canvas').width, String(pixel(40, 20)), pixel(380, 20)[3] > 0]);
  await driver.set('div', { hidden: false });
  await expect.poll(seen).toEqual([400, '37,96,224,255', true]);
  await driver.evaluate(() => $('div').style.setProperty('color-scheme', 'dark'));
  await expect.poll(seen).toEqual([400, '122,165,255,255', true]);
  await driver.evaluate(() => $('div').style.setProperty('width', '200px'));
  await expect.poll(seen).toEqual([200, '122,165,255,255', false]);
  await expect.poll(() => driver.evaluate(() => $('input').ariaValueText)).toBe('50,0');
});

test('a widget that throws is reported, and the others are drawn', async ({ driver }) => {
  await mountCanvas(driver, () => {
    const draw = () => {
      throw new Error('Out of ink');
    };
    return host([0, 0, 50, 50, block('broken', [], { draw })], [50, 0, 50, 50, block('sound')]);
  });
  await expect.poll(() => driver.evaluate(() => errors.splice(0).join())).toContain('Out of ink');
  expect(await driver.evaluate(() => pixel(60, 10))).toEqual([255, 0, 0, 255]);
});
