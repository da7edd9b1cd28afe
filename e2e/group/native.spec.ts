import { expect, test } from '../harness/test.js';
import { call, clickBar, commits, mountGroup, stateOf, valuesOf } from './panel.js';

const FIELDS = `<input id=text name=text value=a><input type=hidden name=box value=0><input id=box name=box type=checkbox value=1>
  <input id=x name=tags type=checkbox value=x checked><input id=y name=tags type=checkbox value=y>
  <input id=s name=size type=radio value=s checked><input id=l name=size type=radio value=l>
  <select id=pick name=pick size=2><option selected>p<option id=q>q</select><input id=count name=count type=number value=1>`;
const START = { text: 'a', box: false, tags: ['x'], size: 's', pick: 'p', count: 1 };

async function editAll(driver) {
  for (const id of ['#box', '#x', '#y', '#l', '#q']) await driver.click(id);
  for (const id of ['#text', '#count']) {
    await driver.evaluate((id) => $(id).select() ?? $(id).focus(), id);
    await driver.press('7');
  }
}

const entries = (driver) => driver.evaluate(() => new URLSearchParams(new FormData($('form'))).toString());

test('only named fields join, and only with native-fields', async ({ driver }) => {
  const others = `<input><input name=f type=file><button name=b>B</button><input name=s type=submit>
    <input name=i data-dt-ignore><dt-group><input name=inner></dt-group>`;
  await mountGroup(driver, '', FIELDS + others);
  expect(await valuesOf(driver)).toEqual({});
  await driver.set('#group', { nativeFields: true });
  expect(await valuesOf(driver)).toEqual(START);
  await driver.set('#group', { nativeFields: false });
  await driver.click('#box');
  expect([await valuesOf(driver), await commits(driver)]).toEqual([{}, []]);
  expect(await driver.evaluate(() => Object.hasOwn(text, 'value'))).toBe(false);
});

test('under confirm a form gets the committed values, as a plain form has them', async ({ driver }) => {
  await mountGroup(driver, '', FIELDS);
  const before = await entries(driver);
  await editAll(driver);
  const after = await entries(driver);

  await mountGroup(driver, 'native-fields commit=confirm', FIELDS);
  await editAll(driver);
  expect(await entries(driver)).toBe(before);
  await driver.press('Enter');
  expect(await entries(driver)).toBe(after);
  await call(driver, 'undo');
  await call(driver, 'redo');
  await editAll(driver);
  expect(await entries(driver)).toBe(after);
  await call(driver, 'reset', 'form');
  expect(await stateOf(driver)).toMatchObject({ values: START, pending: false });
  expect(await entries(driver)).toBe(before);
});

test('a write from code is no edit, by whatever property', async ({ driver }) => {
  await mountGroup(driver, 'native-fields commit=confirm', FIELDS);
  const written = { text: 'b', box: true, tags: ['x', 'y'], size: 'l', pick: 'q', count: 2 };
  const state = await driver.evaluate(() => {
    text.value = 'b';
    box.checked = l.checked = q.selected = true;
    y.setAttribute('checked', '');
    count.stepUp();
    return group.state;
  });
  expect(state).toMatchObject({ values: written, pending: false, canUndo: false });

  // A draft stays, and Discard goes to what was written.
  await driver.click('#x');
  await driver.click('#text');
  await driver.press('End', 'c');
  await driver.evaluate(() => {
    text.value = 'z';
    y.checked = false;
  });
  expect(await driver.evaluate(() => text.value)).toBe('bc');
  await clickBar(driver, 'discard');
  expect([await valuesOf(driver), await commits(driver)]).toEqual([{ ...written, text: 'z', tags: ['x'] }, []]);
});

test('what a handler makes of typing, and a script that fires the events, are edits', async ({ driver }) => {
  await mountGroup(driver, 'native-fields', FIELDS);
  await driver.evaluate(() => {
    text.addEventListener('input', (event) => {
      text.value = text.value.toUpperCase();
      event.stopPropagation();
    });
  });
  await driver.click('#text');
  await driver.press('End', 'b');
  expect(await commits(driver)).toEqual([]);
  await driver.press('Tab');
  await driver.evaluate(() => {
    pick.value = 'q';
    pick.dispatchEvent(new Event('change'));
    box.click();
  });
  expect(await commits(driver)).toEqual([{ text: 'AB' }, { pick: 'q' }, { box: true }]);
});

test('fields and options come and go', async ({ driver }) => {
  await mountGroup(driver, 'native-fields commit=debounce', `${FIELDS}<select id=late name=late></select>`);
  const seen = await driver.evaluate(() => {
    group.values = { late: 'two', extra: 'early' };
    late.innerHTML = '<option>one<option>two';
    pick.innerHTML = '<option selected>r<option>s';
    group.insertAdjacentHTML('afterbegin', '<input name=extra><input name=tags type=checkbox value=w checked>');
    count.name = 'amount';
    s.remove();
    return [group.values, late.value, $('[name=extra]').value];
  });
  const { count, ...kept } = START;
  expect(seen).toEqual([
    { ...kept, late: 'two', extra: 'early', pick: 'r', tags: ['w', 'x'], size: null, amount: count },
    'two',
    'early',
  ]);
  await driver.click('#text');
  await driver.press('End', 'b');
  await driver.evaluate(() => text.remove());
  expect(await commits(driver)).toEqual([{ text: 'ab' }]);
});

test('text that is no number commits nothing', async ({ driver }) => {
  await mountGroup(driver, 'native-fields', FIELDS);
  await driver.click('#count');
  await driver.press('End', 'e', 'Tab');
  expect([await commits(driver), (await valuesOf(driver)).count]).toEqual([[], 1]);
  await call(driver, 'discard');
  expect(await driver.evaluate(() => count.value)).toBe('1');
});

test('a text field keeps its own undo until its typing is committed', async ({ driver }) => {
  await mountGroup(driver, 'native-fields', FIELDS);
  await driver.evaluate(() => {
    globalThis.taken = [];
    addEventListener('keydown', (event) => event.key === 'z' && taken.push(event));
  });
  await driver.click('#box');
  await driver.click('#text');
  await driver.press('End', 'b', 'Enter', 'Control+z', 'End', 'c', 'Control+z');
  expect(await driver.evaluate(() => taken.map((event) => event.defaultPrevented))).toEqual([true, false]);
  expect(await commits(driver)).toEqual([{ box: true }, { text: 'ab' }, { text: 'a' }]);
});

test('validate reports the first invalid member by what it shows, and commits nothing', async ({ driver }) => {
  const fields = `<dt-entry id=name name=name required></dt-entry><input id=mail name=mail type=email>
    <dt-entry id=age name=age type=number max=99></dt-entry><input id=off name=off required disabled>`;
  await mountGroup(driver, 'native-fields validate commit=confirm', fields);
  await driver.evaluate(() => {
    globalThis.reported = [];
    addEventListener('invalid', ({ target }) => reported.push(target.id), true);
  });
  for (const [id, ...keys] of [
    ['age', '1', '0', '0'],
    ['mail', 'a'],
    ['name', 'n'],
    ['mail', '@', 'b'],
    ['age', 'Backspace'],
  ]) {
    expect(await commits(driver)).toEqual([]);
    await driver.evaluate((id) => $(`#${id}`).focus(), id);
    await driver.press('End', ...keys);
    await call(driver, 'apply');
  }
  expect(await driver.evaluate(() => reported)).toEqual(['name', 'name', 'mail', 'age']);
  expect(await commits(driver)).toEqual([{ name: 'n', mail: 'a@b', age: 10 }]);

  // The form's value is valid, but the draft is not, and its message must stay.
  await driver.click('#name >> input');
  await driver.press('Backspace', 'Enter');
  await driver.drawn();
  const complaint = await driver.evaluate(() => $('#name >> [part=message]')?.textContent);
  expect([await commits(driver), complaint]).toEqual([[], expect.stringMatching(/fill/i)]);
});
