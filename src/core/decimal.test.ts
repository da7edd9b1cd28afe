import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, snapToStep } from './decimal.js';
import { Axis } from './slider/axis.js';

const RUNS = { seed: 20261221, numRuns: 5000 };
const whole = (limit) => fc.integer({ min: -limit, max: limit });
const places = fc.integer({ min: 0, max: 12 });

/** The number that is written as these digits with the point moved left. */
const written = (digits, places) => Number(`${digits}e-${places}`) + 0;

test('sums are those on paper', () => {
  const property = fc.property(whole(1e9), whole(1e9), places, (a, b, places) => {
    expect(add(written(a, places), written(b, places))).toBe(written(a + b, places));
  });
  fc.assert(property, RUNS);
});

test('snapping agrees with whole-number arithmetic, and a tie goes up', () => {
  const property = fc.property(
    whole(1e6),
    whole(1e4),
    fc.integer({ min: 1, max: 50 }),
    places,
    (value, base, step, places) => {
      const nearest = base + Math.floor((2 * (value - base) + step) / (2 * step)) * step;
      expect(snapToStep(...[value, base, step].map((each) => written(each, places)))).toBe(written(nearest, places));
    },
  );
  fc.assert(property, RUNS);
});

test('steps of 1e-12 and of one millisecond since the epoch are exact', () => {
  expect(new Axis(0, 1, 1e-12).stepFrom(0.3, 3)).toBe(0.300000000003);
  expect(new Axis(1797811200000, 1797897600000, 1).stepFrom(1797811200001, 3)).toBe(1797811200004);
});

test('the widest range has a middle', () => {
  const axis = new Axis(-Number.MAX_VALUE, Number.MAX_VALUE, 0);
  expect([axis.midpoint, axis.fractionOf(0), axis.valueAt(0.5)]).toEqual([0, 0.5, 0]);
});
