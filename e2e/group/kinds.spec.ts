import { answer, holdSaves, settle } from '../harness/saves.js';
import { expect, test } from '../harness/test.js';
import { kinds } from './kinds.js';
import { call, commits, openBars } from './panel.js';

for (const kind of kinds) {
  const [start, once, twice] = kind.values;

  test(`a ${kind.name} follows each policy, and is undone, reset, saved and rolled back`, async ({ driver }) => {
    const expectShown = async (value, committed = value) => {
      await expect.poll(() => driver.evaluate(kind.shown)).toEqual(value);
      const { values, committedValues } = await driver.evaluate(() => $('#group').state);
      expect([values, committedValues]).toEqual([{ m: value }, { m: committed }]);
    };
    const begin = async (attributes) => {
      const markup = `<dt-group id=group native-fields commit-delay=5000 ${attributes}>${kind.markup}<button id=next>Next</button></dt-group>`;
      await driver.evaluate((markup) => mount(markup).then(startMembers), markup);
      await commits(driver);
      await kind.edit(driver, 1);
    };
    await driver.open('members.html');
    await driver.stopClock();

    for (const policy of ['live', 'throttle']) {
      await begin(`commit=${policy}`);
      expect(await commits(driver), policy).toEqual([{ m: once }]);
    }
    await kind.edit(driver, 2);
    await expectShown(twice, once);
    await driver.tick(5000);
    await expectShown(twice);

    await begin('commit=debounce');
    await expectShown(once, start);
    await driver.tick(5000);
    expect(await commits(driver)).toEqual([{ m: once }]);

    await begin('commit=confirm');
    await driver.tick(5000);
    expect([await commits(driver), await openBars(driver)]).toEqual([[], ['group']]);
    await call(driver, 'discard');
    await expectShown(start);
    await kind.edit(driver, 1);
    await call(driver, 'apply');
    await call(driver, 'reset');
    await expectShown(start);
    expect(await commits(driver)).toEqual([{ m: once }, { m: start }]);

    await begin('');
    await holdSaves(driver, '#group');
    await kind.edit(driver, 2);
    await driver.evaluate(() => $('#next').focus());
    await driver.press('Control+z');
    await expectShown(once);
    await driver.press('Control+z');
    await expectShown(start);
    await driver.press('Control+y');
    expect(await settle(driver)).toEqual([{ m: twice }, { m: once }]);

    await kind.edit(driver, 2);
    await answer(driver, false);
    await expectShown(once);
    await driver.set('#group', { failure: 'keep' });
    await call(driver, 'retry');
    await answer(driver, false);
    await expectShown(twice, once);
    await call(driver, 'retry');
    expect(await settle(driver)).toEqual([{ m: twice }, { m: twice }, { m: twice }]);
    await expectShown(twice);

    await commits(driver);
    await driver.set('#group', { values: { m: once } });
    await expectShown(once);
    expect([await commits(driver), await settle(driver), await driver.warnings()]).toEqual([[], [], []]);
  });
}
