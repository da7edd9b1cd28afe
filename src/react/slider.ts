import type { ReactElement, RefAttributes } from 'react';
import type { SliderSettings } from '../markup/settings.js';
import type { Over } from '../markup/tags.js';
import { SliderElement, type SliderValue } from '../slider/index.js';
import { sliderInputs } from './progressive.js';
import type { ElementKind, ElementProps } from './props.js';
import { controlHandlers, type ProgressiveProps, useControl, type ValueProps } from './use-control.js';
import { component } from './use-element.js';

/** What a slider that was given a `V` gives back: any number for a number, and a list of the same kind for a list. */
type Moved<V, All = V> = V extends readonly number[]
  ? { [Index in keyof V]: number }
  : V extends number
    ? number
    : [All] extends [null]
      ? number | null
      : null;

/** `V` is the type of the value: a number, a list, or either with null. */
export type SliderProps<V extends SliderValue = number> = ElementProps<
  SliderElement,
  Over<SliderSettings, ValueProps<SliderElement, V, Moved<V>> & ProgressiveProps>
>;

const kind: ElementKind = { tag: 'dt-slider', element: SliderElement, handlers: controlHandlers };

/** `<dt-slider>`: a slider with one thumb or many. */
export const Slider: <V extends SliderValue = number>(
  props: SliderProps<V> & RefAttributes<SliderElement>,
) => ReactElement = component<SliderElement>(function Slider(props, ref) {
  return useControl(kind, props, ref, sliderInputs);
});
