import { answer } from '../harness/saves.js';
import { expect, test } from '../harness/test.js';
import { A, group, pressIn, stage } from '../write-path/stage.js';

test('a group is tied to one source that holds an object', async ({ driver }) => {
  await stage(driver, group('native-fields commit=confirm', `${A}<input id=box name=box type=checkbox>`));
  await driver.evaluate(() => {
    Object.assign(globalThis, { settings: signal({ a: 500, id: 7, late: 'x' }), written: [] });
    settings.subscribe((value) => written.push(value));
    g.bind(settings);
    g.save = saveTo();
    g.insertAdjacentHTML('beforeend', '<input name=late>');
  });
  await driver.click('#box');
  await pressIn(driver, '#a', 'Home', 'Enter');
  await answer(driver, false);
  await driver.set('#a', { value: 5 });
  await driver.evaluate(() => void Object.assign(settings, { value: { a: 6, box: true } }));
  expect(await driver.evaluate(() => [written[1], written.at(-3), written.at(-2), g.values])).toEqual([
    { a: 0, box: true, id: 7, late: 'x' },
    { a: 500, id: 7, late: 'x' },
    { a: 5, id: 7, late: 'x' },
    { a: 6, box: true, late: 'x' },
  ]);
});

test('each thumb is tied to a source of its own', async ({ driver }) => {
  await stage(driver, '<dt-slider id=a collision=push></dt-slider>');
  await driver.evaluate(() => {
    globalThis.ends = [signal(20), signal(null)];
    a.bind([ends[0], withDefault(ends[1], 80)]);
    a.save = saveTo();
  });
  const held = () => driver.evaluate(() => [ends.map(({ value }) => value), a.value]);
  await pressIn(driver, '#a', 'ArrowRight');
  expect(await held()).toEqual([
    [21, null],
    [21, 80],
  ]);
  await driver.press('End');
  expect(await held()).toEqual([
    [100, 100],
    [100, 100],
  ]);
  await answer(driver, false);
  await answer(driver, false);
  expect(await held()).toEqual([
    [20, null],
    [20, 80],
  ]);
  await driver.evaluate(() => void Object.assign(ends[1], { value: 60 }));
  expect(await held()).toEqual([
    [20, 60],
    [20, 60],
  ]);
});

test("a member's own rollback reaches the group's source, and typing goes to the source that it began with", async ({
  driver,
}) => {
  await stage(driver, group('', `${A}<dt-entry id=t name=t></dt-entry>`));
  await driver.evaluate(() => {
    globalThis.records = [signal({ a: 50, t: '' }), signal({ a: 5, t: 'other' })];
    g.bind(records[0]);
    a.save = saveTo();
  });
  await pressIn(driver, '#a', 'End');
  await answer(driver, false);
  await pressIn(driver, '#t', 'x');
  await driver.evaluate(() => void g.bind(records[1]));
  expect(await driver.evaluate(() => [...records.map(({ value }) => value), g.values])).toEqual([
    { a: 50, t: 'x' },
    { a: 5, t: 'other' },
    { a: 5, t: 'other' },
  ]);
});
