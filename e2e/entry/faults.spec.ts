import { expect, test } from '../harness/test.js';
import { mountFocused, pasteOver, read, retype, watchSubmits } from './field.js';

const TWO_DECIMALS = `format='{"minimumFractionDigits":2,"maximumFractionDigits":2}'`;
// biome-ignore lint/suspicious/noApproximativeNumericConstant: any number with more digits than are shown.
const FINE = 2.718281;

test('decimal comma', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry type=number></dt-entry>');
  await retype(driver, '7,5');
  expect(await read(driver, 'text value')).toEqual(['7,5', 7.5]);
  await driver.press('Enter');
  expect(await read(driver, 'text committedValue')).toEqual(['7.5', 7.5]);

  await mountFocused(driver, '<p lang=de><dt-entry type=number step=0.5></dt-entry></p>');
  await retype(driver, '7,5');
  await driver.press('ArrowUp');
  expect(await read(driver, 'text')).toEqual(['8']);
  expect(await driver.events()).toEqual(['input 7', 'input 7.5', 'input 8', 'change 8']);
});

test('groups out of place stay in the field with a message, and commit nothing', async ({ driver }) => {
  for (const policy of ['release', 'debounce', 'confirm']) {
    await mountFocused(driver, `<dt-entry type=number value=3 commit=${policy}></dt-entry><button>Next</button>`);
    await driver.stopClock();
    await retype(driver, '4,5,6.7');
    await driver.tick(1000);
    await driver.press('Enter', 'Tab');
    expect(await read(driver, 'text value pending valid message'), policy).toEqual([
      '4,5,6.7',
      3,
      false,
      false,
      'A separator is out of place. Write it like 1234.5.',
    ]);
    expect((await driver.box('dt-entry >> .message')).height).toBeGreaterThan(10);
    expect(await driver.events('change')).toEqual([]);
  }
});

test('every kind of space, digit and sign is read from the clipboard', async ({ driver }) => {
  const cases = [
    ...[...' \u00a0\u202f\u2009'].map((space) => ['fr', `12${space}500,5`, 12500.5]),
    ['en', '٤٢', 42],
    ['en', '４２', 42],
    ['sv', '−8', -8],
    ['sv', '-8', -8],
  ];
  await driver.mount('<dt-entry type=number></dt-entry>', 'entry');
  for (const [lang, text, value] of cases) {
    await driver.evaluate((lang) => void Object.assign($('dt-entry'), { lang, value: null }), lang);
    await pasteOver(driver, text);
    await driver.press('Enter');
    expect(await driver.events('change'), text).toEqual([`change ${value}`]);
  }
  expect(await read(driver, 'text')).toEqual(['−8']);
});

test('a composition is not stepped, rewritten or submitted, and is one step to undo', async ({ driver, cdp }) => {
  const compose = (text) =>
    cdp.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await mountFocused(driver, `<form><dt-entry type=number commit=live ${TWO_DECIMALS}></dt-entry></form>`);
  await watchSubmits(driver);
  await compose('４');
  await compose('４２');
  // An input method takes these keys, so they reach the page as presses that type nothing.
  for (const key of ['ArrowUp', 'PageDown', 'Enter', 'Escape']) {
    await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key });
    await cdp.send('Input.dispatchKeyEvent', { type: 'keyUp', key });
  }
  await driver.evaluate(() => void Object.assign($('dt-entry'), { value: 9, max: 100 }));
  expect(await read(driver, 'text value')).toEqual(['４２', 42]);
  await cdp.send('Input.insertText', { text: '４２' });
  // Safari sends the Enter that confirms a composition after its end.
  await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  expect(await read(driver, 'text')).toEqual(['４２']);
  expect(await driver.evaluate(() => submits)).toEqual([]);
  await driver.press('Enter');
  expect(await read(driver, 'text')).toEqual(['42.00']);
  expect(await driver.evaluate(() => submits)).toEqual([[42]]);

  await mountFocused(driver, '<dt-entry value=A></dt-entry>');
  await driver.evaluate(() => void Object.assign($('dt-entry'), { caret: 1, constrain: (text) => text.toUpperCase() }));
  for (const text of ['k', 'か', 'かn']) await compose(text);
  expect(await read(driver, 'text')).toEqual(['Aかn']);
  await cdp.send('Input.insertText', { text: '缶b' });
  expect(await read(driver, 'text value')).toEqual(['A缶B', 'A缶B']);
  await driver.press('Control+z');
  expect(await read(driver, 'text value')).toEqual(['A', 'A']);
});

test('the caret stays when typing into the middle, through undo and redo', async ({ driver }) => {
  await mountFocused(driver, `<dt-entry type=number value=4500 commit=live ${TWO_DECIMALS}></dt-entry>`);
  await driver.press('Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', '1', '2');
  expect(await read(driver, 'text value caret')).toEqual(['4,51200.00', 451200, 5]);
  await driver.press('Control+z');
  expect(await read(driver, 'text value caret')).toEqual(['4,500.00', 4500, 3]);
  await driver.press('Control+Shift+z');
  expect(await read(driver, 'text value caret')).toEqual(['4,51200.00', 451200, 5]);
  await driver.press('Enter');
  expect(await read(driver, 'text caret')).toEqual(['451,200.00', 5]);
  // The same groups are refused from anywhere else.
  await pasteOver(driver, '4,51200.00');
  expect(await read(driver, 'valid')).toEqual([false]);
});

test('the field’s own group mark does not turn into a decimal mark as digits come and go', async ({ driver }) => {
  const dollars = `format='{"style":"currency","currency":"USD","minimumFractionDigits":0}'`;
  const cases = [
    ['en', '5', '$1,2345', 12345],
    ['en', 'Backspace', '$1,23', 123],
    ['en', 'Backspace Backspace Backspace 5', '$1,5', 15],
    ['en', 'Shift+ArrowLeft Shift+ArrowLeft Shift+ArrowLeft 5', '$1,5', 15],
    ['de', 'Home ArrowRight ArrowRight 9', '1.9234\u00a0$', 19234],
  ];
  for (const [lang, keys, text, value] of cases) {
    await mountFocused(driver, `<dt-entry type=number lang=${lang} value=1234 ${dollars}></dt-entry>`);
    await driver.press('End', ...keys.split(' '));
    expect(await read(driver, 'text value'), keys).toEqual([text, value]);
  }

  await mountFocused(driver, '<dt-entry type=number lang=de value=7.5></dt-entry>');
  await driver.evaluate(() => void Object.assign($('dt-entry'), { format: (value) => value.toFixed(1) }));
  await driver.press('End', '5');
  expect(await read(driver, 'text value')).toEqual(['7.55', 7.55]);
});

test('composed and autofilled text is judged by whose separators it has', async ({ driver, cdp }) => {
  const compose = (text) => cdp.send('Input.imeSetComposition', { text, selectionStart: 0, selectionEnd: 0 });
  await mountFocused(driver, `<dt-entry type=number value=1234 format='{"useGrouping":true}'></dt-entry>`);
  await driver.press('End');
  await compose('5');
  await cdp.send('Input.insertText', { text: '5' });
  await driver.press('Enter', 'Control+a');
  await compose('7,5');
  await cdp.send('Input.insertText', { text: '7,5' });
  await driver.press('Enter');
  expect(await driver.events('input')).toEqual(['input 12345', 'input 7.5']);

  await driver.set('dt-entry', { value: 1234 });
  await driver.evaluate(() => {
    Object.assign($('dt-entry >> input'), { value: '2,5' }).dispatchEvent(new Event('input', { composed: true }));
  });
  expect(await read(driver, 'value')).toEqual([2.5]);
});

test('precision', async ({ driver }) => {
  await mountFocused(driver, `<dt-entry type=number value=${FINE} ${TWO_DECIMALS}></dt-entry><button>Next</button>`);
  await driver.press('End', 'Enter', 'Tab');
  expect(await read(driver, 'text value')).toEqual(['2.72', FINE]);
  expect(await driver.events('input', 'change', 'editstart')).toEqual([]);

  await driver.press('Shift+Tab', 'End', 'Backspace', 'Control+z');
  expect(await read(driver, 'text value')).toEqual(['2.72', FINE]);
  await retype(driver, '9007199254740993');
  await driver.press('Tab');
  expect(await read(driver, 'value valid message')).toEqual([FINE, false, 'Too many digits to hold exactly.']);
  expect(await driver.events('change')).toEqual([]);
});

test('Enter commits and then submits, wherever a native input would', async ({ driver }) => {
  const cases = [
    ['', '<button>Go</button>', [['12', 12]]],
    ['commit=debounce', '', [['12', 12]]],
    ['commit=confirm', '', [['12', 12]]],
    ['max=10', '<button>Go</button>', []],
    ['', '<button disabled>Go</button>', []],
    ['', '<input>', []],
    ['onkeydown="return event.key !== `Enter`"', '<button>Go</button>', []],
  ];
  for (const [attributes, rest, expected] of cases) {
    await mountFocused(driver, `<form><dt-entry name=n type=number value=3 ${attributes}></dt-entry>${rest}</form>`);
    await watchSubmits(driver);
    await retype(driver, '12');
    await driver.press('Enter');
    expect(await driver.evaluate(() => submits), attributes + rest).toEqual(expected);
  }
});

test('a pasted megabyte is refused by a number and held by text, and can be undone', { tag: '@long' }, async ({
  driver,
  engineName,
}) => {
  // WebKit cuts the text of any input short.
  const held = engineName === 'webkit' ? 2 ** 19 : 1e6;
  await driver.mount('<dt-entry type=number value=3></dt-entry>', 'entry');
  const sizes = () => driver.evaluate(() => [$('dt-entry >> input').value.length, String($('dt-entry').value).length]);
  await pasteOver(driver, '1 234,567 ', 100_000);
  await expect.poll(sizes).toEqual([held, 1]);
  expect(await read(driver, 'message')).toEqual(['Too many digits to hold exactly.']);
  await driver.press('Control+z');
  expect(await read(driver, 'text message')).toEqual(['3', '']);

  await driver.evaluate(() => $('dt-entry').removeAttribute('type'));
  await driver.press('Control+a', 'Control+v');
  await expect.poll(sizes).toEqual([held, held]);
  await driver.press('Control+z');
  expect(await read(driver, 'value')).toEqual(['3']);
});
