import { answer, settle } from '../harness/saves.js';
import { expect, test } from '../harness/test.js';
import { holdAlong } from '../slider/track.js';
import { A, clickPart, group, NEXT, pressIn, stage, standing } from './stage.js';

test('what typing has committed survives disabling and readonly, and is saved once', async ({ driver }) => {
  for (const lock of ['fieldset', 'save']) {
    await stage(driver, '<fieldset><dt-entry id=a value=old commit=debounce></dt-entry></fieldset>');
    await driver.evaluate((lock) => {
      a.save = (text) => {
        a.readonly = lock === 'save';
        return saveTo()(text);
      };
    }, lock);
    await pressIn(driver, '#a', 'Control+a', ...'new');
    await driver.tick(300);
    await driver.set('fieldset', { disabled: lock === 'fieldset' });
    await driver.drawn();
    expect([await settle(driver), await standing(driver)], lock).toEqual([['new'], ['new', 'new']]);
  }
});

test('disabling a live drag keeps what it has committed', async ({ driver }) => {
  await stage(driver, '<dt-slider id=a commit=live></dt-slider>');
  await holdAlong(driver, [0.5, 0.7]);
  await driver.set('#a', { disabled: true });
  await driver.mouse.up();
  expect([await driver.events('change'), await standing(driver)]).toEqual([['change 70'], [70, 70]]);
});

test('outside confirm, Escape concerns only the control that has the focus', async ({ driver }) => {
  await stage(driver, group('commit=debounce', `<dt-entry id=t name=t></dt-entry>${A}`));
  await pressIn(driver, '#t', 'h', 'i', 'Tab', 'Escape', 'End', 'Escape');
  await driver.tick(300);
  expect(await driver.events('commit')).toEqual(['commit {"t":"hi"}']);
});

test('under confirm, nothing but Apply commits a draft', async ({ driver }) => {
  const draft = async (markup, ...keys) => {
    await stage(driver, markup);
    await pressIn(driver, '#a', ...keys);
  };
  const alone = '<dt-slider id=a commit=confirm></dt-slider>';
  await draft(alone, 'PageUp');
  await driver.evaluate(() => a.stepUp() ?? a.discard());
  expect(await standing(driver)).toEqual([51, 51]);

  await draft(alone, 'End', 'PageDown', 'ArrowRight');
  await driver.set('#a', { max: 50, value: 20 });
  await driver.set('#a', { max: 100 });
  expect(await standing(driver)).toEqual([20, 20]);

  for (const lock of [{ disabled: true }, { readonly: true }]) {
    await draft(alone, 'End');
    await driver.set('#a', lock);
    await driver.press('Enter');
    await clickPart(driver, '#a', 'apply');
    expect(await standing(driver)).toEqual([100, 50]);
  }

  await draft(group('commit=confirm', alone.replace('id=a', 'id=a name=a')), 'End');
  await driver.evaluate(() => a.removeAttribute('commit'));
  await driver.set('#g', { commitDelay: 1, commit: 'debounce' });
  await driver.tick(1000);
  expect([await standing(driver), await driver.events('change')]).toEqual([[100, 50], []]);
});

test('the order of limits does not matter to a draft', async ({ driver }) => {
  for (const limits of [
    { step: 10, min: 5 },
    { min: 5, step: 10 },
  ]) {
    await stage(driver, '<dt-slider id=a commit=confirm value=77></dt-slider>');
    await pressIn(driver, '#a', 'PageUp');
    await driver.set('#a', limits);
    expect(await standing(driver)).toEqual([85, 75]);
  }
});

test('Apply never commits a number that the field no longer shows', async ({ driver }) => {
  const range = '<dt-slider id=s name=s value="10 12"></dt-slider><dt-entry id=a for=s thumb=1></dt-entry>';
  for (const [children, commits] of [
    ['<dt-entry id=a name=a type=number max=100></dt-entry>', []],
    [range, ['commit {"s":[0,12]}']],
  ]) {
    await stage(driver, group('commit=confirm', children));
    if (commits.length) await pressIn(driver, '#s', 'Home');
    await pressIn(driver, '#a', 'Control+a', '1', '5');
    await driver.evaluate(() => next.focus());
    await pressIn(driver, '#a', 'End', '0');
    await driver.evaluate(() => g.apply());
    expect([await driver.events('commit'), await driver.evaluate(() => $('#a >> input').value)]).toEqual([
      commits,
      '150',
    ]);
  }
});

test("a paired entry has its slider's state, and gives a form what the slider does", async ({ driver }) => {
  await stage(
    driver,
    '<form><dt-slider id=a commit=confirm></dt-slider><dt-entry id=e name=e for=a></dt-entry></form>',
  );
  await driver.evaluate(() => void Object.assign(a, { save: saveTo() }));
  await pressIn(driver, '#a', 'End');
  expect(await driver.evaluate(() => [new FormData($('form')).get('e'), e.pending])).toEqual(['50', true]);
  await driver.evaluate(() => e.apply());
  expect(await driver.evaluate(() => [e.state.saving, e.matches(':state(saving)')])).toEqual([true, true]);
  await answer(driver, false);
  expect(await driver.evaluate(() => e.state)).toMatchObject({ value: 50, saving: false, failed: true });
});

test('failure=keep leaves the values pending, with Discard and Retry', async ({ driver }) => {
  const entry = (attributes) => `<dt-entry id=a name=a ${attributes}></dt-entry>`;
  const keep = 'failure=keep retry-label=Again';
  for (const [markup, owner] of [
    [entry(`${keep} commit=debounce`) + NEXT, '#a'],
    [group(`${keep} commit=confirm`, entry('')), '#g'],
    [group(keep, entry('commit=live')), '#g'],
  ]) {
    await stage(driver, markup);
    await driver.evaluate((owner) => void Object.assign($(owner), { save: saveTo() }), owner);
    await pressIn(driver, '#a', 'x', 'Enter');
    await answer(driver, false);
    await driver.evaluate(() => next.focus());
    await driver.tick(1000);
    const bar = await driver.evaluate(
      (owner) => ['failure', 'retry'].map((name) => $(`${owner} >> [part=${name}]`).textContent),
      owner,
    );
    expect([bar, await standing(driver), await driver.evaluate(() => saves.length)]).toEqual([
      ['Not saved', 'Again'],
      ['x', ''],
      0,
    ]);
    await clickPart(driver, owner, 'retry');
    await answer(driver, false);
    await clickPart(driver, owner, 'discard');
    await driver.evaluate((owner) => $(owner).retry(), owner);
    expect([(await settle(driver)).length, await standing(driver)]).toEqual([2, ['', '']]);
    expect(await driver.evaluate((owner) => $(owner).state.failed, owner)).toBe(false);
  }
});

test('after a rollback, redo brings the values back as a draft, and retry sends them', async ({ driver }) => {
  await stage(driver, group('commit=confirm'));
  await driver.evaluate(() => void Object.assign(g, { save: saveTo() }));
  await pressIn(driver, '#a', 'End', 'Enter');
  await answer(driver, false);
  await driver.press('Control+y');
  expect(await standing(driver)).toEqual([100, 50]);
  await driver.press('Escape');
  await driver.evaluate(() => {
    // As an application that reads the record again after a failure.
    g.values = { a: 50 };
    g.retry();
    g.retry();
  });
  expect(await settle(driver)).toEqual(Array(2).fill({ a: 100, b: 50, c: 50 }));
});
