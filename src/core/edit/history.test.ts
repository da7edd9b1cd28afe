import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changedValues, History } from './history.js';

const step = (before, after, ...gestures) => ({
  before: new Map(Object.entries(before)),
  after: new Map(Object.entries(after)),
  gestures,
});
const record = (...steps) => steps.reduce((history, each) => history.record(each), new History());
const any = (values) => values.size > 0;

/** What each undo would show, until there is none left. */
function undoAll(history, matters = any) {
  const [undone, next] = history.undo(matters) ?? [];
  return undone ? [Object.fromEntries(changedValues(undone, 'before')), ...undoAll(next, matters)] : [];
}

test('the commits of one gesture are one step', () => {
  const [drag, other] = [{}, {}];
  const history = record(
    step({ a: 1 }, { a: 2 }, drag),
    step({ a: 2 }, { a: 3 }, drag),
    step({ a: 3 }, { a: 4 }, other),
    step({ a: 4 }, { a: 5 }),
    step({ a: 5 }, { a: 6 }),
  );
  expect(undoAll(history)).toEqual([{ a: 5 }, { a: 4 }, { a: 3 }, { a: 1 }]);
});

test('two gestures that take turns are two steps', () => {
  const [left, right] = [{}, {}];
  const history = record(
    step({ a: 1 }, { a: 2 }, left),
    step({ b: 1 }, { b: 2 }, right),
    step({ a: 2 }, { a: 3 }, left),
    step({ b: 2 }, { b: 3 }, right),
  );
  expect(undoAll(history)).toEqual([{ b: 1 }, { a: 1 }]);
});

test('a gesture that returns to its start leaves no step, and can go on from there', () => {
  const drag = {};
  const back = record(step({ a: 0 }, { a: 1 }), step({ a: 1 }, { a: 2 }, drag), step({ a: 2 }, { a: 1 }, drag));
  expect(undoAll(back, () => true)).toEqual([{ a: 0 }]);
  expect(undoAll(back.record(step({ a: 1 }, { a: 9 }, drag)))).toEqual([{ a: 1 }, { a: 0 }]);
});

test('steps that would change nothing are passed over, and keep their place', () => {
  const history = record(step({ a: 1 }, { a: 2 }), step({ gone: 1 }, { gone: 2 }));
  const present = (values) => values.has('a');
  const [undone, next] = history.undo(present);
  expect([...undone.before]).toEqual([['a', 1]]);
  expect(next.canUndo(any)).toBe(false);
  const [, redone] = next.redo(present);
  expect([redone.canRedo(present), redone.canRedo(any)]).toEqual([false, true]);
});

test('a shelved draft replaces what could be redone, and is no step once redone', () => {
  const [, undone] = record(step({ a: 1 }, { a: 2 })).undo(any);
  const [draft, next] = undone.shelve(new Map([['a', 7]])).redo(any);
  expect([draft.draft, ...changedValues(draft, 'after')]).toEqual([true, ['a', 7]]);
  expect([next.canUndo(any), next.canRedo(any)]).toEqual([false, false]);
});

test('the last 1,000 steps are kept', () => {
  const undone = undoAll(record(...Array.from({ length: 1200 }, (_, a) => step({ a }, { a: a + 1 }))));
  expect([undone.length, undone.at(-1)]).toEqual([1000, { a: 200 }]);
});

test('any sequence of edits, undos and redos agrees with a list of whole states', () => {
  const actions = fc.array(fc.constantFrom('a', 'b', 'undo', 'undo', 'redo'), { size: 'medium' });
  const agrees = (sequence) => {
    let history = new History();
    let values = { a: 0, b: 0 };
    const states = [values];
    let at = 0;
    for (const [index, action] of sequence.entries()) {
      if (action === 'undo' || action === 'redo') {
        const [taken, next = history] = history[action](any) ?? [];
        history = next;
        values = { ...values, ...Object.fromEntries(taken?.[action === 'undo' ? 'before' : 'after'] ?? []) };
        at = action === 'undo' ? Math.max(0, at - 1) : Math.min(states.length - 1, at + 1);
      } else {
        history = history.record(step({ [action]: values[action] }, { [action]: index + 1 }));
        values = { ...values, [action]: index + 1 };
        states.splice(++at, Infinity, values);
      }
      expect([values, history.canUndo(any), history.canRedo(any)]).toEqual([
        states[at],
        at > 0,
        at < states.length - 1,
      ]);
    }
  };
  fc.assert(fc.property(actions, agrees), { seed: 1 });
});
