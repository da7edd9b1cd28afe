import { expect, test } from '../harness/test.js';

const valueNow = (driver) => driver.evaluate(() => $('dt-dial').value);
const show = (driver, attributes, more = '') =>
  driver.evaluate(
    (markup) => mount(markup),
    `<dt-dial id="d" style="margin: 150px; width: 200px" ${attributes}></dt-dial>${more}`,
  );

/** The pointer's places, from the dial's centre: by pixels, or by degrees clockwise from the top. */
async function around(driver) {
  const centre = await driver.centre('dt-dial >> [part=track]');
  const by = (x, y) => ({ x: Math.round(centre.x + x), y: Math.round(centre.y + y) });
  const at = (angle) => by(140 * Math.sin((angle * Math.PI) / 180), -140 * Math.cos((angle * Math.PI) / 180));
  const on = (angle) => by(70 * Math.sin((angle * Math.PI) / 180), -70 * Math.cos((angle * Math.PI) / 180));
  return { by, at, on };
}

async function valuesAlong(driver, points) {
  const values = [];
  for (const point of points) {
    await driver.moveTo(point);
    values.push(await valueNow(driver));
  }
  return values;
}

async function valuesAfter(driver, ...keys) {
  await driver.evaluate(() => $('dt-dial').focus());
  const values = [];
  for (const key of keys) {
    await driver.press(key);
    values.push(await valueNow(driver));
  }
  return values;
}

test('a press moves nothing, and a straight drag turns back at once and is fine with Shift', async ({ driver }) => {
  await driver.open('all.html');
  for (const more of ['', 'dir="rtl"']) {
    await show(driver, more);
    const { by } = await around(driver);
    await driver.click(by(60, 40));
    expect(await driver.events()).toEqual([]);
    await driver.hold(by(0, 0));
    const path = [by(0, -20), by(20, -20), by(300, -20), by(280, -20), by(280, 0)];
    expect(await valuesAlong(driver, path)).toEqual([60, 70, 100, 90, 80]);
    await driver.keyboard.down('Shift');
    expect(await valuesAlong(driver, [by(280, 50)])).toEqual([75]);
    await driver.keyboard.up('Shift');
    expect(await valuesAlong(driver, [by(280, 60)])).toEqual([70]);
    await driver.mouse.up();
    expect(await driver.events('change')).toEqual(['change 70']);
  }
});

test('a circular drag follows the angle, and waits at the gap', async ({ driver }) => {
  await driver.open('all.html');
  await show(driver, 'drag="circular" max="270" step="5" value="135"');
  const { by, at, on } = await around(driver);
  await driver.drag(on(90), { ...on(90), y: on(90).y + 2 });
  expect(await driver.events()).toEqual([]);
  await driver.hold(on(-90));
  const clockwise = [-45, 45, 120, 170, 200, 260, 200, 150, 90].map(at);
  expect(await valuesAlong(driver, clockwise)).toEqual([90, 180, 255, 270, 270, 270, 270, 270, 225]);
  // After a whole turn beyond the end, there is nothing to unwind.
  expect(await valuesAlong(driver, [170, 270, 0, 90, 150, 90].map(at))).toEqual([270, 270, 270, 270, 270, 225]);
  expect(await valuesAlong(driver, [by(1, -1), at(90)])).toEqual([225, 225]);
  await driver.keyboard.down('Shift');
  expect(await valuesAlong(driver, [at(40)])).toEqual([215]);
  await driver.keyboard.up('Shift');
  await driver.mouse.up();
  // Begun in the gap, it goes to the end that it is nearer to.
  await driver.drag(on(200), at(200));
  expect(await valueNow(driver)).toBe(270);
});

test('with wrap, drags, keys, writes and a paired entry go round', async ({ driver }) => {
  await driver.open('all.html');
  await show(driver, 'wrap max="360" value="360"', '<dt-entry for="d"></dt-entry>');
  expect(await valuesAfter(driver, 'ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'End', 'Home')).toEqual([
    359, 0, 324, 0, 359, 0,
  ]);
  const { by, at, on } = await around(driver);
  await driver.hold(by(0, 0));
  expect(await valuesAlong(driver, [by(-50, 0), by(250, 0)])).toEqual([270, 90]);
  await driver.mouse.up();
  await driver.set('dt-dial', { drag: 'circular', step: 5, value: -270 });
  await driver.hold(on(90));
  expect(await valuesAlong(driver, [180, 270, 355, 20, 340].map(at))).toEqual([180, 270, 355, 20, 340]);
  await driver.mouse.up();
  await driver.evaluate(() => $('dt-entry').focus());
  await driver.press('Control+a', '3', '7', '0', 'Enter');
  expect(await valueNow(driver)).toBe(10);
  await driver.press('ArrowDown', 'ArrowDown', 'ArrowDown');
  expect(await valueNow(driver)).toBe(355);
});

test("it has the slider's scale, keys, wheel, reset, marks and speech, and refuses what it cannot be", async ({
  driver,
}) => {
  await driver.open('all.html');
  const attributes = `scale="log" min="10" max="1000" value="100" key-step="5" wheel double-click="reset" label="Cutoff"
    format='{ "style": "unit", "unit": "meter" }' marks='[{ "value": 100, "label": "Middle" }]'`;
  await show(driver, attributes, `<dt-slider ${attributes}></dt-slider>`);
  const described = (tag) =>
    driver.evaluate((tag) => [...$(`${tag} >> input`).attributes].map(({ name, value }) => name + value).sort(), tag);
  expect(await described('dt-dial')).toEqual(await described('dt-slider'));
  expect(await valuesAfter(driver, 'ArrowRight', 'ArrowDown', 'PageUp', 'End')).toEqual([105, 100, 158, 1000]);
  const { by } = await around(driver);
  await driver.moveTo(by(0, 0));
  await driver.mouse.wheel(0, 100);
  await expect.poll(() => valueNow(driver)).toBe(999);
  await driver.click(by(0, 0), { clickCount: 2 });
  expect(await driver.evaluate(() => $('dt-dial >> [part=value]').textContent)).toBe('100 m');
  await driver.set('dt-dial', { value: [1, 2], sweep: 400 });
  expect(await driver.warnings()).toEqual([
    'dt-dial: value cannot use [1, 2]: expected one number',
    'dt-dial: sweep cannot use 400: expected degrees above 0 and up to 360',
  ]);
});

test('at any size it is round and inside its element, and the thumb points at the value', async ({ driver }) => {
  await driver.open('all.html');
  for (const [attributes, size, angle] of [
    ['value="0"', 'width: 32px', -135],
    ['value="100" sweep="180" label="Gain"', 'width: 300px; height: 120px', 90],
    ['value="25" wrap', 'width: 100px; height: 300px', 90],
    ['value="50" dir="rtl"', '', 0],
  ]) {
    await driver.evaluate((markup) => mount(markup), `<dt-dial ${attributes} style="${size}"></dt-dial>`);
    const [host, track] = [await driver.box('dt-dial'), await driver.box('dt-dial >> [part=track]')];
    const [centre, thumb] = [
      await driver.centre('dt-dial >> [part=track]'),
      await driver.centre('dt-dial >> [part=thumb]'),
    ];
    expect(track.width).toBeCloseTo(track.height, 0);
    expect(track.width).toBeGreaterThan(Math.min(host.width, host.height) * 0.55);
    expect([track.top >= host.top, track.bottom <= host.bottom, track.right <= host.right], size).toEqual([
      true,
      true,
      true,
    ]);
    // In pixels, since on a tiny dial the rounding of one is several degrees.
    const [x, y, radians] = [thumb.x - centre.x, centre.y - thumb.y, (angle * Math.PI) / 180];
    const radius = Math.hypot(x, y);
    expect(radius).toBeGreaterThan(track.width / 8);
    expect(Math.hypot(x - radius * Math.sin(radians), y - radius * Math.cos(radians))).toBeLessThan(1);
  }
});

test('a finger turns it in any direction, and scrolls nothing', async ({ driver, touch }) => {
  await driver.open('all.html');
  await show(driver, '', '<div style="height: 3000px"></div>');
  const { by } = await around(driver);
  await touch.tap(by(50, 50));
  await touch.down(by(0, 0));
  await touch.move(by(0, -60));
  await touch.up();
  expect([await driver.events('change'), await driver.evaluate(() => scrollY)]).toEqual([['change 80'], 0]);
});
