import type { ReactElement, RefAttributes } from 'react';
import type { PadSettings } from '../markup/settings.js';
import type { Over } from '../markup/tags.js';
import { PadElement } from '../pad/index.js';
import type { ElementKind, ElementProps } from './props.js';
import { controlHandlers, useControl, type ValueProps } from './use-control.js';
import { component } from './use-element.js';

/** `V` is the type of the value: a pair, with or without null. */
export type PadProps<V extends readonly number[] | null = [number, number]> = ElementProps<
  PadElement,
  Over<PadSettings, ValueProps<PadElement, V, [number, number] | Extract<V, null>>>
>;

const kind: ElementKind = { tag: 'dt-pad', element: PadElement, handlers: controlHandlers };

/** `<dt-pad>`: an area in which one thumb sets two values. */
export const Pad: <V extends readonly number[] | null = [number, number]>(
  props: PadProps<V> & RefAttributes<PadElement>,
) => ReactElement = component<PadElement>(function Pad(props, ref) {
  return useControl(kind, props, ref);
});
