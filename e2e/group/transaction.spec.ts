import { expect, test } from '../harness/test.js';
import { holdAlong } from '../slider/track.js';
import { call, clickBar, commits, drag, focus, mountGroup, openBars, SLIDERS, stateOf, valuesOf } from './panel.js';

const formValues = (driver) => driver.evaluate(() => [...new FormData($('form')).values()]);

test('confirm has one bar for all, and Apply is one commit', async ({ driver }) => {
  await mountGroup(driver, 'commit="confirm" apply-label="Save"', `${SLIDERS}<dt-slider name="c"></dt-slider>`);
  expect(await openBars(driver)).toEqual([]);
  await drag(driver, '#a', 20, 40);
  await drag(driver, '#b', 20, 60);
  await driver.click('#outside');
  expect(await openBars(driver)).toEqual(['group']);
  expect(await driver.evaluate(() => [$('#group >> [part=apply]').textContent, $$(':state(pending)').length])).toEqual([
    'Save',
    3,
  ]);
  expect(await stateOf(driver)).toMatchObject({
    values: { a: 40, b: 60 },
    committedValues: { a: 20, b: 20 },
    pending: true,
  });
  expect(await formValues(driver)).toEqual(['20', '20', '50']);
  expect(await driver.events('change', 'commit')).toEqual([]);

  await driver.evaluate(() =>
    $('#a').addEventListener('change', () => log.push({ type: 'seen', detail: { value: $('#b').committedValue } })),
  );
  await clickBar(driver, 'apply');
  expect(await driver.evaluate(() => log.at(-1).detail)).toEqual({
    values: { a: 40, b: 60, c: 50 },
    changes: { a: 40, b: 60 },
  });
  expect(await driver.events('change', 'seen', 'commit')).toEqual([
    'seen 60',
    'change 40',
    'change 60',
    'commit {"a":40,"b":60}',
  ]);
  expect(await formValues(driver)).toEqual(['40', '60', '50']);
  expect(await openBars(driver)).toEqual([]);
  expect(await driver.evaluate(() => document.activeElement.id)).toBe('b');
});

test('Discard, Escape and Enter act on the whole group', async ({ driver }) => {
  await mountGroup(driver, 'commit="confirm"');
  const edit = async () => {
    await drag(driver, '#a', 40);
    await drag(driver, '#b', 60);
  };
  for (const discard of [
    () => clickBar(driver, 'discard'),
    () => driver.press('Escape'),
    () => call(driver, 'discard'),
  ]) {
    await edit();
    await discard();
    expect(await driver.events('discard', 'change', 'commit')).toEqual(['discard 20', 'discard 20']);
    expect(await stateOf(driver)).toMatchObject({ values: { a: 20, b: 20 }, pending: false, canUndo: false });
  }
  await edit();
  await driver.press('Enter');
  await call(driver, 'apply');
  expect(await commits(driver)).toEqual([{ a: 40, b: 60 }]);
});

test('debounce and throttle have one timer for all', async ({ driver }) => {
  await mountGroup(driver, 'commit="debounce" commit-delay="500"');
  await drag(driver, '#a', 40);
  await driver.tick(499);
  await drag(driver, '#b', 60);
  await driver.tick(499);
  expect(await commits(driver)).toEqual([]);
  await driver.tick(1);
  expect(await commits(driver)).toEqual([{ a: 40, b: 60 }]);

  await driver.set('#group', { commit: 'throttle' });
  await drag(driver, '#a', 10, 80);
  await drag(driver, '#b', 90);
  expect(await commits(driver)).toEqual([{ a: 10 }]);
  await driver.tick(500);
  expect(await commits(driver)).toEqual([{ a: 80, b: 90 }]);
  await driver.tick(500);
  expect(await driver.evaluate(() => clock.countTimers())).toBe(0);
});

test('a waiting commit is flushed once when focus leaves the group, on submit and on removal', async ({ driver }) => {
  await mountGroup(driver, 'commit="debounce"', `${SLIDERS}<input id="inside" aria-label="Inside" />`);
  await drag(driver, '#a', 40);
  await driver.click('#inside');
  expect(await commits(driver)).toEqual([]);
  await driver.click('#outside');
  expect(await commits(driver)).toEqual([{ a: 40 }]);

  await drag(driver, '#b', 60);
  await call(driver, 'requestSubmit', 'form');
  expect(await commits(driver)).toEqual([{ b: 60 }]);

  await driver.set('#group', { commit: 'release' });
  await holdAlong(driver, [0.6, 0.9], '#b');
  const saved = await driver.evaluate(() => {
    const saved = [];
    $('#group').save = (values) => saved.push(values);
    $('#group').remove();
    return clock.tickAsync(1000).then(() => saved);
  });
  await driver.mouse.up();
  expect(saved).toEqual([{ a: 40, b: 90 }]);
});

test('a control with a policy of its own commits by it, and one with no name is left out', async ({ driver }) => {
  const others = '<dt-slider id="own" name="own" commit="release"></dt-slider><dt-slider id="free"></dt-slider>';
  await mountGroup(driver, 'commit="confirm"', SLIDERS + others);
  await holdAlong(driver, [0.5, 0.7], '#own');
  expect(await openBars(driver)).toEqual([]);
  await driver.mouse.up();
  await drag(driver, '#a', 40);
  await drag(driver, '#free', 10);
  await drag(driver, '#own', 90);
  expect(await driver.evaluate(() => log.at(-2).detail.values)).toEqual({ a: 20, b: 20, own: 90 });
  expect(await driver.events('change', 'commit')).toEqual([
    'change 70',
    'commit {"own":70}',
    'change 10',
    'change 90',
    'commit {"own":90}',
  ]);

  // A draft goes on waiting for the user under any other policy.
  await driver.set('#a', { commit: 'live' });
  expect([await commits(driver), await openBars(driver)]).toEqual([[], ['a']]);
  await call(driver, 'apply', '#a');
  expect(await commits(driver)).toEqual([{ a: 40 }]);
  await driver.evaluate(() => $('#own').setAttribute('commit', 'never'));
  await focus(driver, '#own');
  await driver.press('Home');
  expect([await commits(driver), await openBars(driver)]).toEqual([[], ['group']]);
  await driver.set('#group', { commit: 'release' });
  expect([await commits(driver), await openBars(driver)]).toEqual([[], ['group']]);
  await driver.press('Enter');
  expect([await commits(driver), await openBars(driver)]).toEqual([[{ own: 0 }], []]);
});

test('values writes with no event and no step, and refuses what it cannot use', async ({ driver }) => {
  const odd = '<dt-slider name="__proto__" value="1 2"></dt-slider><dt-entry name="constructor"></dt-entry>';
  await mountGroup(driver, '', SLIDERS + odd);
  const seen = await driver.evaluate(() => {
    const group = $('#group');
    const seen = [];
    const stop = group.subscribe(({ values }) => seen.push(JSON.stringify(values)));
    group.values = JSON.parse('{ "a": "30", "b": 500, "__proto__": [3, 4], "constructor": "x" }');
    const { state } = group;
    for (const bad of [7, [1], new Map(), { a: 'loud' }, null]) group.values = bad;
    seen.push(state === group.state, group.canUndo);
    stop();
    $('#a').value = 1;
    return seen;
  });
  expect(seen).toEqual([
    '{"a":20,"b":20,"__proto__":[1,2],"constructor":""}',
    '{"a":30,"b":100,"__proto__":[3,4],"constructor":"x"}',
    true,
    false,
  ]);
  expect(await driver.events('input', 'change', 'commit')).toEqual([]);
  expect(await driver.warnings()).toEqual([
    ...['7', '[1]', '{}'].map(
      (bad) => `dt-group: values cannot use ${bad}: expected an object with a value for each name`,
    ),
    expect.stringContaining('dt-slider: value cannot use "loud"'),
  ]);
});

test('entries, and a field that is paired with a slider, join the transaction', async ({ driver }) => {
  const fields = `<dt-entry id="field" name="twin" for="a"></dt-entry><dt-entry id="text" name="text"></dt-entry>
    <dt-entry id="count" name="count" type="number" value="3"></dt-entry>`;
  await mountGroup(driver, 'commit="confirm"', SLIDERS + fields);
  const type = async (selector, text) => {
    await focus(driver, selector);
    await driver.press('Control+a');
    await driver.keyboard.type(text);
  };
  await type('#field', '75');
  await type('#text', 'hi');
  expect([await commits(driver), await openBars(driver)]).toEqual([[], ['group']]);
  await driver.press('Enter');
  expect(await commits(driver)).toEqual([{ a: 75, text: 'hi' }]);
  expect(await valuesOf(driver)).toEqual({ a: 75, b: 20, text: 'hi', count: 3 });

  const texts = () => driver.evaluate(() => ['#field', '#text', '#count'].map((id) => $(`${id} >> input`).value));
  await type('#count', 'x');
  await type('#text', 'ho');
  await type('#field', '7x');
  await clickBar(driver, 'discard');
  expect(await texts()).toEqual(['75', 'hi', '3']);
  expect(await driver.evaluate(() => document.activeElement.id)).toBe('field');

  await driver.set('#group', { commit: 'debounce' });
  await type('#field', '5');
  await type('#text', 'yo');
  await type('#count', 'x');
  expect(await commits(driver)).toEqual([]);
  await driver.tick(300);
  await call(driver, 'reset');
  expect(await commits(driver)).toEqual([
    { a: 5, text: 'yo' },
    { a: 20, text: '' },
  ]);
  expect(await texts()).toEqual(['20', '', '3']);
  expect(await driver.warnings()).toEqual([]);
});

test('Escape in one control clears refused text in another, and subscribers hear of it once', async ({ driver }) => {
  await mountGroup(driver, 'commit="confirm"', `${SLIDERS}<dt-entry id="count" name="count" type="number"></dt-entry>`);
  await focus(driver, '#count');
  await driver.press('x');
  await drag(driver, '#a', 40);
  await drag(driver, '#b', 60);
  await driver.evaluate(() => {
    globalThis.seen = [];
    $('#group').subscribe(({ values }) => seen.push(`${values.a} ${values.b}`));
  });
  await driver.press('Escape');
  expect(await driver.evaluate(() => [seen, $('#count >> input').value])).toEqual([['40 60', '20 20'], '']);
});

test('apply and discard from code end the typing that they overtake', async ({ driver }) => {
  for (const [attributes, caller] of [
    ['', '#group'],
    ['', '#a'],
    ['commit="release"', '#group'],
  ]) {
    await mountGroup(driver, 'commit="confirm"', `${SLIDERS}<dt-entry id="text" name="text" ${attributes}></dt-entry>`);
    await focus(driver, '#text');
    await driver.press('x');
    await call(driver, 'apply', caller);
    await driver.press('Escape', 'y');
    await call(driver, 'discard', caller);
    await driver.set('#group', { values: { text: 'other' } });
    expect([await commits(driver), (await valuesOf(driver)).text], attributes + caller).toEqual([
      [{ text: 'x' }],
      'other',
    ]);
  }
});

test("a handler of one control's change does not cost another its value", async ({ driver }) => {
  for (const [reaction, b] of [
    ['redraw', 60],
    ['limit', 60],
    ['overrule', 5],
  ]) {
    await mountGroup(driver, 'commit="confirm"');
    await driver.evaluate((reaction) => {
      const held = { a: 20, b: 20 };
      const reactions = {
        redraw: () => Object.assign($('#group'), { values: held }),
        limit: () => Object.assign($('#b'), { min: held.a }),
        overrule: () => Object.assign($('#b'), { value: 5 }),
      };
      $('#group').addEventListener('change', ({ target }) => {
        held[target.name] = target.value;
        reactions[reaction]();
      });
    }, reaction);
    await drag(driver, '#a', 40);
    await drag(driver, '#b', 60);
    await driver.press('Enter');
    expect(await valuesOf(driver), reaction).toEqual({ a: 40, b });
  }
});

test('the bar follows the layout of the host, and can be replaced', async ({ driver }) => {
  const actions = '<button type="button" id="mine" slot="actions" onclick="this.parentNode.apply()">OK</button>';
  await mountGroup(driver, 'commit="confirm" style="display: grid; gap: 30px"', SLIDERS + actions);
  const [group, a, b] = [await driver.box('#group'), await driver.box('#a'), await driver.box('#b')];
  expect([b.top - a.bottom, group.bottom - b.bottom]).toEqual([30, 0]);
  await driver.set('#group', { actions: 'overlay' });
  await drag(driver, '#b', 60);
  await driver.drawn();
  expect((await driver.box('#group')).height).toBe(group.height);
  await driver.press('Tab');
  expect(await driver.evaluate(() => document.activeElement.id)).toBe('mine');
  await driver.press('Enter');
  expect(await commits(driver)).toEqual([{ b: 60 }]);
  expect(await driver.evaluate(() => document.activeElement.id)).toBe('b');
});

test('a bar that opens at the foot of a full box gives it nothing to scroll', async ({ driver }) => {
  await mountGroup(
    driver,
    'commit="confirm" style="display: grid; grid-template-rows: 1fr; height: 200px; overflow: auto"',
  );
  await drag(driver, '#a', 60);
  const heightAtStart = await driver.evaluate(() => {
    $('#group >> .bar').style.cssText = 'transition: none; grid-template-rows: 0fr';
    return $('#group').scrollHeight;
  });
  expect(heightAtStart).toBe(200);
});
