import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextHistory } from './history.js';
import { rangeIn, truncate } from './text.js';

const index = fc.oneof(fc.integer({ min: -12, max: 12 }), fc.double());

test('a range is that of slice, widened only to keep surrogate pairs whole', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'é', '😀'), maxLength: 8 });
  const isSlice = fc.property(texts, index, fc.option(index, { nil: undefined }), (text, from, to) => {
    const { start, end } = rangeIn(text, from, to);
    const [wanted, given] = [text.slice(from, to), text.slice(start, end)];
    expect(text.slice(0, start).isWellFormed() && given.isWellFormed()).toBe(true);
    if (wanted.isWellFormed()) expect(given).toBe(wanted);
    else expect(given).toContain(wanted);
    expect(truncate(text, Math.trunc(from) || 0).isWellFormed()).toBe(true);
  });
  fc.assert(isSlice, { seed: 5, numRuns: 2000 });
});

test.each([
  [10, 1500, 1000],
  [1_000_000, 40, 16],
])('with %i characters, of %i steps the history keeps %i', (length, steps, kept) => {
  const history = new TextHistory();
  const [one, other] = ['a', 'b'].map((letter) => ({ text: letter.repeat(length), start: 0, end: 0 }));
  for (let step = 0; step < steps; step++) history.record(one, other);
  let undone = 0;
  while (history.undo(other)) undone++;
  expect(undone).toBe(kept);
});
