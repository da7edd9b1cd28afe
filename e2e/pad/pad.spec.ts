import { expect, test } from '../harness/test.js';

const valueNow = (driver) => driver.evaluate(() => $('dt-pad').value);

/** Shows a pad whose area of travel is 200 pixels square, and gives the place of a point in percent. */
async function show(driver, attributes, inside = '', after = '') {
  await driver.evaluate(
    (markup) => mount(markup),
    `<form><input id="before"><dt-pad id="p" style="display: block; position: absolute; inset: 100px auto auto 100px; width: 218px" ${attributes}>${inside}</dt-pad>${after}<input id="after"></form>`,
  );
  const { x, bottom } = await driver.box('dt-pad >> [part=track]');
  return (across, up) => ({ x: Math.round(x + 2 * across), y: Math.round(bottom - 2 * up) });
}

const focused = (driver) =>
  driver.evaluate(() => $('dt-pad').shadowRoot.activeElement?.getAttribute('aria-label') ?? document.activeElement.id);

test('a press sends the thumb there unless it is on it, and Shift is fine', async ({ driver }) => {
  await driver.open('all.html');
  for (const more of ['', 'dir="rtl"']) {
    const at = await show(driver, more, '<canvas slot="backdrop"></canvas>');
    expect(await driver.box('canvas')).toEqual(await driver.box('dt-pad >> [part=track]'));
    await driver.click(at(53, 48));
    expect(await driver.events()).toEqual([]);
    await driver.drag(at(53, 48), at(63, 58));
    await driver.click(at(20, 90));
    expect(await driver.events('change')).toEqual(['change [60,60]', 'change [20,90]']);
    expect(await driver.centre('dt-pad >> [part=thumb]')).toEqual(at(20, 90));
    await driver.hold(at(20, 90), at(-20, 70));
    expect(await valueNow(driver)).toEqual([0, 70]);
    await driver.keyboard.down('Shift');
    await driver.moveTo(at(30, 20));
    await driver.keyboard.up('Shift');
    await driver.moveTo(at(40, 20));
    await driver.mouse.up();
    expect(await driver.events('change')).toEqual(['change [20,60]']);
  }
});

test('it is one tab stop, and the focus is on the axis that moved', async ({ driver }) => {
  await driver.open('all.html');
  await show(driver, 'label="Place" wheel');
  await driver.evaluate(() => $('#before').focus());
  const seen = [];
  for (const key of [
    'Tab',
    'ArrowUp',
    'PageUp',
    'Shift+ArrowLeft',
    'End',
    'ArrowDown',
    'Tab',
    'Shift+Tab',
    'Shift+Tab',
  ]) {
    await driver.press(key);
    seen.push(`${await focused(driver)} ${await valueNow(driver)}`);
  }
  expect(seen).toEqual([
    'Place X 50,50',
    'Place Y 50,51',
    'Place Y 50,61',
    'Place X 40,61',
    'Place X 100,61',
    'Place Y 100,60',
    'after 100,60',
    'Place Y 100,60',
    'before 100,60',
  ]);
  await driver.click('dt-pad >> [part=thumb]');
  await driver.mouse.wheel(-100, 0);
  await expect.poll(() => valueNow(driver)).toEqual([99, 60]);
});

test('each axis has its own limits, format, form name and entry', async ({ driver }) => {
  await driver.open('all.html');
  const at = await show(
    driver,
    `min="10 -1" max="[1000, 1]" step="1, 0.1" scale="log linear" names="hz q" thumb-labels='["Cutoff", "Q"]'
      format='[null, { "style": "percent" }]' show-value="text" double-click="reset"`,
    '',
    '<dt-entry id="x" for="p"></dt-entry><dt-entry id="y" for="p" thumb="1"></dt-entry>',
  );
  const texts = () =>
    driver.evaluate(() => [
      $('dt-pad >> [part=value]').textContent,
      String(new URLSearchParams(new FormData($('form')))),
      ...['#x', '#y'].map((id) => `${$(`${id} >> input`).getAttribute('aria-label')} ${$(`${id} >> input`).value}`),
    ]);
  await driver.click(at(50, 75));
  expect(await texts()).toEqual(['100 · 50%', 'hz=100&q=0.5', 'Cutoff 100', 'Q 50%']);
  await driver.evaluate(() => $('#y').focus());
  await driver.press('ArrowDown', 'Enter');
  await driver.set('#x', { value: 5000 });
  expect(await valueNow(driver)).toEqual([1000, 0.4]);
  await driver.set('dt-pad', { value: 5, min: [1, 2, 3] });
  await driver.set('dt-pad', { value: null });
  await driver.set('#y', { value: 1 });
  expect(await valueNow(driver)).toEqual([505, 1]);
  expect(await driver.warnings()).toEqual([
    'dt-pad: value cannot use 5: expected a pair of numbers, [x, y]',
    'dt-pad: min cannot use [1, 2, 3]: expected one for both axes, or a pair',
  ]);
});

test('a circle keeps writes, drags and keys in its disc', async ({ driver }) => {
  await driver.open('all.html');
  const at = await show(driver, 'shape="circle" min="-5" max="5" value="6 8"');
  expect(await valueNow(driver)).toEqual([3, 3]);
  await driver.drag(at(50, 50), at(50 - 60, 50 - 80));
  expect(await valueNow(driver)).toEqual([-3, -4]);
  await driver.press('ArrowLeft', 'ArrowDown');
  expect(await valueNow(driver)).toEqual([-3, -4]);
  await driver.press('End');
  expect(await valueNow(driver)).toEqual([-3, 4]);
});

test('to assistive technology it is a group of two named sliders', async ({ driver, cdp, touch }) => {
  await driver.open('all.html');
  const at = await show(driver, 'label="Place" value="10 20"', '', '<div style="height: 3000px"></div>');
  const { nodes } = await cdp.send('Accessibility.getFullAXTree');
  const found = nodes.filter(({ role }) => /group|slider/.test(role?.value));
  expect(found.map(({ role, name, value }) => [role.value, name.value, value?.value])).toEqual([
    ['group', 'Place', undefined],
    ['slider', 'Place X', 10],
    ['slider', 'Place Y', 20],
  ]);
  await driver.evaluate(() => {
    const input = $$('dt-pad >> input')[1];
    input.stepUp();
    input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  });
  await touch.down(at(80, 10));
  await touch.move(at(80, 90));
  await touch.up();
  expect(await driver.events('change')).toEqual(['change [10,21]', 'change [80,90]']);
  expect(await driver.evaluate(() => scrollY)).toBe(0);
});
