import { expect, test } from '../harness/test.js';

test('an icon is found by name in the page’s sets, also in one that comes later', async ({ driver }) => {
  await driver.mount('<dt-entry id=e icon=search></dt-entry>', 'entry');
  const addSet = (name, colour) =>
    driver.evaluate(
      async ([name, colour]) => {
        const { Bitmap, IconSet } = await loadImage();
        new IconSet().addPack(new Bitmap(16, 16).clear(colour), [{ name, x: 0, y: 0, width: 16 }]);
      },
      [name, colour],
    );
  const shown = () =>
    driver.evaluate(() => {
      const canvas = $('dt-entry >> canvas');
      return canvas && `${canvas.offsetWidth} ${e.icon.width} ${canvas.getContext('2d').getImageData(0, 0, 1, 1).data}`;
    });
  await addSet('search', 'red');
  await expect.poll(shown).toBe('16 16 255,0,0,255');
  await addSet('mail', 'blue');
  await driver.set('#e', { icon: 'mail' });
  await expect.poll(shown).toBe('16 16 0,0,255,255');
  await driver.set('#e', { icon: 'search' });
  await expect.poll(shown).toBe('16 16 255,0,0,255');
  expect(await driver.warnings()).toEqual([]);

  // The last word holds, though the name before it is found later.
  await driver.evaluate(() => void Object.assign(Object.assign(e, { icon: 'mail' }), { icon: 'absent' }));
  await expect.poll(() => driver.warnings()).toEqual([expect.stringMatching(/"absent": no icon set/)]);
  expect(await shown()).toBeFalsy();
});
