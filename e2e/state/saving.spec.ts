import { call, commits, drag, mountGroup, SLIDERS, stateOf } from '../group/panel.js';
import { expect, test } from '../harness/test.js';

/** Gives an element a `save` whose calls wait in `saves` until `answer` settles the oldest. */
function holdSaves(driver, selector) {
  return driver.evaluate((selector) => {
    globalThis.saves = [];
    $(selector).save = (value) => new Promise((resolve, reject) => saves.push({ value, resolve, reject }));
  }, selector);
}

/** Settles the save that is running, and gives the value that it was sent. */
function answer(driver, succeeds) {
  return driver.evaluate(async (succeeds) => {
    const { value, resolve, reject } = saves.shift();
    if (succeeds) resolve();
    else reject(new Error('Refused'));
    await drawn();
    return value;
  }, succeeds);
}

function signs(driver, selector) {
  return driver.evaluate((selector) => {
    const states = ['saving', 'failed'].filter((state) => $(selector).matches(`:state(${state})`));
    return [...states, $(selector).getAttribute('aria-busy'), $(`${selector} >> [role=alert]`)?.textContent ?? ''];
  }, selector);
}

test('a control shows that it saves, stays usable, and tells of a failure', async ({ driver }) => {
  await driver.mount('<dt-slider id="a" value="20" failed-label="Try again"></dt-slider>', 'all');
  await holdSaves(driver, '#a');
  for (const value of [40, 60, 80]) await drag(driver, '#a', value);
  expect(await signs(driver, '#a')).toEqual(['saving', 'true', '']);
  await driver.events();
  expect([await answer(driver, true), await answer(driver, false)]).toEqual([40, 80]);
  expect(await driver.evaluate(() => log.at(-1).detail.error.message)).toBe('Refused');
  expect(await driver.events('input', 'change', 'saveerror')).toEqual(['input 40', 'saveerror 40']);
  expect(await signs(driver, '#a')).toEqual(['failed', null, 'Try again']);
  await driver.press('ArrowRight');
  expect([await answer(driver, true), await signs(driver, '#a')]).toEqual([41, [null, '']]);
});

test('a failed save rolls back all of a group that is unsaved, and its history', async ({ driver }) => {
  await mountGroup(driver, 'commit="confirm"', `${SLIDERS}<dt-entry id="text" name="text" value="old"></dt-entry>`);
  await holdSaves(driver, '#group');
  await drag(driver, '#a', 40);
  await driver.press('Enter');
  await drag(driver, '#a', 60);
  await driver.press('Enter');
  await drag(driver, '#b', 80);
  await driver.evaluate(() => $('#text').clear());
  await call(driver, 'apply');
  expect(await signs(driver, '#group')).toEqual(['saving', 'true', '']);
  await commits(driver);

  expect(await answer(driver, true)).toEqual({ a: 40, b: 20, text: 'old' });
  expect(await answer(driver, false)).toEqual({ a: 60, b: 80, text: '' });
  const saved = { a: 40, b: 20, text: 'old' };
  expect(await driver.events('change', 'commit', 'saveerror')).toEqual([`saveerror ${JSON.stringify(saved)}`]);
  expect(await stateOf(driver)).toMatchObject({ values: saved, pending: false, canRedo: true });
  expect(await signs(driver, '#group')).toEqual(['failed', null, 'Not saved']);
  expect(await driver.evaluate(() => getComputedStyle($('#group')).outlineStyle)).toBe('solid');

  // An undo that could not be saved can be tried again.
  for (const succeeds of [false, true]) {
    await call(driver, 'undo');
    expect(await answer(driver, succeeds)).toEqual({ a: 20, b: 20, text: 'old' });
  }
  expect(await stateOf(driver)).toMatchObject({ values: { a: 20 }, failed: false, canUndo: false, canRedo: true });
});

test('a rollback leaves a newer edit and a newer value from code alone', async ({ driver }) => {
  await mountGroup(driver, 'commit="confirm"');
  await holdSaves(driver, '#group');
  await drag(driver, '#a', 40);
  await drag(driver, '#b', 40);
  await driver.press('Enter');
  await drag(driver, '#a', 70);
  await driver.set('#group', { values: { b: 90 } });
  await answer(driver, false);
  expect(await stateOf(driver)).toMatchObject({ values: { a: 70, b: 90 }, committedValues: { a: 20, b: 90 } });
});
