import { expected, parseIfText } from './options/read.js';

/** How a number is shown and spoken: options for `Intl.NumberFormat`, or a function. */
export type NumberFormat = Intl.NumberFormatOptions | ((value: number) => string);

export function readFormat(input: unknown): NumberFormat {
  const format = parseIfText(input);
  if (typeof format === 'function') return format as NumberFormat;
  if (typeof format !== 'object' || !format || Array.isArray(format)) {
    expected('Intl.NumberFormat options or a function');
  }
  numberFormat(undefined, format);
  return format;
}

const formats = new Map<string, Intl.NumberFormat>();

/** Making a format is slow and controls share few, so they are kept. A malformed locale gives the default one. */
export function numberFormat(locale: string | undefined, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = locale + JSON.stringify(options);
  let format = formats.get(key);
  if (!format) {
    try {
      format = new Intl.NumberFormat(locale, options);
    } catch {
      format = new Intl.NumberFormat(undefined, options);
    }
    formats.set(key, format);
  }
  return format;
}

/** Options that show `places` decimals, so that every step reads differently, unless they say otherwise. */
export function withPlaces(options: Intl.NumberFormatOptions, places: number): Intl.NumberFormatOptions {
  const saysOtherwise =
    options.style === 'currency' || Object.keys(options).some((key) => /[nt]Digits|notation/.test(key));
  const shown = options.style === 'percent' ? places - 2 : places;
  return saysOtherwise ? options : { ...options, maximumFractionDigits: Math.max(0, Math.min(20, shown)) };
}
