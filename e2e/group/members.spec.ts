import { expect, test } from '../harness/test.js';
import { call, commits, drag, mountGroup, openBars, SLIDERS, stateOf, valuesOf } from './panel.js';

test('definition and properties may come in any order', async ({ driver }) => {
  for (const order of [
    ['group', 'slider', 'entry'],
    ['slider', 'entry', 'group'],
    ['entry', 'group', 'slider'],
  ]) {
    await driver.mount(`<dt-group id="group">${SLIDERS}<dt-entry name="text"></dt-entry></dt-group>`, 'group');
    await driver.set('#group', { values: { b: 70, text: 'early' }, commit: 'confirm' });
    await driver.evaluate(async (order) => {
      for (const name of order) await load[name]();
      await drawn();
    }, order);
    await drag(driver, '#a', 40);
    expect([await valuesOf(driver), await openBars(driver)], order.join()).toEqual([
      { a: 40, b: 70, text: 'early' },
      ['group'],
    ]);
    expect(await driver.warnings()).toEqual([]);
  }
});

test('a group works before it is in the page', async ({ driver }) => {
  await driver.mount('', 'all');
  const seen = await driver.evaluate(() => {
    const make = (name) => Object.assign(document.createElement('dt-slider'), { name, id: name });
    const group = Object.assign(document.createElement('dt-group'), { id: 'group', values: { a: 10 } });
    const [a, b, gone] = ['a', 'b', 'gone'].map(make);
    group.append(a, gone);
    const first = group.values;
    gone.replaceWith(b);
    document.body.append(group);
    return drawn().then(() => [first, group.values]);
  });
  expect(seen).toEqual([
    { a: 10, gone: 50 },
    { a: 10, b: 50 },
  ]);
  await drag(driver, '#b', 90);
  expect(await commits(driver)).toEqual([{ b: 90 }]);
});

test('controls come, go and change their names in the middle of a transaction', async ({ driver }) => {
  await mountGroup(driver, 'commit="confirm"');
  await drag(driver, '#a', 40);
  await driver.evaluate(() => $('#group').append($('#a')));
  expect(await stateOf(driver)).toMatchObject({ values: { a: 40 }, pending: true });
  await driver.evaluate(() => {
    globalThis.removed = $('#a');
    removed.remove();
  });
  expect([await valuesOf(driver), await openBars(driver)]).toEqual([{ b: 20 }, []]);
  expect(await driver.evaluate(() => [removed.value, removed.committedValue])).toEqual([40, 20]);

  await driver.evaluate(() => $('#group').append(removed));
  await driver.set('#a', { name: 'renamed' });
  await call(driver, 'apply');
  expect(await commits(driver)).toEqual([{ renamed: 40 }]);

  await drag(driver, '#b', 60);
  await driver.evaluate(() => document.body.append($('#b')));
  expect([await driver.events('change', 'commit'), await openBars(driver)]).toEqual([[], ['b']]);
  await driver.set('#a', { name: '' });
  await drag(driver, '#a', 90);
  expect([await driver.events('change', 'commit'), await valuesOf(driver)]).toEqual([['change 90'], {}]);
});

test('subscribers hear once of many controls that come or go together', async ({ driver }) => {
  await mountGroup(driver, '', '');
  const counts = await driver.evaluate(async () => {
    // In a script that WebKit's driver calls directly, microtasks run after each element's callback.
    await drawn();
    const group = $('#group');
    const counts = [];
    group.subscribe(({ values }) => counts.push(Object.keys(values).length));
    group.innerHTML = Array.from({ length: 50 }, (_, index) => `<dt-slider name="n${index}"></dt-slider>`).join('');
    await drawn();
    group.replaceChildren();
    await drawn();
    return counts;
  });
  expect(counts).toEqual([0, 50, 0]);
});

test('the history goes by name, and passes over controls that are gone', async ({ driver }) => {
  await mountGroup(driver, 'commit="debounce"');
  await drag(driver, '#a', 40);
  await driver.tick(300);
  await drag(driver, '#b', 60);
  await driver.evaluate(() => {
    $('#group').innerHTML = '';
  });
  expect(await driver.evaluate(() => [$('#group').canUndo, clock.countTimers()])).toEqual([false, 0]);
  await driver.set('#group', { innerHTML: '<dt-slider name="a" min="30" value="40"></dt-slider>' });
  await call(driver, 'undo');
  expect(await commits(driver)).toEqual([{ a: 40 }, { b: 60 }, { a: 30 }]);
});

test('a nested group keeps its own controls, policy and history', async ({ driver }) => {
  const inner = '<dt-group id="inner"><dt-slider id="c" name="a"></dt-slider></dt-group>';
  await mountGroup(driver, 'commit="confirm"', SLIDERS + inner);
  await drag(driver, '#a', 40);
  await drag(driver, '#c', 70);
  await driver.press('Control+z', 'Control+z');
  expect(await driver.evaluate(() => log.filter(({ type }) => type === 'commit').map(({ id }) => id))).toEqual([
    'inner',
    'inner',
  ]);
  expect([await valuesOf(driver), await valuesOf(driver, '#inner')]).toEqual([{ a: 40, b: 20 }, { a: 50 }]);

  await driver.evaluate(() => $('#inner').append($('#b')));
  expect([await valuesOf(driver), await valuesOf(driver, '#inner')]).toEqual([{ a: 40 }, { a: 50, b: 20 }]);
  expect(await driver.warnings()).toEqual([]);
});

test('a name that two controls have gives one warning, and both take its values', async ({ driver }) => {
  await mountGroup(driver, '', SLIDERS.replace('name="b"', 'name="a"'));
  await driver.set('#group', { values: { a: 30 } });
  expect(await driver.evaluate(() => [$('#a').value, $('#b').value])).toEqual([30, 30]);
  await drag(driver, '#a', 70);
  await drag(driver, '#b', 90);
  expect(await commits(driver)).toEqual([{ a: 70 }, { a: 90 }]);
  expect(await driver.warnings()).toEqual(['dt-group: name cannot use "a": more than one control has it']);
});
