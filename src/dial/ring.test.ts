import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Axis } from '../core/slider/axis.js';
import { Ring } from './ring.js';

const rings = fc
  .record({
    min: fc.integer({ min: -400, max: 400 }),
    turn: fc.integer({ min: 1, max: 400 }),
    step: fc.constantFrom(0.1, 1, 7, 30),
  })
  .map(({ min, turn, step }) => new Ring(new Axis(min, min + turn, step)));

test('whole turns change nothing, and a value snaps to the nearest stop either way round', () => {
  const holds = (ring, tenths, turns) => {
    const [value, turn] = [tenths / 10 + 0.01, ring.max - ring.min];
    const stop = ring.snap(value);
    expect(stop >= ring.min && stop < ring.max).toBe(true);
    expect([ring.snap(stop), ring.snap(value + turns * turn)]).toEqual([stop, stop]);
    const apart = Math.abs(value - stop) % turn;
    expect(Math.min(apart, turn - apart)).toBeLessThanOrEqual(ring.step / 2 + 1e-9);
    expect(ring.stepFrom(ring.stepFrom(stop, turns), -turns)).toBe(stop);
    expect([ring.stepFrom(ring.last, 1), ring.stepFrom(ring.first, -1)]).toEqual([ring.first, ring.last]);
  };
  fc.assert(fc.property(rings, fc.integer({ min: -9000, max: 9000 }), fc.integer({ min: -5, max: 5 }), holds), {
    seed: 17,
    numRuns: 500,
  });
});

test('marks, continuous values and an empty range go round too', () => {
  const marks = new Ring(new Axis(0, 360, 1, undefined, [90, 200, 360]));
  expect([marks.snap(300), marks.snap(270), marks.stepFrom(200, 1)]).toEqual([0, 200, 0]);
  const smooth = new Ring(new Axis(-1, 1, 0));
  expect([smooth.snap(1), smooth.snap(1.3), smooth.stepFrom(-1, -1)]).toEqual([-1, -0.7, 0.98]);
  const none = new Ring(new Axis(5, 5, 1));
  expect([none.snap(9), none.stepFrom(5, 1), none.valueAt(0.3)]).toEqual([5, 5, 5]);
});
