import { expect, test } from '../harness/test.js';

test('value, min and max give the same result in every order, also before the upgrade', async ({ driver }) => {
  await driver.mount('');
  const seen = await driver.evaluate(() => {
    const given = { value: 700, min: 200, max: 900 };
    const names = Object.keys(given);
    const orders = names.flatMap((a) => names.flatMap((b) => names.map((c) => [a, b, c])));
    const inert = document.implementation.createHTMLDocument();
    const ways = [
      [document, (slider, name) => (slider[name] = given[name])],
      [document, (slider, name) => (slider[name] = String(given[name]))],
      [document, (slider, name) => slider.setAttribute(name, given[name])],
      [inert, (slider, name) => (slider[name] = given[name])],
    ];
    return orders
      .filter((order) => new Set(order).size === 3)
      .flatMap((order) =>
        ways.map(([owner, set]) => {
          const slider = owner.createElement('dt-slider');
          for (const name of order) set(slider, name);
          return document.body.appendChild(slider).committedValue;
        }),
      );
  });
  expect(seen).toEqual(Array(24).fill(700));
  await driver.evaluate(async () => {
    stopClock();
    // The parser runs microtasks between attributes.
    for (const name of ['min', 'max']) await $('dt-slider').setAttribute(name, 1000);
    clock.tick(1);
  });
  expect(await driver.warnings()).toEqual([]);
  expect(await driver.events()).toEqual([]);
});

test('a number stays a number and a list a list, and thumbs come and go', async ({ driver }) => {
  await driver.mount('<form><dt-slider name="x"></dt-slider></form>');
  const seen = await driver.evaluate(() =>
    [7, [7], '9, 3', [5, 1, 3], null, 2].map((value) => {
      const slider = $('dt-slider');
      slider.value = value;
      const entries = new FormData($('form')).getAll('x').join();
      return [slider.value, $$('dt-slider >> input').length, slider.matches(':state(range)'), entries];
    }),
  );
  expect(seen).toEqual([
    [7, 1, false, '7'],
    [[7], 1, false, '7'],
    [[3, 9], 2, true, '3,9'],
    [[1, 3, 5], 3, true, '1,3,5'],
    [null, 1, false, ''],
    [2, 1, false, '2'],
  ]);
});

test('names gives each thumb a form entry of its own', async ({ driver }) => {
  await driver.mount('<form><dt-slider names="from to" value="20 80"></dt-slider></form>');
  expect(await driver.evaluate(() => String(new URLSearchParams(new FormData($('form')))))).toBe('from=20&to=80');
});

test('the later of an attribute and its property wins', async ({ driver }) => {
  await driver.mount(`<dt-slider scale="log" min="1" format='{"style":"percent"}'></dt-slider>`);
  const seen = await driver.evaluate(() => {
    const slider = $('dt-slider');
    slider.scale = { toFraction: (value) => value / 100, fromFraction: (share) => share * 100 };
    slider.format = String;
    const steps = [typeof slider.scale, typeof slider.format];
    slider.scale = 'log';
    slider.format = null;
    slider.ticks = true;
    slider.commitDelay = '50';
    return [...steps, slider.scale, slider.format, slider.getAttribute('ticks'), slider.getAttribute('commit-delay')];
  });
  expect(seen).toEqual(['object', 'function', 'log', null, 'always', '50']);
});

const BAD_ATTRIBUTES = [
  ['min', 'low', 'expected a finite number'],
  ['max', '-5', 'below min'],
  ['step', '-1', 'a number of 0 or more'],
  ['value', '10 twenty', 'expected a finite number'],
  ['commit', 'later', 'one of release, live, debounce, throttle, confirm'],
  ['commit-delay', '3s', 'expected a finite number'],
  ['scale', 'log', 'includes zero'],
  ['origin', 'middle', 'start, center, end or a number'],
  ['format', '{"style":"currency"}', 'currency'],
  ['marks', '1, 2', 'JSON'],
  ['look', 'plaid', 'not defined'],
];

test('a bad attribute gives one warning with its name, its value and the cause', async ({ driver }) => {
  await driver.mount(BAD_ATTRIBUTES.map(([name, value]) => `<dt-slider ${name}='${value}'></dt-slider>`).join(''));
  await expect.poll(() => driver.warnings()).toHaveLength(BAD_ATTRIBUTES.length);
  const warnings = await driver.warnings();
  for (const [name, value, cause] of BAD_ATTRIBUTES) {
    const property = name.replace('-d', 'D');
    const warning = warnings.find((each) => each.startsWith(`dt-slider: ${property} `));
    expect(warning.replaceAll('\\', '')).toContain(value);
    expect(warning).toMatch(new RegExp(cause, 'i'));
    await driver.press('Tab', 'ArrowRight');
  }
  // All work but the one whose max is below its min, which has one value as a native input has.
  expect(await driver.events('change')).toEqual(Array(BAD_ATTRIBUTES.length - 1).fill('change 51'));
});

test('no value of any property throws or breaks the slider, and a repeat warns no more', async ({ driver }) => {
  await driver.mount('');
  await driver.stopClock();
  const faults = await driver.evaluate(() => {
    const loop = {};
    loop.self = loop;
    const fail = () => {
      throw new Error('Broken');
    };
    const junk = [NaN, Infinity, -1, 1e308, 'junk', {}, loop, [NaN], [[1]], Symbol('s'), 10n, true, fail, () => 'x'];
    junk.push(Object.create(null), Array(20_000).fill(1), { toFraction: fail, fromFraction: fail }, undefined, null);
    const attributes = customElements
      .get('dt-slider')
      .observedAttributes.filter((name) => !/^(aria-|id|lang|title|tabindex|autofocus)/.test(name));
    const names = attributes.map((name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
    const found = [];
    for (const name of [...names, 'values', 'valueAsNumber', 'defaultValue']) {
      for (const [index, value] of junk.entries()) {
        const slider = Object.assign(document.createElement('dt-slider'), { showValue: 'text' });
        document.body.replaceChildren(slider);
        warnings.length = 0;
        try {
          slider[name] = value;
          slider[name] = value;
          slider.stepUp();
          clock.tick(1);
          if (!slider.values.every(Number.isFinite) || warnings.length > 1) found.push([name, index, ...warnings]);
        } catch (error) {
          found.push([name, index, String(error)]);
        }
      }
    }
    return found;
  });
  expect(faults).toEqual([]);
});

test('too many thumbs or marks are refused, and the old ones kept', async ({ driver }) => {
  await driver.mount('<dt-slider value="30"></dt-slider>');
  const seen = await driver.evaluate(() => {
    const slider = $('dt-slider');
    slider.value = Array(1001).fill(1);
    slider.marks = Array(10_001).fill({ value: 1 });
    const kept = [slider.value, slider.marks.length];
    slider.value = Array(1000).fill(1);
    slider.marks = Array(10_000).fill({ value: 1 });
    return [...kept, slider.values.length, slider.marks.length];
  });
  expect(seen).toEqual([30, 0, 1000, 10_000]);
  expect(await driver.warnings()).toEqual([
    'dt-slider: value cannot use a list of 1001: expected at most 1000 items',
    'dt-slider: marks cannot use a list of 10001: expected at most 10000 items',
  ]);
});
