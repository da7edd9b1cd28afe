import { expect, test } from '../harness/test.js';
import { dragAlong, holdAlong, onTrack } from '../slider/track.js';
import { expectShown, heard, startApp } from './app.js';

test('a controlled slider moves freely, then shows what the application made of the commit', async ({ driver }) => {
  await startApp(driver, () =>
    render(h(Controlled, { start: 20, answer: (value, old) => (value > 80 ? old : Math.min(value, 60)) })),
  );
  for (const [from, to, answer] of [
    [20, 40, 40],
    [40, 70, 60],
    [60, 90, 60],
  ]) {
    await holdAlong(driver, [from / 100, to / 100]);
    await driver.drawn();
    await expectShown(driver, to);
    await driver.mouse.up();
    await expectShown(driver, answer);
    expect(await heard(driver)).toEqual([`change ${to}`]);
  }
});

test('a value that is taken never flicks back, and a new prop does not move a held thumb', async ({ driver }) => {
  await startApp(driver, async () => {
    await render(h(Controlled, { start: [20, 90] }));
    globalThis.shown = [];
    $('dt-slider').subscribe(({ value }) => shown.at(-1) === `${value}` || shown.push(`${value}`));
  });
  await holdAlong(driver, [0.2, 0.5]);
  await driver.evaluate(() => setValue([5, 90]));
  await driver.drawn();
  await driver.mouse.up();
  await driver.drawn();
  expect(await driver.evaluate(() => shown)).toEqual(['20,90', '50,90']);
  expect(await heard(driver)).toEqual(['change [50,90]']);
});

test('state that follows onInput does not swallow the commit, and follows a discard', async ({ driver }) => {
  await startApp(driver, () => render(h(Controlled, { start: 20, on: 'onInput', commit: 'confirm', onChange: note })));
  await dragAlong(driver, [0.2, 0.5]);
  await driver.press('Escape');
  await dragAlong(driver, [0.7]);
  await driver.press('Enter');
  expect(await heard(driver)).toEqual(['input 50', 'input 20', 'input 70', 'change 70']);
  await expectShown(driver, 70);
});

for (const commit of ['live', 'debounce', 'throttle', 'confirm']) {
  test(`under ${commit}, a refused value is committed once and then gives way to the prop`, async ({ driver }) => {
    await startApp(driver, () => stopClock());
    await driver.evaluate((commit) => render(h(Slider, { value: 20, commit, onChange: note })), commit);
    await holdAlong(driver, [0.2, 0.5]);
    await driver.tick(1000);
    await driver.drawn();
    await expectShown(driver, 50);
    await driver.mouse.up();
    if (commit === 'confirm') {
      await driver.drawn();
      await expectShown(driver, 50);
      await driver.press('Enter');
    }
    await driver.tick(1000);
    await expectShown(driver, 20);
    expect(await heard(driver)).toEqual(['change 50']);
  });
}

test('a reset returns an uncontrolled slider to its default, and leaves a controlled one', async ({ driver }) => {
  await startApp(driver, () =>
    render(h('form', null, h(Slider, { id: 'free', defaultValue: [30] }), h(Controlled, { id: 'held', start: 20 }))),
  );
  await dragAlong(driver, [0.8], '#free');
  await dragAlong(driver, [0.6], '#held');
  await expectShown(driver, [80], '#free');
  await driver.evaluate(() => $('form').reset());
  await expectShown(driver, [30], '#free');
  await expectShown(driver, 60, '#held');
});

test('a prop that the slider cannot show exactly causes no loop, and null is unanswered', async ({ driver }) => {
  await startApp(driver, () => render(h(Controlled, { start: 7.3, answer: () => 250 })));
  await expectShown(driver, 7);
  await dragAlong(driver, [0.5]);
  await expectShown(driver, 100);
  await driver.evaluate(() => setValue(null));
  await expectShown(driver, null);
});

test('a controlled entry keeps the caret and unfinished text while React renders', async ({ driver }) => {
  await startApp(driver, () => render(h(Controlled, { as: Entry, start: 'ad', on: 'onInput', onChange: note })));
  await driver.click('dt-entry >> input');
  await driver.press('Home', 'ArrowRight', 'b', 'c', 'Enter');
  expect(await heard(driver)).toEqual(['input "abd"', 'input "abcd"', 'change "abcd"']);

  await driver.evaluate(() => render(h(Controlled, { key: 2, as: Entry, type: 'number', start: null, on: 'onInput' })));
  await driver.click('dt-entry >> input');
  await driver.keyboard.type('-1.05');
  expect(await driver.evaluate(() => [$('dt-entry >> input').value, held])).toEqual(['-1.05', -1.05]);
});

test('a controlled group shows its values after each commit, taken or not', async ({ driver }) => {
  await startApp(driver, () => {
    const start = { low: 10, note: 'a', absent: 1 };
    const answer = (values, old) => (values.low < 50 ? values : old);
    const props = { as: Group, prop: 'values', on: 'onCommit', commit: 'confirm', start, answer };
    return render(h(Controlled, props, h(Slider, { name: 'low' }), h(Entry, { name: 'note' })));
  });
  await expectShown(driver, 'a', 'dt-entry');
  for (const fraction of [0.3, 0.8]) {
    await driver.click(await onTrack(driver, fraction));
    await driver.drawn();
    await expectShown(driver, fraction * 100);
    await driver.press('Enter');
    await expectShown(driver, 30);
  }
  expect(await heard(driver)).toEqual(['commit {"low":30}', 'commit {"low":80}']);
});
