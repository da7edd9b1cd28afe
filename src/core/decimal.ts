/** How many digits a number has after its decimal point, when written in full. */
export function decimalPlaces(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [digits = '', exponent = 0] = String(value).split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** Rounds away binary residue. Adding zero turns -0 into 0. */
export function roundTo(value: number, places: number): number {
  return (Number.isInteger(value) ? value : Number(value.toFixed(clamp(places, 0, 100)))) + 0;
}

/** A sum as it would come out on paper: 0.1 + 0.2 is 0.3. */
export function add(a: number, b: number): number {
  return roundTo(a + b, Math.max(decimalPlaces(a), decimalPlaces(b)));
}

/** A stop as it is shown. One that never ends, as with a `gap` of 1/3, keeps the digits that give the gap to 1%. */
export function shortened(stop: number, gap: number): number {
  const ends = Number(stop.toPrecision(13)) === stop;
  return ends || !gap ? stop : roundTo(stop, 2 - Math.floor(Math.log10(gap)));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Which way to go from a value that lies between two stops: down, to the nearer one, or up. */
export type Rounding = -1 | 0 | 1;

/** The value of the form `base + n × step` next to `value`. A tie goes up, as in HTML. */
export function snapToStep(value: number, base: number, step: number, rounding: Rounding = 0): number {
  const places = Math.max(decimalPlaces(base), decimalPlaces(step));
  const count = Math.round((value - base) / step);
  const stop = (offset: number): number => roundTo(base + (count + offset) * step, places);
  if (!Number.isFinite(count)) return value;
  const near = stop(0);
  if (near === value) return near;
  // The division may have erred by a hair, so the neighbours are compared in decimal.
  const lower = near < value ? 0 : -1;
  const halfway = roundTo(base + (count + lower + 0.5) * step, places + 1);
  return stop((rounding ? rounding > 0 : value >= halfway) ? lower + 1 : lower);
}
