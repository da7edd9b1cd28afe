import { expect, test } from '../harness/test.js';
import { mountFocused, pasteOver, read, retype } from './field.js';

const DOLLARS = { style: 'currency', currency: 'USD' };
const GROUPED = { useGrouping: true };
const SEPARATORS = expect.stringMatching(/^A separator is out of place/);
const SEVERAL = 'More than one value. Enter a single number.';

/** Gives the focused entry new properties, with no edit under way. */
function reset(driver, properties) {
  return driver.evaluate((properties) => {
    e.discard();
    Object.assign(e, { lang: 'en', format: null, min: null, max: null, value: null }, properties);
  }, properties);
}

/** Presses Enter, and gives the message if there is one, and otherwise the committed number. */
async function outcome(driver) {
  await driver.press('Enter');
  const [message, value] = await read(driver, 'message committedValue');
  return message || value;
}

const times = (count, key) => Array(count).fill(key).join(' ');

test('a mark that the field wrote keeps its meaning through any edit', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e type=number></dt-entry>');
  const cases = [
    ['en', DOLLARS, 1250, `${times(3, 'Backspace')} 0`, 12500],
    ['en', DOLLARS, 1250, times(4, 'Backspace'), 125],
    ['en', DOLLARS, 1250, `${times(4, 'Backspace')} . 5`, 125.5],
    ['en', DOLLARS, 1250, `${times(4, 'Backspace')} Control+z Control+y`, 125],
    ['en', GROUPED, 1234567, `${times(3, 'ArrowLeft')} Backspace`, 1234567],
    ['en', GROUPED, 1250, 'Home Delete', 250],
    ['en', GROUPED, 1250, ', 5', SEPARATORS],
    ['en', GROUPED, 1250, ', 5 0 0', 1250500],
    ['en', GROUPED, 1250, 'Control+a 1 , 2 5', 1.25],
    ['de', GROUPED, 1250.5, times(3, 'Backspace'), 125],
    ['fr', GROUPED, 1250, 'Backspace', 125],
  ];
  for (const [lang, format, value, keys, expected] of cases) {
    await reset(driver, { lang, format, value });
    await driver.press('End', ...keys.split(' '));
    expect(await outcome(driver), `${lang} ${value} ${keys}`).toEqual(expected);
  }

  const byCode = await driver.evaluate(() =>
    [
      () => e.deleteRange(-1),
      () => e.selectRange(1, 3) ?? e.insert(',9'),
      () => e.selectAll() ?? document.execCommand('insertText', false, '1,5'),
      () => e.selectRange(3, 3) ?? document.execCommand('insertText', false, '77'),
    ].map((edit) => {
      e.discard();
      Object.assign(e, { lang: 'en', value: 1250 });
      edit();
      return e.value;
    }),
  );
  expect(byCode).toEqual([125, 1950, 1.5, 127750]);
});

test('a mark of the user’s that has grouped does not turn into a decimal mark', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e type=number></dt-entry>');
  await retype(driver, '1,250.00');
  await driver.press(...times(4, 'Backspace').split(' '));
  expect(await outcome(driver)).toEqual(SEPARATORS);
  await driver.press('5');
  expect(await outcome(driver)).toBe(1255);
  await pasteOver(driver, '1,250');
  await driver.press('0');
  expect(await outcome(driver)).toEqual(SEPARATORS);
  await retype(driver, '7,1234');
  expect(await outcome(driver)).toBe(7.1234);
});

test('one cell of a spreadsheet is read, and several are refused', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e type=number></dt-entry>');
  const cases = [
    ['en', '12\t345', SEVERAL],
    ['en', '12\n345\n', SEVERAL],
    ['fr', '12\r\n345', SEVERAL],
    ['en', '12\n', 12],
    ['en', '\n 1,234.5 \r\n', 1234.5],
    ['de', '1.235E+05', 123500],
    ['en', '012,345', SEPARATORS],
  ];
  for (const [lang, text, expected] of cases) {
    await reset(driver, { lang });
    await pasteOver(driver, text);
    expect(await outcome(driver), text).toEqual(expected);
    await reset(driver, { lang });
    await driver.evaluate((text) => e.insert(text), text);
    expect(await outcome(driver), `inserted ${text}`).toEqual(expected);
  }
});

test('dropped lines stay apart, and a drop leaves the field’s marks as they were', async ({ driver, cdp }) => {
  await driver.mount(`<dt-entry id=e type=number format='{"useGrouping":true}'></dt-entry>`, 'entry');
  const { right, y, height } = await driver.box('dt-entry >> input');
  for (const [value, text, expected] of [
    [null, '12\n345', [null, SEVERAL]],
    [1250, '7', [12507, '']],
  ]) {
    await reset(driver, { format: GROUPED, value });
    const data = { items: [{ mimeType: 'text/plain', data: text }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await cdp.send('Input.dispatchDragEvent', { type, x: right - 30, y: y + height / 2, data });
    }
    await expect.poll(() => read(driver, 'value message')).toEqual(expected);
  }
});

test('the keypad’s decimal key types the locale’s decimal mark', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e type=number></dt-entry>');
  for (const [lang, key, text] of [
    ['de', '.', '1,125'],
    ['en', ',', '1.125'],
  ]) {
    await reset(driver, { lang });
    await driver.press('1');
    // No driver can choose the keyboard's layout.
    await driver.evaluate((key) => {
      $('dt-entry >> input').dispatchEvent(new KeyboardEvent('keydown', { key, code: 'NumpadDecimal' }));
    }, key);
    await driver.keyboard.type('125');
    expect(await read(driver, 'text value')).toEqual([text, 1.125]);
    await driver.press('Control+z');
    expect(await read(driver, 'text')).toEqual(['']);
  }
});

test('a real press of the keypad’s decimal key types one mark', async ({ driver, cdp }) => {
  await mountFocused(driver, '<dt-entry id=e type=number lang=de value=1></dt-entry>');
  await driver.press('End');
  await cdp.send('Input.dispatchKeyEvent', { type: 'keyDown', key: '.', text: '.', code: 'NumpadDecimal' });
  await driver.keyboard.type('125');
  expect(await read(driver, 'text value')).toEqual(['1,125', 1.125]);
});

test('a typed number is shown with all its digits', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e type=number></dt-entry><input>');
  const cases = [
    [DOLLARS, '10.456', '$10.456'],
    [DOLLARS, '10.4', '$10.40'],
    [{ style: 'percent', maximumFractionDigits: 0 }, '12.5', '12.5%'],
    [{ maximumSignificantDigits: 2 }, '1234', '1,234'],
    [{ notation: 'compact' }, '1234', '1.234K'],
    ['decibels', '3.14', '3.14 dB'],
  ];
  for (const [format, typed, shown] of cases) {
    await driver.evaluate((format) => {
      e.format = format === 'decibels' ? (value) => `${value.toFixed(1)} dB` : format;
      e.focus();
    }, format);
    await retype(driver, typed);
    await driver.press('Tab');
    expect(await read(driver, 'text')).toEqual([shown]);
  }
  await driver.press('Shift+Tab', 'ArrowUp');
  expect(await read(driver, 'text value')).toEqual(['4.14 dB', 4.14]);
  await driver.press('Control+z');
  expect(await read(driver, 'text value')).toEqual(['3.14 dB', 3.14]);
});

test('an arrow moves by 1 where there is room, and never the wrong way', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e type=number></dt-entry>');
  const cases = [
    [{ min: 1, max: 10, value: 3 }, 'ArrowUp', 4],
    [{ min: 0, max: 1, value: 0.5 }, 'ArrowUp', 0.51],
    [{ min: 0, max: 5, value: 0.5, format: { style: 'percent' } }, 'ArrowDown', 0.49],
    [{ min: 7, value: 3 }, 'ArrowDown', 3],
    [{ min: 7, max: 20, value: 3 }, 'PageDown', 3],
    [{ min: 7, value: 3 }, 'ArrowUp', 7],
    [{ max: 7, value: 9 }, 'ArrowUp', 9],
    [{ min: 7 }, 'ArrowDown', 7],
  ];
  for (const [properties, key, expected] of cases) {
    await reset(driver, properties);
    await driver.press(key);
    expect(await read(driver, 'committedValue'), JSON.stringify(properties)).toEqual([expected]);
  }
});

test('a scrub gives no hidden digits, and does not go the wrong way from outside the range', async ({ driver }) => {
  await driver.mount('<dt-entry id=e type=number label=Price></dt-entry>', 'entry');
  const { x, y } = await driver.centre('dt-entry >> .label');
  for (const [properties, pixels, expected] of [
    [{ format: DOLLARS, min: 0, max: 1, value: 0.5 }, 13, ['$0.53', 0.53]],
    [{ min: 7, value: 3 }, -13, ['3', 3]],
  ]) {
    await reset(driver, properties);
    await driver.drag({ x, y }, { x: x + pixels, y });
    expect(await read(driver, 'text committedValue')).toEqual(expected);
  }
});

test('a step that never ends is shown short, and can be typed so', async ({ driver }) => {
  await mountFocused(
    driver,
    `<dt-entry id=e for=s></dt-entry><dt-slider id=s max=2 step=${1 / 3} value=${1 / 3} show-value=text></dt-slider>`,
  );
  expect(await read(driver, 'text')).toEqual(['0.333']);
  expect(await driver.evaluate(() => $('#s >> input').getAttribute('aria-valuetext'))).toBe('0.333');
  await retype(driver, '0.6');
  expect(await outcome(driver)).toBe('Off the step. Try 0.333 or 0.667.');
  await driver.keyboard.type('67');
  expect(await outcome(driver)).toBeCloseTo(2 / 3, 14);
});

test('ten million digits are refused before the browser lays them out', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e type=number></dt-entry>');
  for (const arithmetic of [false, true]) {
    await reset(driver, { arithmetic, value: 1250 });
    const held = await driver.evaluate((byEvent) => {
      const [input, data] = [$('dt-entry >> input'), '7'.repeat(1e7)];
      if (byEvent)
        input.dispatchEvent(new InputEvent('beforeinput', { inputType: 'insertText', data, cancelable: true }));
      else e.insert(data);
      return input.value.length;
    }, arithmetic);
    expect(held).toBeLessThan(1.1e6);
    expect(await read(driver, 'value valid message')).toEqual([1250, false, 'Too many digits to hold exactly.']);
  }
});

test('arithmetic is worked out on Enter or blur, and only with the attribute', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e type=number value=3></dt-entry><input>');
  await retype(driver, '512*2');
  expect(await outcome(driver)).toMatch(/^Not a number/);
  await driver.evaluate(() => e.setAttribute('arithmetic', ''));
  await retype(driver, '2*(256+');
  expect(await read(driver, 'message')).toEqual(['']);
  await driver.keyboard.type('256)');
  expect(await read(driver, 'text')).toEqual(['2*(256+256)']);
  await driver.press('Enter');
  expect(await read(driver, 'text committedValue')).toEqual(['1024', 1024]);
  await retype(driver, '0.1+0.2');
  await driver.press('Tab');
  expect(await read(driver, 'text committedValue')).toEqual(['0.3', 0.3]);
  await driver.press('Shift+Tab');
  await retype(driver, '1/0');
  expect(await outcome(driver)).toBe('This has no finite answer.');

  await reset(driver, { format: DOLLARS, value: 1250 });
  await driver.press('End', ...times(4, 'Backspace').split(' '), '*', '2');
  expect(await outcome(driver)).toBe(250);
});
