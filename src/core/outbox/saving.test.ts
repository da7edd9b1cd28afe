import { expect, test } from 'vitest';
import { optionSchema } from '../options/options.js';
import { SliderModel } from '../slider/model.js';
import { sliderOptions } from '../slider/options.js';

/** A slider at 50 whose saves wait until `answer` settles the one that is running. */
function saving(commit = 'release') {
  const [events, sent, running] = [[], [], []];
  const emit = (type, { value }) => /input|saveerror/.test(type) && events.push(`${type} ${value}`);
  const model = new SliderModel('test', optionSchema(sliderOptions), { render() {}, emit });
  model.setOption('commit', commit);
  model.setOption('save', (value) => new Promise((...settle) => sent.push(value) && running.push(settle)));
  return {
    model,
    edit: model.edit,
    events,
    sent,
    move(...values) {
      for (const value of values) model.moveTo(value, 'keyboard');
      events.length = 0;
    },
    answer: (succeeds) => new Promise((done) => setImmediate(done, running.shift()[succeeds ? 0 : 1]())),
  };
}

test('of the saves that wait only the newest is sent, and an older failure is no error', async () => {
  const { model, move, answer, sent, events } = saving();
  move(10, 20, 30);
  expect(sent).toEqual([10]);
  await answer(false);
  expect(model.state).toMatchObject({ value: 30, saving: true, failed: false });
  await answer(true);
  expect([sent, events, model.saving]).toEqual([[10, 30], [], false]);
});

test('a save that throws at once is rolled back after its commit is over', async () => {
  const { model, move, events } = saving();
  model.setOption('save', () => JSON.parse('{'));
  move(10);
  expect(model.state).toMatchObject({ value: 10, saving: true });
  await new Promise((done) => setImmediate(done));
  expect(events).toEqual(['input 50', 'saveerror 50']);
});

test('a failure during a drag leaves the thumb, is not retried in a loop, and the release saves again', async () => {
  const { edit, move, answer, sent } = saving('live');
  edit.begin('pointer');
  move(10);
  await answer(false);
  expect([edit.value, edit.committed, sent]).toEqual([10, 50, [10]]);
  edit.end();
  await answer(true);
  expect([edit.value, sent]).toEqual([10, [10, 10]]);
});

test('a failure is not forgotten when the user is already back at the saved value', async () => {
  const { model, edit, move, answer } = saving();
  move(10);
  edit.begin('pointer');
  move(50);
  await answer(false);
  move(70);
  edit.cancel();
  expect(model.state).toMatchObject({ value: 50, committedValue: 50, saving: false });
});

test('a failure under a resting finger still leaves the saved value to return to', async () => {
  const { model, edit, move, answer, sent } = saving();
  move(10);
  edit.begin('pointer');
  await answer(false);
  move(50);
  edit.end();
  expect([sent, model.state]).toMatchObject([[10], { value: 50, committedValue: 50 }]);
});

test('a rollback overrules echoes, rounding and new limits, but not a newer value from code', async () => {
  const cases = [
    [(model) => model.write(20), 15],
    [(model) => model.write(10), 15],
    [(model) => model.setOption('max', 18), 15],
    [(model) => model.write(77), 77],
  ];
  for (const [meanwhile, kept] of cases) {
    const { model, edit, move, answer, events } = saving();
    model.write(15);
    move(10, 20);
    meanwhile(model);
    await answer(false);
    await answer(false);
    expect([edit.value, events.at(-1), model.failed]).toEqual([kept, `saveerror ${kept}`, true]);
  }

  const { model, edit, move, answer } = saving();
  let stored = 50;
  model.bind({ get: () => stored, set: (value) => (stored = value - (value % 10)) });
  move(17);
  expect(edit.value).toBe(10);
  await answer(false);
  expect([edit.value, stored]).toEqual([50, 50]);
});
