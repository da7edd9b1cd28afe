import { expect, test } from '../harness/test.js';
import { mountFocused, read, retype } from './field.js';

test('typing is one gesture, and no native event leaks, even to a capture listener', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry></dt-entry><button>Next</button>');
  await driver.evaluate(() => {
    globalThis.heard = [];
    for (const type of ['editstart', 'input', 'change', 'editend']) {
      document.addEventListener(type, ({ detail }) => heard.push(`${type} ${detail?.value} ${detail?.source}`), true);
    }
  });
  await driver.press('h', 'i', 'Tab');
  expect(await driver.evaluate(() => heard)).toEqual([
    'editstart  keyboard',
    'input h keyboard',
    'input hi keyboard',
    'change hi keyboard',
    'editend hi keyboard',
  ]);
});

test('the user wins over writes while typing, and a write from the change handler stands', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e commit=live></dt-entry>');
  await driver.press('a', 'b');
  await driver.evaluate(() => void Object.assign(e, { value: 'a' }));
  await driver.press('c');
  expect(await read(driver, 'text committedValue')).toEqual(['abc', 'abc']);
  await driver.evaluate(() => {
    e.commit = 'release';
    e.addEventListener('change', () => Object.assign(e, { value: e.value.toUpperCase() }));
  });
  await driver.press('d', 'Enter');
  expect(await read(driver, 'text committedValue')).toEqual(['ABCD', 'ABCD']);
});

test('Escape cancels the typing, which undo brings back, and otherwise closes a dialog', async ({ driver }) => {
  await driver.mount('<dialog><dt-entry value=old></dt-entry></dialog>', 'entry');
  await driver.evaluate(() => $('dialog').showModal());
  const isOpen = () => driver.evaluate(() => $('dialog').open);
  await retype(driver, 'new');
  await driver.press('Escape');
  expect([await read(driver, 'text'), await isOpen()]).toEqual([['old'], true]);
  await driver.press('Control+z');
  expect(await read(driver, 'text value')).toEqual(['new', 'new']);
  await retype(driver, 'old');
  await driver.press('Escape');
  await expect.poll(isOpen).toBe(false);
  expect(await driver.events('change')).toEqual([]);
});

test('the editing calls take indices as slice does, and never split a surrogate pair', async ({ driver }) => {
  await driver.mount('<dt-entry id=e value="ab😀cd" maxlength=9></dt-entry>', 'entry');
  const results = await driver.evaluate(() => {
    const selected = (...range) => {
      e.selectRange(...range);
      return e.selection && Object.values(e.selection);
    };
    const after = (call) => [call() ?? null, e.value, e.caret];
    return [
      [selected(1, -1), selected(-2), selected(3), selected(0, 3), selected(3, 3), selected(4, 1), selected(-99, 99)],
      after(() => void Object.assign(e, { caret: 3 })),
      after(() => e.insert('\r\n')),
      after(() => e.deleteRange(4, 5)),
      after(() => e.deleteSelection()),
      after(() => e.insert('xyz😀')),
      after(() => e.deleteRange(0, 2)),
      after(() => e.selectAll() ?? e.deleteSelection()),
    ];
  });
  expect(results).toEqual([
    [[1, 5], [4, 6], [2, 6], [0, 4], null, null, [0, 6]],
    [null, 'ab😀cd', 2],
    [null, 'ab 😀cd', 3],
    [2, 'ab cd', 3],
    [0, 'ab cd', 3],
    [null, 'ab xyzcd', 6],
    [2, ' xyzcd', 4],
    [6, '', 0],
  ]);
  const events = await driver.evaluate(() => log.map(({ type, detail }) => `${type} ${detail.source}`));
  expect(events).toEqual(Array(5).fill(['editstart api', 'input api', 'change api', 'editend api']).flat());

  const refused = await driver.evaluate(() => {
    e.insert({});
    e.undo();
    e.readonly = true;
    e.insert('x');
    return [e.deleteRange(0), e.undo(), e.value];
  });
  expect(refused).toEqual([0, false, ' xyzcd']);
  expect(await driver.warnings()).toEqual(['dt-entry: insert cannot use {}: expected text']);
});

test('typing, the keys and the calls share one history', async ({ driver }) => {
  await mountFocused(driver, '<dt-entry id=e></dt-entry>');
  await driver.keyboard.type('one two');
  await driver.press('Backspace', 'Backspace', 'Home', 'x');
  await driver.evaluate(() => e.pushUndo());
  await driver.press('y', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
  await driver.evaluate(() => e.clear());
  await driver.press('Control+z');
  expect(await read(driver, 'value selection caret')).toEqual(['xyone t', { start: 0, end: 2 }, 0]);
  const undone = await driver.evaluate(() => Array.from({ length: 5 }, () => e.undo() && e.value));
  expect(undone).toEqual(['xone t', 'one t', 'one two', '', false]);
  await driver.press('Control+y', 'Control+Shift+z');
  expect(await read(driver, 'value')).toEqual(['one t']);
  await driver.press('!', 'Enter');

  const results = await driver.evaluate(() => {
    const afterTyping = e.redo();
    e.value = '';
    const afterWrite = e.undo();
    e.value = 'kept';
    e.pushUndo();
    e.value = 'lost';
    return [afterTyping, afterWrite, e.undo(), e.value];
  });
  expect(results).toEqual([false, false, true, 'kept']);
});

test('the browser’s own Undo command uses that history too', async ({ driver, cdp }) => {
  await mountFocused(driver, '<dt-entry id=e></dt-entry>');
  await driver.keyboard.type('ab');
  await driver.evaluate(() => e.pushUndo());
  await driver.keyboard.type('cd');
  await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', commands: ['undo'] });
  expect(await read(driver, 'text value')).toEqual(['ab', 'ab']);
  await driver.keyboard.type('ef');
  await driver.evaluate(() => document.execCommand('undo'));
  expect(await read(driver, 'text value')).toEqual(['ab', 'ab']);
});

test('the undo keys reach a group only once the entry has nothing left to undo', async ({ driver }) => {
  await driver.mount(
    '<dt-group><dt-slider id=s name=s value=5></dt-slider><dt-entry id=e name=e></dt-entry></dt-group>',
    'entry',
  );
  await driver.evaluate(() => s.focus());
  await driver.press('ArrowUp', 'Tab', 'a', 'Control+z');
  expect(await driver.evaluate(() => [e.value, s.value])).toEqual(['', 6]);
  await driver.press('Control+z');
  expect(await driver.evaluate(() => [e.value, s.value])).toEqual(['', 5]);
});

test('copy, cut and paste use the system clipboard, and a refusal loses nothing', async ({ driver, page }) => {
  await mountFocused(driver, '<dt-entry id=e value="one two"></dt-entry><textarea></textarea>');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const allowed = await driver.evaluate(async () => {
    const results = [await e.copy(), await e.cut()];
    e.selectRange(0, 3);
    results.push(await e.copy());
    e.selectRange(3);
    results.push(await e.cut(), e.value);
    return results;
  });
  expect(allowed).toEqual([null, null, 'one', ' two', 'one']);
  await driver.press('Tab', 'Control+v', 'Enter', '3', 'Control+a', 'Control+c');
  expect(await driver.evaluate(async () => [await e.paste(), e.value])).toEqual([' two\n3', 'one two 3']);
  await page.context().clearPermissions();

  // Granting nothing denies everything.
  await page.context().grantPermissions([]);
  const refused = await driver.evaluate(async () => {
    e.selectAll();
    return [await e.copy(), await e.cut(), await e.paste(), e.value];
  });
  await page.context().clearPermissions();
  expect(refused).toEqual([null, null, null, 'one two 3']);
});

test('pattern, required and maxlength work as in HTML, and complain only after an edit', async ({ driver }) => {
  await mountFocused(driver, '<form><dt-entry id=e required pattern="[a-z]+" maxlength=3></dt-entry></form>');
  expect(await read(driver, 'valid message')).toEqual([false, '']);
  await driver.keyboard.type('a1cd');
  expect(await read(driver, 'value valid message')).toEqual(['a1c', false, '']);
  await driver.press('Enter');
  const [message, spoken] = await read(driver, 'message validationMessage');
  expect([message, await driver.evaluate(() => e.validity.patternMismatch)]).toEqual([spoken, true]);
  await driver.evaluate(() => e.form.reset());
  expect(await read(driver, 'text message')).toEqual(['', '']);
});

test('bad input leaves a working field and one warning each, and text stays text', async ({ driver }) => {
  const markup = '<img src=x>';
  await mountFocused(
    driver,
    `<dt-entry id=e type=date maxlength=1.5 pattern="(" messages='{"low":""}'
      label="${markup}" hint="${markup}" value="${markup}"></dt-entry>`,
  );
  await driver.evaluate(() => void Object.assign(e, { value: {}, icon: 'search.png', textWidth: '1px; color: red' }));
  const names = (await driver.warnings()).map((warning) => warning.split(' ')[1]);
  expect(names).toEqual(['type', 'maxlength', 'pattern', 'messages', 'value', 'icon', 'textWidth']);
  expect(await driver.evaluate(() => [e.value, e.shadowRoot.textContent, $$('dt-entry >> img').length])).toEqual([
    markup,
    markup + markup,
    0,
  ]);
  const values = await driver.evaluate(() =>
    [null, 12, 'a\nb', undefined].map((value) => Object.assign(e, { value }).value),
  );
  expect(values).toEqual(['', '12', 'ab', markup]);
});
