import { answer, settle, stageSaves } from '../harness/saves.js';
import { expect, test } from '../harness/test.js';

test('a control of your own has gestures, policies, saving and bindings, for any plain data', async ({ driver }) => {
  await driver.mount('<button id=own></button><dt-group id=group commit=confirm></dt-group>', 'members');
  await stageSaves(driver);
  const steps = await driver.evaluate(() => {
    const point = { x: 0, tags: [] };
    globalThis.source = signal({ x: 1, tags: [] });
    globalThis.control = attachControl(own, { name: 'p', value: point, show: ({ x }) => own.replaceChildren(x) });
    control.bind(source);
    control.save = saveTo();
    const move = (x) => control.update(Object.assign(point, { x }));
    const steps = [own.textContent];
    for (const finish of [control.cancel, control.end]) {
      control.begin();
      move(2);
      move(3);
      steps.push(control.committedValue.x);
      finish();
      steps.push(own.textContent, source.value.x);
    }
    control.update(new Date());
    return steps;
  });
  expect(steps).toEqual(['1', 1, '1', 1, 1, '3', 3]);
  expect(await driver.events('change')).toEqual(['change {"x":3,"tags":[]}']);
  expect(await driver.warnings()).toEqual([expect.stringMatching(/^attachControl: update cannot use .*plain data/)]);
  await answer(driver, false);
  expect(await driver.evaluate(() => [own.textContent, source.value.x, control.state.failed])).toEqual(['1', 1, true]);

  const names = await driver.evaluate(() => {
    group.append(own);
    const names = [Object.keys(group.values)];
    control.update({ x: 4 });
    names.push(group.pending);
    control.commit = 'debounce';
    control.update({ x: 5 });
    control.detach();
    return [...names, Object.keys(group.values)];
  });
  expect([names, (await settle(driver)).at(-1)]).toEqual([[['p'], true, []], { x: 5 }]);
});

test('attachControl names what it cannot use', async ({ driver }) => {
  await driver.mount('<p></p><dt-slider></dt-slider>', 'members');
  const messages = await driver.evaluate(() => {
    const loop = [];
    loop.push(loop);
    const show = () => {};
    return [[null], [$('dt-slider'), { show }], [$('p'), { value: 1 }], [$('p'), { value: loop, show }]].map((call) => {
      try {
        return attachControl(...call);
      } catch ({ message }) {
        return message;
      }
    });
  });
  expect(messages).toEqual([
    'attachControl: element cannot use null: expected an element',
    'attachControl: element cannot use "dt-slider": it is a control already',
    'attachControl: show cannot use undefined: expected a function',
    'attachControl: value cannot use a list of 1: expected data that is nested at most 32 deep',
  ]);
});
