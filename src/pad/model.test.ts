import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PadModel } from './model.js';

test('in a circle every value is in the disc and on the steps, stays as it is, and a key moves one axis', () => {
  const step = fc.constantFrom('any', 0.1, 1, 10, 25);
  const point = fc.tuple(fc.integer({ min: -900, max: 1900 }), fc.integer({ min: -900, max: 1900 }));
  const holds = (steps, tenths, axis, target) => {
    const pad = new PadModel({ render() {}, emit() {}, setDisabled() {} });
    pad.setOption('shape', 'circle');
    pad.setOption('step', steps);
    const isAllowed = (value) =>
      Math.hypot(value[0] - 50, value[1] - 50) < 50 + 1e-6 &&
      value.every((each, index) => pad.lineOf(index).axis.snap(each) === each);
    pad.write(tenths.map((each) => each / 10));
    const written = pad.value;
    expect([isAllowed(written), pad.fit(written)]).toEqual([true, written]);
    pad.activeThumb = axis;
    pad.moveTo(target, 'keyboard');
    expect([isAllowed(pad.value), pad.value[1 - axis]]).toEqual([true, written[1 - axis]]);
    expect((pad.value[axis] - written[axis]) * (target - written[axis])).toBeGreaterThanOrEqual(-0);
  };
  fc.assert(fc.property(fc.tuple(step, step), point, fc.nat(1), fc.nat(100), holds), { seed: 17, numRuns: 500 });
});
