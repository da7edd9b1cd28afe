import { exactly, narrow } from './digits.js';
import type { Misreading } from './notation.js';
import { divide, multiply, numberOf, power, type Ratio, ratioOf, sum } from './ratio.js';

/** Why some arithmetic gives no number. */
export type Miscalculation = Misreading | 'noAnswer' | 'tooComplex';

const DEEPEST = 32;
/** An operand may have operators of its own, as `1e-3 km/h` and the accountant's `($5)` do. */
const MOST_PIECES_IN_OPERAND = 7;
const NO_OPERAND = /[*^]|[-+]$|\d[-+/]\d/;
/** In a spreadsheet `(500)` is negative, and `50% * 50%` might be 25% or 2,500%. */
const TWO_READINGS = /^[^-+*/^()]*\([^-+*/^()]*\)[^-+*/^()]*$|%[^-+]*[*/^][^-+]*%/;
const MINUS_ONE: Ratio = [-1n, 1n];

/**
 * Works out `+ - * / ^` and brackets, in exact fractions.
 * @param read Reads one operand.
 * @param unit The value of an operand that is written as 1, so that `25% * 2` is 50%.
 */
export function calculate(
  text: string,
  read: (operand: string) => number | Misreading,
  unit: number,
): number | Miscalculation {
  const plain = narrow(text).replaceAll('×', '*').replaceAll('÷', '/');
  const pieces = plain.split(/([-+*/^()])/).filter((piece) => /[^\s\p{Cf}]/u.test(piece));
  const take = (operator: string): boolean => pieces[0] === operator && Boolean(pieces.shift());

  function terms(depth: number): Ratio {
    let result = factors(depth);
    // The sign is left for the next term to take.
    while (pieces[0] === '+' || pieces[0] === '-') result = sum(result, factors(depth));
    return result;
  }

  function factors(depth: number): Ratio {
    let result = signed(depth);
    for (;;) {
      if (take('*')) result = multiply(result, signed(depth));
      else if (take('/')) result = divide(result, signed(depth));
      else return result;
    }
  }

  function signed(depth: number): Ratio {
    if (depth > DEEPEST) throw 'tooComplex';
    const isNegative = take('-');
    if (isNegative || take('+')) return isNegative ? multiply(MINUS_ONE, signed(depth + 1)) : signed(depth + 1);
    const base = operand(depth);
    return take('^') ? power(base, signed(depth + 1)) : base;
  }

  function operand(depth: number): Ratio {
    let reading: number | Misreading = 'notNumber';
    for (let count = Math.min(pieces.length, MOST_PIECES_IN_OPERAND); count > 0; count--) {
      const candidate = pieces.slice(0, count).join('');
      reading = NO_OPERAND.test(candidate) ? 'notNumber' : read(candidate);
      if (typeof reading === 'string') continue;
      pieces.splice(0, count);
      return divide(ratioOf(reading), ratioOf(unit));
    }
    if (!take('(')) throw reading;
    const inner = terms(depth + 1);
    if (!take(')')) throw 'notNumber';
    return inner;
  }

  try {
    const result = multiply(terms(0), ratioOf(unit));
    if (pieces.length || TWO_READINGS.test(plain)) return 'notNumber';
    const [numerator, denominator] = result;
    const number = numberOf(result);
    if (!Number.isFinite(number)) return 'noAnswer';
    const whole = numerator % denominator ? undefined : numerator / denominator;
    const isHeld = whole === undefined ? number : BigInt(number) === whole || exactly(String(whole), 0);
    return isHeld ? number : 'tooLong';
  } catch (cause) {
    // A fraction throws for a division by zero, and for a number that is not finite.
    return typeof cause === 'string' ? (cause as Miscalculation) : 'noAnswer';
  }
}
