import { readNumber } from '../options/read.js';
import type { Settings } from '../options/settings.js';
import { Axis, linearScale, logScale, type Scale } from './axis.js';
import type { SliderOptions } from './options.js';

export type Limits = Pick<SliderOptions, 'min' | 'max' | 'step' | 'scale'>;

type Owner = Pick<Settings<object>, 'attempt' | 'warn'>;

/** The axis that a control's options ask for. If they clash, the control is warned. */
export function axisFrom(owner: Owner, limits: () => Limits, stops?: readonly number[]): Axis {
  const { min, max, step } = limits();
  // Options that clash may be only half set, so they are judged later. A microtask is too soon: the parser
  // runs those between one attribute and the next.
  if (clashOf(limits())) {
    setTimeout(() => {
      const clash = clashOf(limits());
      if (clash) owner.warn(...clash);
    }, 0);
  }
  return new Axis(min, max, step === 'any' ? 0 : step, scaleOf(owner, limits()), stops);
}

function scaleOf(owner: Owner, { min, max, scale }: Limits): Scale {
  if (typeof scale === 'string') return scale === 'log' && min * max > 0 ? logScale : linearScale;
  const guard =
    (direction: keyof Scale) =>
    (input: number, low: number, high: number): number =>
      owner.attempt('scale', scale, () => readNumber(scale[direction](input, low, high))) ??
      linearScale[direction](input, low, high);
  return { toFraction: guard('toFraction'), fromFraction: guard('fromFraction') };
}

function clashOf({ min, max, scale }: Limits): readonly [name: string, value: unknown, cause: string] | undefined {
  if (max < min) return ['max', max, `it is below min, ${min}`];
  return scale === 'log' && min * max <= 0 ? ['scale', scale, `min ${min} to max ${max} includes zero`] : undefined;
}
