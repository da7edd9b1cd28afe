import { expect, test } from '../harness/test.js';

// What is put in live regions, in every engine. The speech tests check what a screen reader makes of it.

/** What the live regions of an element say once the user has paused. */
async function news(driver, selector) {
  await driver.tick(300);
  return driver.evaluate(
    (selector) =>
      $$(`${selector} >> [aria-live]`)
        .map((each) => each.textContent.trim())
        .join(''),
    selector,
  );
}

test("a page's words reach controls that are there already, and follow their language", async ({ driver }) => {
  await driver.mount(
    `<div id="page" lang="de-AT">
      <dt-slider id="own" commit="confirm" apply-label="Apply" label="Preis" value="1 2"></dt-slider>
      <dt-group id="group" commit="confirm">
        <dt-slider name="m"></dt-slider><dt-entry id="entry" name="n" type="number" max="5"></dt-entry>
      </dt-group>
    </div>`,
    'all',
  );
  await driver.evaluate(() => $('#group dt-slider').focus());
  await driver.press('ArrowRight', 'Tab');
  await driver.press('9', 'Tab');
  const words = () =>
    driver.evaluate(async () => {
      await drawn();
      const texts = ['#own >> button', '#group >> button'].flatMap((buttons) =>
        $$(buttons).map((each) => each.textContent),
      );
      return [...texts, $('#own >> input').getAttribute('aria-label'), $('#entry').validationMessage];
    });
  const english = ['Discard', 'Apply', 'Discard', 'Apply', 'Preis minimum', 'Too high. The maximum is 5.'];
  expect(await words()).toEqual(english);
  await driver.evaluate(() =>
    setWords('de', { apply: 'Übernehmen', discard: '<b>Weg', minimum: '{name} ab', tooHigh: 'Höchstens {max}.' }),
  );
  expect(await words()).toEqual(['<b>Weg', 'Apply', '<b>Weg', 'Übernehmen', 'Preis ab', 'Höchstens 5.']);
  await driver.evaluate(() => $('#page').setAttribute('lang', 'en'));
  expect(await words()).toEqual(english);
});

test('an undo names the first changes with their values, and never speaks a password', async ({ driver }) => {
  await driver.mount(
    `<dt-group id="group" native-fields>
      <dt-slider name="band" label="Band" value="2 4" spoken-format='{ "style": "unit", "unit": "hour", "unitDisplay": "long" }'></dt-slider>
      <dt-entry name="title" label="Title"></dt-entry>
      <label>Secret <input type="password" name="secret" value="hunter2"></label>
      <select name="size" aria-label="Size"><option value="s">Small<option value="l">Large</select>
      <fieldset><legend>Side</legend>
        <label><input type="radio" name="side" value="l" checked>Left</label><label><input type="radio" name="side" value="r">Right</label>
      </fieldset>
    </dt-group>`,
    'all',
  );
  await driver.stopClock();
  const afterReset = async (values, call) => {
    await driver.evaluate(
      ([values, call]) => {
        $('#group').values = values;
        $('#group').reset();
        $('#group').undo();
        $('#group').redo();
        if (call === 'undo') $('#group').undo();
      },
      [values, call],
    );
    return news(driver, '#group');
  };
  expect(await afterReset({ band: [5, 6], title: 'Hi', secret: 'x', size: 'l', side: 'r' }, 'redo')).toBe(
    'Redone: Band, 2 hours, 4 hours; Title, blank; Secret; and 2 more',
  );
  expect(await afterReset({ size: 'l', side: 'r' }, 'undo')).toBe('Undone: Size, Large; Side, Right');
});

test('news waits for a pause, is not told once it is stale, and does not stay', async ({ driver }) => {
  await driver.mount('<dt-slider id="a" commit="confirm"></dt-slider>', 'all');
  await driver.stopClock();
  await driver.evaluate(() => $('#a').focus());
  for (let presses = 0; presses < 3; presses++) {
    await driver.press('ArrowRight');
    await driver.tick(200);
    expect(await driver.evaluate(() => $('#a >> [aria-live]').textContent)).toBe('');
  }
  expect(await news(driver, '#a')).toBe('Waiting for Apply');
  await driver.tick(10_000);
  expect(await news(driver, '#a')).toBe('');

  await driver.evaluate(() => void Object.assign($('#a'), { save: () => Promise.reject(new Error('Down')) }));
  await driver.press('Enter');
  expect(await news(driver, '#a')).toBe('');
  expect(await driver.evaluate(() => $$('#a >> [role=alert]').map((each) => each.textContent))).toEqual(['Not saved']);
});
