import { expect, test } from '../harness/test.js';
import { mountFocused, read, retype, watchSubmits } from './field.js';

const LABEL = 'dt-entry >> .label';
const right = ({ x, y }, pixels) => ({ x: x + pixels, y });

test('a held arrow commits once, and is one step to undo', async ({ driver, engineName }) => {
  test.skip(engineName === 'webkit', 'Its driver does not repeat a key that is down');
  await mountFocused(driver, '<dt-entry id=e type=number step=0.1 max=3></dt-entry>');
  for (let count = 0; count < 3; count++) await driver.keyboard.down('ArrowUp');
  await driver.keyboard.up('ArrowUp');
  expect(await driver.events()).toEqual(['input 0.1', 'input 0.2', 'input 0.3', 'change 0.3']);
  await driver.press('Control+z');
  expect(await read(driver, 'text value')).toEqual(['', null]);
  await driver.press('Control+y');
  expect(await read(driver, 'text value')).toEqual(['0.3', 0.3]);
});

test('arrows and page keys step exactly', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e type=number step=0.1 max=3 value=0.3></dt-entry>');
  await driver.press('PageUp', 'Shift+ArrowUp', 'PageUp', 'ArrowUp', 'Home', 'ArrowDown');
  expect(await driver.events('change')).toEqual(['change 1.3', 'change 2.3', 'change 3', 'change 2.9']);

  // From a refused number an arrow goes to an allowed one. Other text stays.
  await retype(driver, '1.25');
  await driver.press('ArrowDown', 'End', 'x', 'ArrowUp');
  expect(await read(driver, 'text committedValue')).toEqual(['1.2x', 1.2]);
  await driver.evaluate(() => void Object.assign(e, { readonly: true }));
  await driver.press('ArrowUp');
  expect(await read(driver, 'text value')).toEqual(['1.2x', 1.2]);
});

test('a number out of range or off the step is refused with its cause, or corrected by clamp', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e type=number min=10 max=52 step=5 value=20></dt-entry>');
  const cases = [
    ['5', 'rangeUnderflow', 'Too low. The minimum is 10.', 10],
    ['70', 'rangeOverflow', 'Too high. The maximum is 52.', 50],
    ['23', 'stepMismatch', 'Off the step. Try 20 or 25.', 25],
    ['51', 'stepMismatch', 'Off the step. Try 45 or 50.', 50],
    ['x', 'badInput', 'Not a number. Write it like 50.', 50],
  ];
  for (const [text, flag, message] of cases) {
    await retype(driver, text);
    await driver.press('Enter');
    expect(await read(driver, 'text value message')).toEqual([text, 20, message]);
    expect(await driver.evaluate((flag) => e.validity[flag], flag)).toBe(true);
  }
  expect(await driver.events('change')).toEqual([]);
  await driver.evaluate(() => void Object.assign(e, { clamp: true }));
  for (const [text, , , clamped] of cases) {
    await retype(driver, text);
    await driver.press('Enter');
    expect(await read(driver, 'committedValue text')).toEqual([clamped, text === 'x' ? text : String(clamped)]);
  }
});

test('it waits for an unfinished number, and lets go of refused text', async ({ driver }) => {
  await mountFocused(
    driver,
    `<form lang=de><dt-group id=g>
       <dt-entry id=e name=n type=number value=3 messages='{"notNumber":"Wie {example}"}'></dt-entry>
     </dt-group></form>`,
  );
  await watchSubmits(driver);
  await retype(driver, '-');
  expect(await read(driver, 'valid message')).toEqual([false, '']);
  await driver.keyboard.type('1e-3');
  expect(await read(driver, 'valid value')).toEqual([true, -0.001]);
  const ways = [
    () => driver.press('Escape'),
    () => driver.evaluate(() => e.discard()),
    () => driver.evaluate(() => e.form.reset()),
    () => driver.evaluate(() => g.discard()),
    () => driver.evaluate(() => g.reset()),
    () => driver.evaluate(() => e.blur() ?? void Object.assign(e, { value: 3 })),
  ];
  for (const letGo of ways) {
    await retype(driver, 'drei');
    expect(await read(driver, 'message')).toEqual(['Wie 1234,5']);
    await letGo();
    expect(await read(driver, 'text value valid message'), String(letGo)).toEqual(['3', 3, true, '']);
  }
  await driver.evaluate(() => e.focus());
  await retype(driver, '');
  await driver.press('Enter');
  expect(await driver.events('change')).toEqual(['change null']);
});

test('options give one result in any order, and a value from code is kept unless it is to be clamped', async ({
  driver,
}) => {
  await driver.mount('', 'entry');
  const results = await driver.evaluate(() => {
    const orders = (list) =>
      list.length
        ? list.flatMap((item) => orders(list.filter((each) => each !== item)).map((rest) => [item, ...rest]))
        : [[]];
    const outcomes = (options) =>
      orders(Object.entries(options)).map((order) => {
        const entry = document.body.appendChild(document.createElement('dt-entry'));
        Object.assign(entry, Object.fromEntries(order));
        return JSON.stringify([entry.value, entry.validity.valid]);
      });
    const options = { type: 'number', value: '700', max: 500 };
    return [...new Set([...outcomes(options), ...outcomes({ ...options, clamp: true })])];
  });
  expect(results).toEqual(['[700,false]', '[500,true]']);
  expect([await driver.events(), await driver.warnings()]).toEqual([[], []]);
});

test('a format is applied at the commit, and one that cannot be read gives way while editing', async ({ driver }) => {
  await mountFocused(driver, `<dt-entry id=e type=number format='{"style":"percent"}' commit=live></dt-entry><input>`);
  await driver.keyboard.type('12.50');
  expect(await read(driver, 'text committedValue')).toEqual(['12.50', 0.125]);
  await driver.press('Enter', 'ArrowUp', 'Tab');
  expect(await read(driver, 'text')).toEqual(['13.5%']);

  await driver.evaluate(() => void Object.assign(e, { format: { notation: 'compact' }, value: 1234 }));
  expect(await read(driver, 'text')).toEqual(['1.2K']);
  await driver.press('Shift+Tab');
  expect(await read(driver, 'text selection')).toEqual(['1234', { start: 0, end: 4 }]);
  await driver.press('Tab');
  expect(await read(driver, 'text value')).toEqual(['1.2K', 1234]);
});

test('dragging the label scrubs it as one gesture, finely with Shift, and Escape cancels', async ({ driver }) => {
  await driver.mount('<dt-entry id=e type=number label=Size value=10 max=30></dt-entry>', 'entry');
  const start = await driver.centre(LABEL);
  await driver.drag(start, right(start, 2));
  expect(await driver.evaluate(() => [e.matches(':focus'), log.length])).toEqual([true, 0]);

  await driver.drag(start, right(start, 20), right(start, 200), right(start, 192));
  expect(await driver.events()).toEqual(['input 15', 'input 30', 'input 28', 'change 28']);
  await driver.press('Control+z', 'Enter');
  expect(await driver.events('change')).toEqual(['change 10']);

  await driver.hold(start, right(start, -40));
  await driver.keyboard.down('Shift');
  await driver.moveTo(right(start, -80));
  await driver.keyboard.up('Shift');
  expect(await driver.evaluate(() => [e.value, e.matches(':state(dragging)')])).toEqual([-2, true]);
  await driver.press('Escape');
  await driver.moveTo(right(start, 60));
  await driver.mouse.up();
  expect(await driver.events()).toEqual(['input 0', 'input -2', 'input 10']);

  await driver.evaluate(() => e.setAttribute('dir', 'rtl'));
  await driver.drag(start, right(start, -20));
  expect(await driver.events('change')).toEqual(['change 15']);
});

test('a finger scrubs along the label without taking the focus, and scrolls across it', async ({ driver, touch }) => {
  await driver.mount(
    '<dt-entry id=e type=number label=Size value=10 style="margin-block: 300px 2000px"></dt-entry>',
    'entry',
  );
  const start = await driver.centre(LABEL);
  const swipeTo = async (point) => {
    await touch.down(start);
    await touch.move(point);
    await touch.up();
  };
  await swipeTo(right(start, 80));
  expect([await driver.events('change'), await driver.evaluate(() => e.matches(':focus'))]).toEqual([
    ['change 30'],
    false,
  ]);
  await swipeTo({ x: start.x, y: start.y - 200 });
  await expect.poll(() => driver.evaluate(() => scrollY)).toBeGreaterThan(50);
  expect(await driver.events()).toEqual([]);
});

test('it is a text box or a spin button to assistive technology, which hears what is wrong', async ({
  driver,
  cdp,
}) => {
  await mountFocused(
    driver,
    `<dt-entry type=number label=Width hint="Of the page" min=0 max=50 value=21
       format='{"style":"unit","unit":"centimeter"}'></dt-entry>
     <label>Title <dt-entry required></dt-entry></label>`,
  );
  const fields = async () => {
    const { nodes } = await cdp.send('Accessibility.getFullAXTree');
    return nodes
      .filter(({ role }) => /spinbutton|textbox/.test(role?.value))
      .map(({ role, name, description, properties }) => ({
        role: role.value,
        name: name.value,
        description: description?.value,
        ...Object.fromEntries(properties.map(({ name, value }) => [name, value.value])),
      }))
      .sort((a, b) => a.role.localeCompare(b.role));
  };
  expect(await fields()).toMatchObject([
    { role: 'spinbutton', name: 'Width', description: 'Of the page', valuemin: 0, valuemax: 50, valuetext: '21 cm' },
    { role: 'textbox', name: 'Title', required: true, invalid: 'false' },
  ]);
  await retype(driver, '60');
  // A description that changes under the focus is spoken, so the message joins it only afterwards.
  expect((await fields())[0]).toMatchObject({ invalid: 'true', description: 'Of the page' });
  await driver.press('Tab');
  expect((await fields())[0]).toMatchObject({
    invalid: 'true',
    description: 'Too high. The maximum is 50 cm. Of the page',
  });
});
