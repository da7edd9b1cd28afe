import { expect, test } from '../harness/test.js';
import { call, commits, stateOf } from './panel.js';

const START = { text: 'a', box: false, tags: ['x'], size: 's', pick: 'p' };
const EDITED = { text: 'abc', box: true, tags: ['y'], size: 'l', pick: 'q' };

for (const framework of ['React', 'Vue', 'Svelte']) {
  test(`${framework} state that controls native fields follows the group`, async ({ driver }) => {
    const expectAll = async (values, pending = false) => {
      await expect.poll(() => driver.evaluate(() => held())).toEqual(values);
      await driver.drawn();
      expect(await stateOf(driver)).toMatchObject({ values, pending });
      const shown = await driver.evaluate(() => [text.value, ...$$(':checked').map(({ id, value }) => id || value)]);
      expect(shown).toEqual([values.text, ...(values.box ? ['box'] : []), ...values.tags, values.size, values.pick]);
    };
    const editAll = async () => {
      for (const id of ['#box', '#x', '#y', '#l', '#q', '#text']) await driver.click(id);
      await driver.press('End', 'b', 'c');
      await expectAll(EDITED, true);
    };
    await driver.open('controlled-fields.html');
    await driver.evaluate(async (name) => {
      // In the driver's own call, WebKit runs microtasks after each callback of a custom element, in mid-render.
      await drawn();
      forms[name](document.body.appendChild(document.createElement('div')));
      await drawn();
    }, framework);
    await expectAll(START);
    await editAll();
    await driver.click('#discard');
    await expectAll(START);
    await editAll();
    await driver.press('Enter');
    await call(driver, 'undo');
    await expectAll(START);
    await driver.set('#group', { values: EDITED });
    await expectAll(EDITED);
    expect(await commits(driver)).toEqual([EDITED, START]);
  });
}
