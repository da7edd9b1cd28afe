import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMATS, GROUPED, judge, LOCALES, runs } from '../../../e2e/entry/reader.js';
import { NumberField } from '../number/number-field.js';
import { axisFor } from '../number/steps.js';
import { DraftMarks } from './draft-marks.js';

/** Does to a text what an input would, and gives what the field reads after each edit. */
function play(field, text, actions) {
  const marks = new DraftMarks(field);
  let before = { text };
  let [start, end] = [text.length, text.length];
  return actions.flatMap(({ select, insert: inserted = '', remove }) => {
    const { length } = before.text;
    if (select) [start, end] = select.map((at) => length - (at % (length + 1))).sort((a, b) => a - b);
    if (remove && start === end)
      [start, end] = remove < 0 ? [Math.max(0, start - 1), end] : [start, Math.min(length, end + 1)];
    if (select || (start === end && !inserted)) return [];
    const edit = { start, end, inserted, text: before.text.slice(0, start) + inserted + before.text.slice(end) };
    end = start + inserted.length;
    marks.follow({ before, inserted: { start, end }, run: inserted.length === 1 ? 'typing' : undefined }, edit.text);
    start = end;
    before = { text: edit.text, marked: marks.text };
    const reading = field.read(marks.text);
    return { ...edit, reading: reading?.problem ? 'refused' : reading };
  });
}

test.each(FORMATS)(`edits in ${LOCALES.length} locales give what a reader sees, or a refusal: %j`, (format) => {
  const tally = { read: 0, refused: 0 };
  const faults = LOCALES.flatMap((locale, seed) => {
    const rules = {
      axis: axisFor(null, null, 0, 1),
      bounds: [-Infinity, Infinity],
      mayBeEmpty: true,
      locale,
      format,
      entry: { options: {} },
    };
    const field = new NumberField(() => rules);
    const intl = new Intl.NumberFormat(locale, format);
    const sample = GROUPED.flatMap((options) => new Intl.NumberFormat(locale, options).formatToParts(1234567.5));
    return fc.sample(runs, { seed, numRuns: 20 }).flatMap(({ value, actions }) => {
      const first = field.writeForEditing(value);
      const edits = play(field, first, actions);
      return judge({ locale, format, parts: intl.formatToParts(value), sample, first, edits }, tally).slice(0, 1);
    });
  });
  expect(faults.slice(0, 10)).toEqual([]);
  expect(tally.read).toBeGreaterThan(700);
  expect(tally.refused).toBeGreaterThan(300);
});
