import type { AdoptedInput } from '../../dom/adopted-input.js';
import { create, setAttribute } from '../../dom/build.js';
import type { Problem } from '../../dom/form-field.js';

let probe: HTMLInputElement | undefined;

/**
 * How a text fails a pattern, or the type of the page's input. Under `confirm` the form's value is not the one in the
 * entry's input, so another input is asked.
 */
export function mismatchOf(value: string, pattern: string, adopted: AdoptedInput | undefined): Problem | undefined {
  const type = /^(email|url)$/.test(adopted?.type ?? '') && adopted?.type;
  if (!pattern && !type) return undefined;
  probe ??= create('input');
  const attributes = { type, pattern: pattern || null, multiple: adopted?.given('multiple') };
  for (const [name, text] of Object.entries(attributes)) setAttribute(probe, name, text);
  probe.value = value;
  const { validity, validationMessage } = probe;
  const [flag, ...others] = (['typeMismatch', 'patternMismatch'] as const).filter((each) => validity[each]);
  return flag && [flag, validationMessage, ...others];
}
