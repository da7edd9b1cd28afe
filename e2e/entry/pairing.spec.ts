import { expect, test } from '../harness/test.js';
import { dragAlong } from '../slider/track.js';
import { mountFocused, read, retype } from './field.js';

const eventsWithTargets = (driver) =>
  driver.evaluate(() => log.splice(0).map(({ id, type, detail }) => `${id} ${type} ${JSON.stringify(detail.value)}`));

test('a field and its slider are one value, one edit and one commit, fired by the slider', async ({ driver }) => {
  await mountFocused(
    driver,
    `<dt-entry id=e for=s></dt-entry>
     <dt-slider id=s label=Gain value=20 format='{"style":"unit","unit":"percent"}'></dt-slider>`,
  );
  expect(await read(driver, 'text value')).toEqual(['20%', 20]);
  expect(await driver.evaluate(() => $('dt-entry >> input').ariaLabel)).toBe('Gain');
  await retype(driver, '45');
  expect(await read(driver, 'value committedValue pending')).toEqual([45, 20, true]);
  expect(await driver.evaluate(() => [s.value, s.committedValue])).toEqual([45, 20]);
  await driver.press('Enter');
  expect(await eventsWithTargets(driver)).toEqual([
    's editstart 20',
    's input 4',
    's input 45',
    's change 45',
    's editend 45',
  ]);
  expect(await read(driver, 'text pending')).toEqual(['45%', false]);

  // A press on the slider ends the typing, and the blur that follows leaves the drag alone.
  await retype(driver, '50');
  await dragAlong(driver, [0.5, 0.6, 0.8]);
  expect(await driver.events('change')).toEqual(['change 50', 'change 80']);
  expect(await read(driver, 'text')).toEqual(['80%']);
  await driver.evaluate(() => {
    e.value = 33;
  });
  expect(await driver.evaluate(() => [s.value, s.committedValue, e.state.value, log.length])).toEqual([33, 33, 33, 0]);
});

test('it follows the range, the format, the policy and the state of its slider', async ({ driver }) => {
  // With nothing after the field, Tab would take the keyboard out of the page.
  await mountFocused(
    driver,
    '<dt-slider id=s value=20 commit=confirm></dt-slider><dt-entry id=e for=s></dt-entry><button>Next</button>',
  );
  await retype(driver, '150');
  expect(await read(driver, 'text value message')).toEqual(['150', 20, 'Too high. The maximum is 100.']);
  await driver.evaluate(() => {
    s.max = 200;
  });
  await driver.press('Tab');
  expect(await read(driver, 'value pending message')).toEqual([150, true, '']);
  await driver.evaluate(() => e.discard());
  expect(await read(driver, 'text')).toEqual(['20']);

  // A click could miss, since the field moves up as the confirm bar closes.
  await driver.evaluate(() => e.focus());
  await retype(driver, '');
  await driver.press('Enter');
  expect(await read(driver, 'value valid')).toEqual([20, false]);
  await driver.press('Escape', 'ArrowUp', 'Enter');
  expect(await driver.events('change')).toEqual(['change 21']);

  const states = await driver.evaluate(() => {
    const input = $('dt-entry >> input');
    input.blur();
    const changes = [{ format: (value) => `${value} dB` }, { readonly: true }, { disabled: true }];
    return changes.map((change) => Object.assign(s, change) && [input.value, input.readOnly, input.disabled]);
  });
  expect(states).toEqual([
    ['21 dB', false, false],
    ['21 dB', true, false],
    ['21 dB', false, true],
  ]);
});

test('a later thumb is stopped by its neighbour, or pushes it only as far as the final number does', async ({
  driver,
}) => {
  await mountFocused(driver, '<dt-slider id=s label=Price max=200 value="30 70"></dt-slider><dt-entry for=s thumb=1>');
  expect(await driver.evaluate(() => $('dt-entry >> input').ariaLabel)).toBe('Price maximum');
  await retype(driver, '20');
  await driver.press('Enter');
  expect(await read(driver, 'value message')).toEqual([70, 'Too low. The minimum is 30.']);
  await driver.press('Escape');
  await driver.evaluate(() => s.setAttribute('collision', 'push'));
  for (const text of ['150', '20']) {
    await retype(driver, text);
    await driver.press('Enter');
  }
  expect(await driver.events('change')).toEqual(['change [30,150]', 'change [20,20]']);
});

test('the two find each other in any order of definition', async ({ driver }) => {
  for (const order of [
    ['entry', 'slider'],
    ['slider', 'entry'],
  ]) {
    await driver.mount('<dt-entry for=s></dt-entry><dt-slider id=s value=20></dt-slider>', 'entry-late');
    for (const name of order) await driver.evaluate((name) => load[name]().then(drawn), name);
    await driver.click('dt-entry >> input');
    await driver.press('ArrowUp');
    expect(await eventsWithTargets(driver), order.join()).toContain('s change 21');
    expect(await driver.warnings()).toEqual([]);
  }
});

test('it follows a slider that arrives, is replaced, is renamed or goes', async ({ driver }) => {
  await driver.mount('<dt-entry id=e for=s></dt-entry>', 'entry');
  expect(await driver.warnings()).toEqual(['dt-entry: for cannot use "s": no slider has that id']);
  const values = await driver.evaluate(async () => {
    const slider = (value) => Object.assign(document.createElement('dt-slider'), { id: 's', value });
    const [first, second] = [slider(1), slider(2)];
    const steps = [
      () => document.body.append(first),
      () => first.replaceWith(second),
      () => first.stepUp(5),
      () => second.setAttribute('id', 'other'),
      () => e.setAttribute('for', 'other'),
      () => document.body.prepend(second),
      () => second.remove(),
    ];
    const seen = [];
    for (const step of steps) {
      await step();
      seen.push($('dt-entry >> input').value);
    }
    return seen;
  });
  expect(values).toEqual(['1', '2', '2', '', '2', '2', '']);

  await mountFocused(driver, '<dt-slider id=s commit=debounce></dt-slider><dt-entry id=e for=s></dt-entry>');
  await driver.stopClock();
  await retype(driver, '7');
  await driver.evaluate(() => e.remove());
  expect(await driver.events('change')).toEqual(['change 7']);
});
