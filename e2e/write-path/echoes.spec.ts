import { answer, settle } from '../harness/saves.js';
import { expect, test } from '../harness/test.js';
import { holdAlong } from '../slider/track.js';
import { A, group, NEXT, pressIn, stage, standing } from './stage.js';

const savingSlider = async (driver, attributes = '') => {
  await stage(driver, `<dt-slider id=a ${attributes}></dt-slider>`);
  await driver.evaluate(() => void Object.assign(a, { save: saveTo() }));
};

test('an echo changes nothing, and a step from code is none', async ({ driver }) => {
  await savingSlider(driver);
  await pressIn(driver, '#a', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await driver.set('#a', { value: 51 });
  await driver.press('ArrowRight');
  expect(await standing(driver)).toEqual([54, 54]);
  await driver.evaluate(() => a.stepDown());
  expect([await standing(driver), await settle(driver)]).toEqual([
    [53, 53],
    [51, 54],
  ]);
});

test('a poll of the value from before a save is an echo only with a record', async ({ driver }) => {
  for (const [attributes, shown] of [
    ['record=r', 100],
    ['', 50],
  ]) {
    await savingSlider(driver, attributes);
    await driver.evaluate(() => void a.bind(Object.assign(globalThis, { level: signal(50) }).level));
    await pressIn(driver, '#a', 'End');
    await driver.evaluate(() => void Object.assign(level, { value: 50 }));
    expect(await standing(driver)).toEqual([shown, shown]);
    await answer(driver);
    expect(await driver.evaluate(() => [a.value, level.value])).toEqual([shown, shown]);
  }
});

test('a late echo in a live drag commits nothing twice', async ({ driver }) => {
  await stage(driver, '<dt-slider id=a commit=live></dt-slider>');
  await holdAlong(driver, [0.5, 0.6, 0.7]);
  await driver.set('#a', { value: 60 });
  await driver.mouse.up();
  expect([await driver.events('change'), await standing(driver)]).toEqual([
    ['change 60', 'change 70'],
    [70, 70],
  ]);
});

test('news after a commit of typing is shown when the typing ends', async ({ driver }) => {
  await stage(driver, `<dt-entry id=a commit=debounce></dt-entry>${NEXT}`);
  await pressIn(driver, '#a', ...'mine');
  await driver.tick(300);
  await driver.set('#a', { value: 'theirs' });
  await driver.press('Tab');
  expect(await driver.events('change')).toEqual(['change "mine"']);
  expect(await driver.evaluate(() => $('#a >> input').value)).toBe('theirs');
});

test('a rollback goes to the newest value from outside', async ({ driver }) => {
  for (const attributes of ['', 'record=r']) {
    await savingSlider(driver, attributes);
    await pressIn(driver, '#a', 'End');
    await driver.set('#a', { value: 30 });
    await driver.press('ArrowRight');
    await answer(driver, false);
    await answer(driver, false);
    expect(await standing(driver)).toEqual([30, 30]);
  }
});

test('a rollback gives each source back exactly what it held', async ({ driver }) => {
  await stage(driver, group(''));
  await driver.evaluate(() => {
    globalThis.sources = [signal(null), signal(500), signal(1801)];
    a.bind(withDefault(sources[0], 50));
    b.bind(sources[1]);
    c.bind(mapBinding(sources[2], { get: (seconds) => seconds / 60, set: (minutes) => minutes * 60 }));
    g.save = saveTo();
    globalThis.gone = c;
  });
  for (const slider of ['#a', '#b', '#c']) await pressIn(driver, slider, 'Home');
  await driver.evaluate(() => gone.remove());
  await answer(driver, false);
  await answer(driver, false);
  expect(await driver.evaluate(() => [sources.map(({ value }) => value), g.values, gone.value])).toEqual([
    [null, 500, 1801],
    { a: 50, b: 100 },
    30,
  ]);
});

test('a source that takes its time is written in order, and its failure is reported', async ({ driver }) => {
  await stage(driver, A);
  await driver.evaluate(() => {
    globalThis.held = 50;
    a.bind({ get: () => held, set: (value) => saveTo()(value).then(() => Object.assign(globalThis, { held: value })) });
  });
  await pressIn(driver, '#a', 'ArrowRight', 'End');
  await driver.evaluate(async () => {
    while (saves.length) await answer(true, saves.length - 1);
  });
  expect(await driver.evaluate(() => [held, a.value])).toEqual([100, 100]);
  await driver.press('Home');
  await answer(driver, false);
  expect([await driver.events('saveerror'), await standing(driver)]).toEqual([['saveerror 100'], [100, 100]]);
});

test('what a handler makes of a commit is what is saved, bound, reported and redone', async ({ driver }) => {
  for (const type of ['change', 'commit']) {
    await stage(driver, group(''));
    await driver.evaluate((type) => {
      globalThis.level = signal(50);
      a.bind(level);
      a.save = saveTo('own');
      g.save = saveTo('group');
      g.addEventListener(type, () => Object.assign(a, { value: Math.min(a.value, 60) }));
    }, type);
    await pressIn(driver, '#a', 'End');
    expect((await settle(driver)).sort(), type).toEqual([
      ['group', { a: 60, b: 50, c: 50 }],
      ['own', 60],
    ]);
    expect(await driver.evaluate(() => [a.value, level.value])).toEqual([60, 60]);
    if (type === 'change') expect(await driver.events('commit')).toEqual(['commit {"a":60}']);
  }
});

test('a handler that undoes its own commit saves nothing', async ({ driver }) => {
  await stage(driver, group('commit=confirm'));
  await driver.evaluate(() => {
    g.save = saveTo();
    a.addEventListener('change', () => g.undo(), { once: true });
  });
  await pressIn(driver, '#b', 'Home');
  await pressIn(driver, '#a', 'End', 'Enter');
  expect([await driver.events('change', 'commit'), await settle(driver)]).toEqual([['change 100', 'change 50'], []]);
});
