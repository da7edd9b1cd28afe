import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axisFor, byPage, byStep, scrubFrom } from './steps.js';

test.each([
  // min, max, step, from, up, down, a page up
  [null, null, 0, 2.345, 3.345, 1.345, 12.345],
  [null, null, 0.1, 0.2, 0.3, 0.1, 1.2],
  [null, null, 1e-8, 5e-7, 5.1e-7, 4.9e-7, 6e-7],
  [null, null, 5, 7, 10, 5, 55],
  [1, null, 2, 1, 3, 1, 21],
  [null, 10, 4, 8, 8, 4, 8],
  [0, 1, 0, 0.5, 0.51, 0.49, 0.6],
  [1, 10, 0, 3, 4, 2, 4],
  [0, 3, 0, 1.25, 2.25, 0.25, 2.25],
  [0, 1000, 0, 2.5, 3.5, 1.5, 102.5],
  [-1, 1, 0, 0, 0.01, -0.01, 0.2],
  [0, 0.002, 0, 0.001, 0.00101, 0.00099, 0.0012],
  [0, 100, 1, 500, 100, 100, 100],
])('from %s to %s by %s, at %s', (min, max, step, from, up, down, page) => {
  const axis = axisFor(min, max, step, 1);
  expect([byStep(axis, 1, from, 1), byStep(axis, 1, from, -1), byPage(axis, 1, null, from, 1)]).toEqual([
    up,
    down,
    page,
  ]);
});

test('any keys and drags keep a number in range and on the step', () => {
  const end = (low, high) => fc.option(fc.integer({ min: low, max: high }).map((tenths) => tenths / 10));
  const moves = fc.array(fc.integer({ min: -500, max: 500 }));
  const staysAllowed = fc.property(
    end(-99, 0),
    end(0, 99),
    fc.constantFrom(0, 0.01, 0.3, 7),
    moves,
    (min, max, step, moves) => {
      const axis = axisFor(min, max, step, 1);
      const follow = scrubFrom(axis, axis.snap(0));
      for (const pixels of moves) {
        const value = follow(pixels);
        const direction = pixels < 0 ? -1 : 1;
        for (const each of [value, byStep(axis, 1, value, direction), byPage(axis, 1, 2.5, value, direction)]) {
          expect(axis.snap(each)).toBe(each);
          expect(String(each).length).toBeLessThan(11);
          expect((each - value) * direction).toBeGreaterThanOrEqual(-0);
        }
      }
    },
  );
  fc.assert(staysAllowed, { seed: 4, numRuns: 300 });
});
