import { expect, test } from '../harness/test.js';

test('text-width gives room for that many characters, and a CSS width wins', async ({ driver }) => {
  await driver.mount(
    `<dt-entry id=full></dt-entry>
     <dt-entry id=eight text-width=8 value=00000000 hint="A hint that is much longer than the field"></dt-entry>
     <dt-entry id=nine text-width=8 value=000000000></dt-entry>
     <dt-entry id=wide text-width=8 style="width: 300px"></dt-entry>
     <dt-entry id=narrow text-width=40 style="width: 60px"></dt-entry>
     <dt-slider id=s min=-1000 max=0 step=0.5 value=-999.5></dt-slider><dt-entry id=paired for=s></dt-entry>`,
    'entry',
  );
  const widths = [];
  for (const id of ['full', 'wide', 'narrow', 'paired']) widths.push((await driver.box(`#${id} >> .field`)).width);
  expect(widths.slice(0, 3)).toEqual([818, 300, 60]);
  expect(widths[3]).toBeLessThan(100);
  const overflows = await driver.evaluate(() =>
    ['eight', 'nine', 'paired'].map((id) => $(`#${id} >> input`)).map((input) => input.scrollWidth > input.clientWidth),
  );
  expect(overflows).toEqual([false, true, false]);
});

test('the message of a narrow field floats, moves nothing, and stays in the window', async ({ driver }) => {
  // A field may end a fraction of a pixel outside the window.
  const places = ['ltr', 'rtl'].flatMap((dir) =>
    ['left', 'right'].map((side) => `dir=${dir} style="position: fixed; ${side}: -0.25px"`),
  );
  for (const place of places) {
    await driver.mount(`<dt-entry type=number text-width=3 ${place}></dt-entry>`, 'entry');
    const before = await driver.box('dt-entry');
    await driver.click('dt-entry >> input');
    await driver.press('x');
    const message = await driver.box('dt-entry >> .message');
    expect(await driver.box('dt-entry')).toEqual(before);
    expect([message.left > -1, message.right < 1001, message.width > 150], place).toEqual([true, true, true]);
  }
});

test('the custom properties, blink and the input’s own attributes reach the input', async ({ driver }) => {
  await driver.mount(
    `<dt-entry id=e blink=false autocomplete=email inputmode=email enterkeyhint=go placeholder=Mail
       style="--dt-text-color: red; --dt-border-color: lime; --dt-icon-gap: 20px; --dt-icon-opacity: 0.25">
       <b slot=icon>@</b></dt-entry>`,
    'entry',
  );
  const seen = await driver.evaluate(() => {
    const [input, icon] = [$('dt-entry >> input'), $('dt-entry >> [part=icon]')];
    const style = getComputedStyle(input);
    const textStart = input.getBoundingClientRect().left + Number.parseFloat(style.paddingLeft);
    return [
      ['autocomplete', 'inputmode', 'enterkeyhint', 'placeholder'].map((name) => input.getAttribute(name)),
      [style.color, getComputedStyle(icon).opacity, Math.round(textStart - $('b').getBoundingClientRect().right)],
      [e.blink, style.caretAnimation ?? 'manual', Object.assign(e, { blink: true }).hasAttribute('blink')],
    ];
  });
  expect(seen).toEqual([
    ['email', 'email', 'go', 'Mail'],
    ['rgb(255, 0, 0)', '0.25', 20],
    [false, 'manual', false],
  ]);
  await expect
    .poll(() => driver.evaluate(() => getComputedStyle($('dt-entry >> [part=field]')).borderTopColor))
    .toBe('rgb(0, 255, 0)');
});

test('a Bitmap icon has the size of its density, and follows the device pixel ratio', async ({ driver, cdp }) => {
  await driver.mount('<dt-entry id=e></dt-entry>', 'entry');
  await driver.evaluate(async () => {
    const { Bitmap, IconSet } = await loadImage();
    const sheet = new Bitmap(48, 32).clear('blue').rect('red', 0, 0, 16, 16, { fill: true });
    const icons = new IconSet().addPack(sheet, [
      { name: 'dot', x: 0, y: 0, width: 16 },
      { name: 'dot', x: 16, y: 0, width: 32, density: 2 },
    ]);
    e.icon = await icons.get('dot');
  });
  const shown = () =>
    driver.evaluate(() => {
      const canvas = $('dt-entry >> canvas');
      const last = canvas.width - 1;
      return [canvas.offsetWidth, canvas.width, [...canvas.getContext('2d').getImageData(last, last, 1, 1).data]];
    });
  expect(await shown()).toEqual([16, 16, [255, 0, 0, 255]]);
  for (const [deviceScaleFactor, pixels, colour] of [
    [2, 32, [0, 0, 255, 255]],
    [1, 16, [255, 0, 0, 255]],
  ]) {
    const width = 900 + deviceScaleFactor;
    await cdp.send('Emulation.setDeviceMetricsOverride', { width, height: 700, deviceScaleFactor, mobile: false });
    await expect.poll(shown).toEqual([16, pixels, colour]);
  }

  const sizes = await driver.evaluate(() =>
    [document.createElement('progress'), null].map((icon) => {
      e.icon = icon;
      return [$$('dt-entry >> canvas, progress').length, $('dt-entry >> [part=icon]').offsetWidth > 0];
    }),
  );
  expect(sizes).toEqual([
    [1, true],
    [0, false],
  ]);
});

test('removed entries are collected, even if focused, paired or waiting for a slider', async ({ driver, cdp }) => {
  await driver.mount('<dt-slider id=s></dt-slider><input>', 'entry');
  await driver.evaluate(async () => {
    const { Bitmap } = await loadImage();
    globalThis.removed = ['', 's', 'absent'].flatMap((id) =>
      Array.from({ length: 20 }, () => {
        const entry = Object.assign(document.createElement('dt-entry'), { for: id, icon: new Bitmap(4, 4) });
        document.body.append(entry);
        entry.focus();
        entry.remove();
        return new WeakRef(entry);
      }),
    );
    $('input').focus();
    await drawn();
  });
  const alive = async () => {
    await cdp.send('HeapProfiler.collectGarbage');
    return driver.evaluate(() => removed.filter((entry) => entry.deref()).length);
  };
  await expect.poll(alive).toBe(0);
});
