import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrangeLabels, spreadOut } from './labels.js';

test('whatever their sizes, labels that show are in the room, apart, and over their places', () => {
  const label = fc.record({ share: fc.nat(100), least: fc.integer({ min: 1, max: 90 }), more: fc.nat(200) });
  const labelsFit = (given, room, gap) => {
    const labels = given.map(({ share, least, more }) => ({ at: (share * room) / 100, least, most: least + more }));
    const spots = [...arrangeLabels(labels, room, gap)];
    expect(spots.length).toBeGreaterThan(0);
    let end = -gap;
    for (const [{ at, least, most }, { start, length }] of spots) {
      expect(start).toBeGreaterThan(end + gap - 0.02);
      end = start + length;
      expect(end).toBeLessThan(room + 0.02);
      expect(length >= Math.min(least, room) && length <= most).toBe(true);
      expect(Math.max(start - at, at - end)).toBeLessThanOrEqual(length / 4 + 0.02);
    }
  };
  const cases = [fc.array(label, { minLength: 1, maxLength: 30 }), fc.integer({ min: 1, max: 900 }), fc.nat(12)];
  fc.assert(fc.property(...cases, labelsFit), { seed: 14, numRuns: 500 });
});

test('evenly spaced labels are thinned by a stride, and keep both ends', () => {
  const labels = Array.from({ length: 13 }, (_, index) => ({ index, at: 10 + index * 20, least: 40, most: 40 }));
  expect([...arrangeLabels(labels, 260, 5).keys()].map(({ index }) => index)).toEqual([0, 3, 6, 9, 12]);
});

test('a crowd of places is spread out, with its ends and its loners, and a few are left as they are', () => {
  const crowd = Array.from({ length: 5000 }, (_, index) => ({ fraction: 0.2 - index / 50_000 }));
  const places = [{ fraction: 0.901 }, { fraction: 0.9 }, { fraction: 0.5 }, ...crowd];
  const kept = spreadOut(places, 100);
  expect(kept.length).toBeLessThanOrEqual(15);
  expect([kept[0], ...kept.slice(-3)]).toEqual([crowd.at(-1), places[2], places[1], places[0]]);
  expect(spreadOut(places.slice(0, 100), 100)).toEqual(places.slice(0, 100));
});
