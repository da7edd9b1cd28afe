// biome-ignore-all lint/correctness/noComponentHookFactories: Each component is made once, in the page.
import { answer, settle, stageSaves } from '../harness/saves.js';
import { expect, test } from '../harness/test.js';
import { pressIn } from '../write-path/stage.js';
import { expectShown, heard, startApp } from './app.js';

test("a control holds the user's value through a slow transition, and then shows the prop", async ({ driver }) => {
  await startApp(driver, () => {
    const gate = Promise.withResolvers();
    globalThis.open = gate.resolve;
    const Slow = ({ value }) => value !== 50 && React.use(gate.promise);
    function App() {
      const [value, setValue] = React.useState(50);
      const onChange = (event) => {
        note(event);
        React.startTransition(() => setValue(Math.min(52, event.detail.value)));
      };
      return h(React.Suspense, null, h(Slider, { value, onChange }), h(Slow, { value }));
    }
    return render(h(App));
  });
  for (let count = 0; count < 3; count++) {
    await pressIn(driver, 'dt-slider', 'ArrowRight');
    await driver.drawn();
  }
  expect(await heard(driver)).toEqual(['change 51', 'change 52', 'change 53']);
  await driver.evaluate(() => open());
  await expectShown(driver, 52);
});

for (const prop of ['onChange', 'save']) {
  test(`a control holds the user's value while the promise of ${prop} is open`, async ({ driver }) => {
    await driver.open('react.html');
    await stageSaves(driver);
    await driver.evaluate((prop) => render(h(Slider, { value: 50, [prop]: () => saveTo()(0) })), prop);
    await pressIn(driver, 'dt-slider', 'End');
    await driver.drawn();
    await driver.drawn();
    await expectShown(driver, 100);
    await answer(driver);
    await expectShown(driver, 50);
  });
}

test('a switch of record by props leaves each record its own edits', async ({ driver }) => {
  for (const [named, commit] of [
    [false, 'release'],
    [false, 'debounce'],
    [true, 'debounce'],
  ]) {
    await driver.open('react.html');
    await stageSaves(driver);
    await driver.stopClock();
    const show = (id, value, max) =>
      driver.evaluate(
        ([id, value, max, named, commit]) =>
          render(h(Slider, { max, value, commit, save: saveTo(id), record: named ? id : undefined })),
        [id, value, max, named, commit],
      );
    await show(1, 50, 100);
    await pressIn(driver, 'dt-slider', 'ArrowRight');
    await driver.tick(300);
    await driver.press('End');
    // A new function for the same record is no reason to commit.
    await show(1, 50, 100);
    expect(await driver.evaluate(() => $('dt-slider').pending)).toBe(commit === 'debounce');
    await show(2, 20, named ? 30 : 100);
    await driver.press('ArrowRight');
    await driver.tick(300);
    expect(await driver.evaluate(() => sent[0].context?.record ?? null)).toBe(named ? 1 : null);
    expect((await settle(driver)).sort()).toEqual([
      [1, 100],
      [1, 51],
      [2, 21],
    ]);
  }
});

test("a member that comes back has the group's value, not its first", async ({ driver }) => {
  await startApp(driver, () => {
    function App() {
      const [values, setValues] = React.useState({ a: 50, b: 50 });
      const [shown, setShown] = React.useState(true);
      globalThis.setShown = setShown;
      const onCommit = ({ detail }) => setValues((old) => ({ ...old, ...detail.values }));
      const members = [h(Slider, { id: 'a', name: 'a' }), shown && h(Slider, { id: 'b', name: 'b' })];
      return h(Group, { id: 'g', commit: 'confirm', values, onCommit }, ...members);
    }
    return render(h(App));
  });
  await pressIn(driver, '#b', 'End', 'Enter');
  await driver.evaluate(() => drawn(setShown(false)));
  await pressIn(driver, '#a', 'Home');
  await driver.evaluate(() => drawn(setShown(true)));
  await driver.press('Enter');
  expect(await driver.evaluate(() => log.at(-1).detail.values)).toEqual({ a: 0, b: 100 });
});
