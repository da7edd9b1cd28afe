import { expect, test } from '../harness/test.js';
import { holdAlong, onTrack } from '../slider/track.js';
import { call, commits, drag, focus, mountGroup, SLIDERS, stateOf, valuesOf } from './panel.js';

test('one drag is one step under every policy, however many commits it makes', async ({ driver }) => {
  for (const policy of ['live', 'release', 'debounce', 'throttle', 'confirm']) {
    await mountGroup(driver, `commit="${policy}"`);
    for (const [from, end] of [
      [0.2, 0.5],
      [0.5, 0.9],
    ]) {
      await holdAlong(driver, [from, from + 0.1], '#a');
      await driver.tick(300);
      await driver.moveTo(await onTrack(driver, end, '#a'));
      await driver.mouse.up();
      await driver.tick(600);
      await call(driver, 'apply');
    }
    await commits(driver);
    await driver.press('Control+z', 'Control+z', 'Control+z', 'Control+Shift+z', 'Control+y', 'Control+y');
    expect(await commits(driver), policy).toEqual([{ a: 50 }, { a: 20 }, { a: 50 }, { a: 90 }]);
  }
});

test('undo commits with the source history, and subscribers hear of each change once', async ({ driver }) => {
  await mountGroup(driver, '', `${SLIDERS}<dt-slider id="own" name="own" commit="live"></dt-slider>`);
  await driver.evaluate(() => {
    globalThis.seen = [];
    $('#group').subscribe(({ canUndo, canRedo }) => {
      if (seen.at(-1) !== `${canUndo} ${canRedo}`) seen.push(`${canUndo} ${canRedo}`);
    });
  });
  await drag(driver, '#own', 60, 70);
  await commits(driver);
  expect([await call(driver, 'undo'), await call(driver, 'undo')]).toEqual([true, false]);
  expect(await driver.evaluate(() => log.map(({ type, detail }) => `${type} ${detail.source}`))).toEqual([
    'input history',
    'change history',
    'commit undefined',
  ]);
  await drag(driver, '#a', 40);
  expect(await call(driver, 'redo')).toBe(false);
  expect(await driver.evaluate(() => seen)).toEqual(['false false', 'true false', 'false true', 'true false']);
});

test('undo takes back what is not yet committed first, and redo returns it', async ({ driver }) => {
  await mountGroup(driver, 'commit="confirm"');
  await drag(driver, '#a', 40);
  await driver.press('Enter');
  await drag(driver, '#a', 80);
  await drag(driver, '#b', 60);
  await commits(driver);
  await driver.press('Control+z');
  expect(await stateOf(driver)).toMatchObject({
    values: { a: 40, b: 20 },
    pending: false,
    canUndo: true,
    canRedo: true,
  });
  await driver.press('Control+z', 'Control+y', 'Control+y');
  expect(await stateOf(driver)).toMatchObject({ values: { a: 80, b: 60 }, pending: true, canRedo: false });
  expect(await commits(driver)).toEqual([{ a: 20 }, { a: 40 }]);

  await driver.press('Control+z');
  await driver.set('#group', { commit: 'debounce' });
  await drag(driver, '#a', 80);
  await drag(driver, '#b', 60);
  await driver.press('Control+z');
  await driver.tick(1000);
  expect(await commits(driver)).toEqual([
    { a: 80, b: 60 },
    { a: 40, b: 20 },
  ]);
});

test('a cancelled drag is no step, and undo ends a drag that is under way', async ({ driver }) => {
  await mountGroup(driver, 'commit="live"');
  await holdAlong(driver, [0.2, 0.4, 0.6], '#a');
  await driver.press('Escape');
  await driver.mouse.up();
  expect(await stateOf(driver)).toMatchObject({ values: { a: 20 }, canUndo: false });
  await holdAlong(driver, [0.2, 0.4, 0.6], '#a');
  await driver.press('Control+z');
  await driver.moveTo(await onTrack(driver, 0.9, '#a'));
  await driver.mouse.up();
  expect(await stateOf(driver)).toMatchObject({ values: { a: 20 }, canUndo: false, canRedo: true });
});

test('reset is one step, also under confirm', async ({ driver }) => {
  await mountGroup(driver, 'commit="confirm"', `${SLIDERS}<dt-slider id="own" name="own" commit="live"></dt-slider>`);
  await driver.set('#group', { values: { a: 70, own: 10 } });
  await drag(driver, '#b', 60);
  await call(driver, 'reset');
  await call(driver, 'reset');
  expect(await stateOf(driver)).toMatchObject({ values: { a: 20, b: 20, own: 50 }, pending: false });
  await call(driver, 'undo');
  expect(await commits(driver)).toEqual([
    { a: 20, own: 50 },
    { a: 70, own: 10 },
  ]);
  expect(await call(driver, 'undo')).toBe(false);
});

test('an entry undoes its own typing first, and leaves what is committed to the group', async ({ driver }) => {
  for (const policy of ['release', 'live', 'confirm']) {
    await mountGroup(driver, `commit="${policy}"`, `${SLIDERS}<dt-entry id="text" name="text"></dt-entry>`);
    await drag(driver, '#a', 40);
    await driver.press('Enter');
    await focus(driver, '#text');
    await driver.press('o', 'n', 'e', 'Enter', 't', 'w', 'o');
    const seen = [];
    for (const key of 'zzzzyyy') {
      await driver.press(`Control+${key}`);
      const { a, text } = await valuesOf(driver);
      seen.push(`${a} ${text}`);
    }
    expect(seen, policy).toEqual(['40 one', '40 ', '20 ', '20 ', '40 ', '40 one', '40 one']);
  }
});

test("redo retraces undo, from an entry's typing into the group and back", async ({ driver }) => {
  for (const policy of ['release', 'confirm']) {
    await mountGroup(driver, `commit="${policy}"`, `${SLIDERS}<dt-entry id="text" name="text"></dt-entry>`);
    await drag(driver, '#a', 40);
    await focus(driver, '#text');
    const seen = [];
    for (const keys of ['zzyy', 'zzz', 'zy']) {
      if (keys !== 'zzz') await driver.press('q');
      for (const key of keys) {
        await driver.press(`Control+${key}`);
        seen.push(Object.values(await valuesOf(driver)).join(''));
      }
    }
    expect(seen.join(' '), policy).toBe('4020 2020 4020 4020q 4020 2020 2020 2020 2020q');
  }
});

test('a paired field undoes the steps of its slider in the order of the group', async ({ driver }) => {
  await mountGroup(driver, '', `${SLIDERS}<dt-entry id="field" for="a"></dt-entry>`);
  await focus(driver, '#field');
  await driver.press('Control+a', '7', '5', 'Enter');
  await drag(driver, '#b', 60);
  await focus(driver, '#field');
  await driver.press('Control+z', 'Control+z');
  expect(await commits(driver)).toEqual([{ a: 75 }, { b: 60 }, { b: 20 }, { a: 20 }]);
  expect(await driver.evaluate(() => $('#field >> input').value)).toBe('20');
});

test('the keys are left to a native text field, and to a handler that took them', async ({ driver }) => {
  await mountGroup(driver, '', `${SLIDERS}<input id="note" aria-label="Note" /><input id="box" type="checkbox" />`);
  await drag(driver, '#a', 40);
  await driver.evaluate(() => $('#a').addEventListener('keydown', (event) => event.preventDefault()));
  await driver.press('Control+z');
  for (const field of ['#note', '#outside']) {
    await driver.click(field);
    await driver.press('Control+z');
  }
  expect(await valuesOf(driver)).toEqual({ a: 40, b: 20 });
  await driver.evaluate(() => $('#box').focus());
  await driver.press('Control+z');
  expect(await valuesOf(driver)).toEqual({ a: 20, b: 20 });
});

test('two fingers that commit in turns make one step each', async ({ driver, touch }) => {
  await mountGroup(driver, 'commit="live"');
  for (const [finger, slider] of ['#a', '#b'].entries()) await touch.down(await onTrack(driver, 0.2, slider), finger);
  for (const fraction of [0.4, 0.6]) {
    for (const [finger, slider] of ['#a', '#b'].entries())
      await touch.move(await onTrack(driver, fraction, slider), finger, 1);
  }
  for (const finger of [0, 1]) await touch.up(finger);
  expect(await commits(driver)).toEqual([{ a: 40 }, { b: 40 }, { a: 60 }, { b: 60 }]);
  await driver.press('Control+z', 'Control+z', 'Control+z');
  expect(await commits(driver)).toEqual([{ b: 20 }, { a: 20 }]);
});
