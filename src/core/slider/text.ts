import { decimalPlaces, shortened } from '../decimal.js';
import { numberFormat, withPlaces } from '../format.js';
import { word } from '../words.js';
import type { Axis } from './axis.js';
import type { SliderModel } from './model.js';
import type { Mark } from './options.js';
import type { Line, ThumbModel } from './thumb-model.js';

/** Below this, the exponent form is easier to read than a row of zeros. */
const TINY = 1e-6;
const MOST_SAMPLES = 100;

/** A value as it is shown. */
export function valueText(line: Line, value: number): string {
  const { axis } = line;
  const { format, tickLabels, marks } = line.options;
  const stepIndex = axis.stops?.indexOf(value) ?? Math.round((value - axis.min) / axis.step);
  const label = tickLabels[stepIndex];
  if (label) return label;
  return (
    (!format && axis.stops && marks.find((mark) => mark.value === value)?.label) || formatted(line, 'format', value)
  );
}

function formatted(line: Line, option: 'format' | 'spokenFormat', value: number): string {
  const { axis, locale } = line;
  const format = line.options[option];
  if (typeof format === 'function') return line.attempt(option, value, () => String(format(value))) ?? String(value);
  const short = shortened(value, axis.gapAt(value));
  if (!format && value && Math.abs(value) < TINY) return String(short);
  // A continuous value is shown a digit coarser than it is held, so that its last digit does not flicker.
  const places = axis.continuous ? axis.placesAt(axis.fractionOf(value)) - 1 : decimalPlaces(short);
  return numberFormat(locale, withPlaces(format ?? { useGrouping: false }, places)).format(value);
}

/** Values from all over a range, among which is one whose text is as wide as any. */
export function sampleValues(axis: Axis): number[] {
  const spread = [0, 0.0173, 0.253, 0.5, 0.777, 0.9877, 1].map((fraction) => axis.valueAt(fraction));
  return [...spread, axis.stepFrom(axis.first, 1), axis.stepFrom(axis.last, -1)];
}

/** The texts to make room for, so that nothing shifts as the value changes. */
export function sampleTexts(line: Line): string[] {
  const longest = line.options.tickLabels.toSorted((a, b) => b.length - a.length).slice(0, MOST_SAMPLES);
  return [...new Set([...sampleValues(line.axis).map((value) => valueText(line, value)), ...longest])];
}

/** Several values as one text: a range with a dash, more with commas. */
export function valuesText(model: SliderModel, values: readonly number[]): string {
  return values.map((value) => valueText(model, value)).join(values.length > 2 ? ', ' : ' — ') || '—';
}

/** What a screen reader says for a thumb. There is always a text, since Orca may pass over a bare number. */
export function spokenValue(model: ThumbModel, index: number): string {
  const value = model.values[index];
  if (value === undefined) return word(model, 'empty');
  const line = model.lineOf(index);
  const { format, spokenFormat, tickLabels, marks, zones } = line.options;
  // Every move of every slider comes here, and `Intl` is slow.
  const isPlain = !format && !tickLabels.length && !line.axis.stops && Number.isSafeInteger(value);
  const text = spokenFormat ? formatted(line, 'spokenFormat', value) : isPlain ? String(value) : valueText(line, value);
  const label = marks.find((mark) => mark.value === value && mark.label)?.label;
  // Where two zones meet or overlap, the later one counts.
  const zone = zones?.filter((each) => each.label && each.from <= value && value <= each.to).at(-1)?.label;
  const named = (said: string, name?: string): string =>
    name && name !== text ? word(model, 'mark', { value: said, label: name }) : said;
  return named(named(text, label), zone === label ? undefined : zone);
}

/** A thumb's accessible name, given its control's. */
export function thumbName(model: ThumbModel, name: string, index: number): string {
  const kind = model.wordFor(index);
  return model.options.thumbLabels[index] || (kind ? word(model, kind, { name, number: index + 1 }) : name);
}

/** The marks within the range, followed by the tick labels as marks of their own. */
export function labelledPlaces(model: SliderModel): readonly (Mark & { readonly isMark: boolean })[] {
  const { axis } = model;
  const { marks, tickLabels } = model.options;
  const steps = tickLabels.map((label, index) => ({ value: axis.stepFrom(axis.first, index), label, isMark: false }));
  return [
    ...marks.filter(({ value }) => value >= axis.min && value <= axis.max).map((mark) => ({ ...mark, isMark: true })),
    ...steps.filter(({ value }, index) => !axis.continuous && value !== steps[index - 1]?.value),
  ];
}
