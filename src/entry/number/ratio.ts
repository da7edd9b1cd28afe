// Exact fractions, in which 0.1 + 0.2 is 0.3 and 1/3 × 3 is 1.

import type { Misreading } from './notation.js';

export type Ratio = readonly [numerator: bigint, denominator: bigint];

/** A power with more digits than this is worked out in floating point. */
const LONGEST_POWER = 1000;

/** The decimal that a number prints as. It throws for one that is not finite. */
export function ratioOf(value: number): Ratio {
  const [digits = '', exponent = 0] = String(value).split('e');
  const shift = Number(exponent) - (digits.split('.')[1]?.length ?? 0);
  const [whole, scale] = [BigInt(digits.replace('.', '')), 10n ** BigInt(Math.abs(shift))];
  return shift < 0 ? [whole, scale] : [whole * scale, 1n];
}

/** The nearest number. */
export function numberOf([numerator, denominator]: Ratio): number {
  const places = String(denominator).length + 30;
  return Number(`${(numerator * 10n ** BigInt(places)) / denominator}e-${places}`);
}

export function sum([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * d + c * b, b * d];
}

export function multiply([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * c, b * d];
}

export function divide([a, b]: Ratio, [c, d]: Ratio): Ratio {
  if (!c) throw new RangeError('Division by zero');
  return [a * d, b * c];
}

export function power(base: Ratio, exponent: Ratio): Ratio {
  const times = numberOf(exponent);
  if (Number.isInteger(times) && String(base).length * Math.abs(times) < LONGEST_POWER) {
    const count = BigInt(Math.abs(times));
    const result: Ratio = [base[0] ** count, base[1] ** count];
    return times < 0 ? divide([1n, 1n], result) : result;
  }
  const result = numberOf(base) ** times;
  if (result === 0 && base[0]) throw 'tooLong' satisfies Misreading;
  // The cube root of 1000 comes out a hair below 10.
  const short = Number(result.toPrecision(10));
  return ratioOf(Math.abs(short / result - 1) < 1e-15 ? short : result);
}
