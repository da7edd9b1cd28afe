import type { DialElement } from '../dial/element.js';
import type { DialOptions } from '../dial/options.js';
import type { EntryElement } from '../entry/element.js';
import type { EntryOptions } from '../entry/options.js';
import type { GroupElement } from '../group/element.js';
import type { GroupOptions } from '../group/model.js';
import type { PadElement } from '../pad/element.js';
import type { PadOptions } from '../pad/options.js';
import type { SliderElement } from '../slider/element.js';
import type { SliderElementOptions } from '../slider/options.js';
import type { ViewportElement } from '../viewport/element.js';
import type { ViewportOptions } from '../viewport/options.js';

/** Properties as a template gives them: each may be left out, and a number may be text. */
type Given<E, Names extends keyof E> = {
  [Name in Names]?: E[Name] | (number extends E[Name] ? `${number}` : never) | undefined;
};

interface FormAttributes {
  /** The name under which a form submits the value, and by which a group knows it. */
  name?: string | undefined;
  /** The id of a form that the control is not inside. */
  form?: string | undefined;
}

// What a template can set on each element, besides its value. The names come from the tables of options.

export interface SliderSettings
  extends Given<SliderElement, Exclude<keyof SliderElementOptions, 'ticks'>>,
    FormAttributes {
  /** When ticks are shown. `active` is during a gesture, and `true` is `always`. */
  ticks?: SliderElement['ticks'] | boolean | '' | undefined;
}

export interface DialSettings
  extends Given<DialElement, Exclude<keyof DialOptions, 'ticks'>>,
    Pick<SliderSettings, 'ticks'>,
    FormAttributes {}

/** An attribute may hold a pair as two words. */
export type PadSettings = FormAttributes & {
  [Name in keyof PadOptions]?:
    | Given<PadElement, Name>[Name]
    | (Name extends 'min' | 'max' | 'step' | 'keyStep' | 'pageStep' | 'scale' ? `${string} ${string}` : never);
};

export interface EntrySettings extends Given<EntryElement, keyof EntryOptions>, FormAttributes {
  /** An element, a `Bitmap`, or the name of an icon in the page's icon sets. */
  icon?: EntryElement['icon'] | string | undefined;
  /** Whether the caret blinks. Not every browser lets it be steady. */
  blink?: boolean | 'true' | 'false' | undefined;
}

export type GroupSettings = Given<GroupElement, keyof GroupOptions>;

export type ViewportSettings = Given<ViewportElement, keyof ViewportOptions>;
