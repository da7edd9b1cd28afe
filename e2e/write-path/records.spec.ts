import { answer, settle } from '../harness/saves.js';
import { expect, test } from '../harness/test.js';
import { A, group, pressIn, stage, standing } from './stage.js';

test('what waits for one record reaches it after a switch by hand', async ({ driver }) => {
  await stage(driver, group(''));
  await driver.evaluate(() => void Object.assign(g, { save: saveTo('first') }));
  await pressIn(driver, '#a', 'ArrowRight', 'End');
  await driver.evaluate(() => {
    g.discard();
    g.values = { c: 7, b: 6, a: 51 };
    g.clearHistory();
    g.save = saveTo('second');
  });
  await driver.press('ArrowLeft');
  expect(await settle(driver)).toEqual([
    ['first', { a: 51, b: 50, c: 50 }],
    ['first', { a: 100, b: 50, c: 50 }],
    ['second', { a: 50, b: 6, c: 7 }],
  ]);
});

test('record commits what waits for time, drops a draft and the history, and may come last', async ({ driver }) => {
  for (const order of [
    ['record', 'values'],
    ['values', 'record'],
  ]) {
    await stage(driver, group('commit=debounce', `${A}<dt-slider id=b name=b commit=confirm></dt-slider>`));
    await driver.evaluate(() => void Object.assign(g, { save: saveTo(), record: 1 }));
    await pressIn(driver, '#b', 'Home');
    await pressIn(driver, '#a', 'End');
    const seen = await driver.evaluate((order) => {
      for (const name of order) g[name] = { record: 2, values: { a: 5, b: 6 } }[name];
      return [sent.map(({ value, context }) => [value, context.record, context.changes]), g.state];
    }, order);
    expect(seen, order.join()).toMatchObject([
      [[{ a: 100, b: 50 }, 1, { a: 100 }]],
      { values: { a: 5, b: 6 }, pending: false, canUndo: false },
    ]);
    await answer(driver, false);
    expect(await driver.evaluate(() => [log.at(-1).detail.record, log.at(-1).detail.value, g.state])).toMatchObject([
      1,
      { a: 50, b: 50 },
      { values: { a: 5, b: 6 }, failed: false },
    ]);
  }
});

test('save gets plain context only with a record, and each record saves on its own', async ({ driver }) => {
  await stage(driver, A);
  await driver.evaluate(() => {
    globalThis.calls = [];
    a.save = (...call) => calls.push(structuredClone(call));
  });
  await pressIn(driver, '#a', 'ArrowRight');
  await driver.set('#a', { record: 0 });
  await driver.press('ArrowRight', 'ArrowRight');
  const [plain, [, first], [, second]] = await driver.evaluate(() => calls);
  expect([plain, first]).toEqual([[51], { record: 0, changes: 52, sequence: expect.any(Number), closing: false }]);
  expect(second.sequence).toBeGreaterThan(first.sequence);

  await driver.evaluate(() => void Object.assign(a, { save: saveTo() }));
  await driver.press('ArrowRight', 'End');
  await driver.set('#a', { record: 'other', value: 20 });
  await driver.press('ArrowRight');
  expect(await driver.evaluate(() => sent.map(({ value }) => value))).toEqual([54, 21]);
  // The application knows only what the server held.
  await driver.set('#a', { record: 0, value: 53 });
  expect([await standing(driver), await settle(driver)]).toEqual([
    [100, 100],
    [54, 21, 100],
  ]);
});

test("a group's save is built when it is sent", async ({ driver }) => {
  await stage(driver, group('record=r'));
  await driver.evaluate(() => void Object.assign(g, { save: saveTo() }));
  await pressIn(driver, '#a', 'ArrowRight');
  await pressIn(driver, '#b', 'End');
  await driver.evaluate(() => b.remove());
  await pressIn(driver, '#a', 'ArrowRight');
  await driver.set('#g', { values: { c: 7 } });
  await answer(driver, false);
  expect(await driver.evaluate(() => sent[1])).toMatchObject({ value: { a: 52, b: 100, c: 7 } });
  expect(await driver.evaluate(() => sent[1].context.changes)).toEqual({ a: 52, b: 100 });
  await answer(driver);

  await driver.set('#c', { max: 5 });
  await driver.press('ArrowRight');
  await answer(driver);
  await driver.set('#c', { max: 100 });
  expect(await driver.evaluate(() => [sent[2].context.changes, c.value])).toEqual([{ a: 53, c: 5 }, 5]);
});

test('an edit that waits for time goes to the save and the source that it was made for', async ({ driver }) => {
  await stage(driver, '<dt-slider id=a commit=debounce></dt-slider>');
  await driver.evaluate(() => {
    Object.assign(globalThis, { first: signal(50), other: signal(20) });
    a.bind(first);
  });
  await pressIn(driver, '#a', 'End');
  await driver.evaluate(() => void a.bind(other));
  await driver.tick(1000);
  expect(await driver.evaluate(() => [first.value, other.value, a.value])).toEqual([100, 20, 20]);

  await driver.evaluate(() => void Object.assign(a, { save: saveTo('first') }));
  await driver.press('Home');
  await driver.evaluate(() => void Object.assign(a, { save: saveTo('second') }));
  await driver.tick(1000);
  expect(await settle(driver)).toEqual([['first', 0]]);
});

test('a closing page hands over what waits at once, also for a control that has gone', async ({ driver }) => {
  await stage(driver, '<dt-slider id=a record=a></dt-slider><dt-slider id=b record=b commit=debounce></dt-slider>');
  await driver.evaluate(() => {
    for (const slider of [a, b]) slider.save = saveTo();
  });
  await pressIn(driver, '#a', 'ArrowRight', 'End');
  await driver.evaluate(() => a.remove());
  await pressIn(driver, '#b', 'Home');
  const calls = await driver.evaluate(() => {
    dispatchEvent(new Event('pagehide'));
    return sent.map(({ value, context }) => `${context.record} ${value} ${context.closing}`).sort();
  });
  expect(calls).toEqual(['a 100 true', 'a 51 false', 'b 0 true']);
  expect((await settle(driver)).length).toBe(3);
});

test('warn-unsaved has the browser ask only while something is pending or saving', async ({ driver }) => {
  const asks = () => driver.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  for (const markup of [
    group('commit=confirm warn-unsaved'),
    '<dt-slider id=a commit=confirm warn-unsaved></dt-slider>',
  ]) {
    await stage(driver, markup);
    await driver.evaluate(() => void Object.assign($('[warn-unsaved]'), { save: saveTo() }));
    const seen = [await asks()];
    for (const step of [() => pressIn(driver, '#a', 'End'), () => driver.press('Enter'), () => answer(driver)]) {
      await step();
      seen.push(await asks());
    }
    await driver.press('Home');
    await driver.evaluate(() => $('[warn-unsaved]').remove());
    expect([...seen, await asks()]).toEqual([false, true, true, false, false]);
  }
});
