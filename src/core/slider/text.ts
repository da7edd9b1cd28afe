import { decimalPlaces } from '../decimal.js';
import { numberFormat, withPlaces } from '../format.js';
import type { SliderModel } from './model.js';
import type { Mark } from './options.js';

/** Below this, the exponent form is easier to read than a row of zeros. */
const TINY = 1e-6;

/** A value as it is shown and spoken. */
export function valueText(model: SliderModel, value: number): string {
  const { axis, locale } = model;
  const { format, tickLabels, marks } = model.options;
  const stepIndex = axis.stops?.indexOf(value) ?? Math.round((value - axis.min) / axis.step);
  const label = tickLabels[stepIndex];
  if (label) return label;
  if (typeof format === 'function') return model.attempt('format', value, () => String(format(value))) ?? String(value);
  const markLabel = !format && axis.stops && marks.find((mark) => mark.value === value)?.label;
  if (markLabel) return markLabel;
  if (!format && value && Math.abs(value) < TINY) return String(value);
  // A continuous value is shown a digit coarser than it is held, so that its last digit does not flicker.
  const places = axis.continuous ? axis.placesAt(axis.fractionOf(value)) - 1 : decimalPlaces(value);
  return numberFormat(locale, withPlaces(format ?? { useGrouping: false }, places)).format(value);
}

/** Several values as one text: a range with a dash, more with commas. */
export function valuesText(model: SliderModel, values: readonly number[]): string {
  return values.map((value) => valueText(model, value)).join(values.length > 2 ? ', ' : ' — ') || '—';
}

/** What a screen reader says for a thumb, or undefined if the bare number says it all. */
export function spokenValue(model: SliderModel, index: number): string | undefined {
  const value = model.values[index];
  const { format, tickLabels, emptyLabel } = model.options;
  if (value === undefined) return emptyLabel;
  // Browsers hand assistive technology a 32-bit float, which garbles fractions and long numbers.
  const isPlain =
    !format && !tickLabels.length && !model.axis.stops && Number.isInteger(value) && Math.abs(value) < 1e6;
  return isPlain ? undefined : valueText(model, value);
}

/** A thumb's accessible name, given the slider's. */
export function thumbName(model: SliderModel, name: string, index: number): string {
  const count = model.values.length;
  const suffix = count > 2 ? index + 1 : ['minimum', 'maximum'][index];
  return model.options.thumbLabels[index] || (count > 1 ? `${name} ${suffix}`.trim() : name);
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
