import type { ReactElement, RefAttributes } from 'react';
import { DialElement, type DialValue } from '../dial/index.js';
import type { DialSettings } from '../markup/settings.js';
import type { Over } from '../markup/tags.js';
import type { ElementKind, ElementProps } from './props.js';
import { controlHandlers, useControl, type ValueProps } from './use-control.js';
import { component } from './use-element.js';

/** `V` is the type of the value: a number, with or without null. */
export type DialProps<V extends DialValue = number> = ElementProps<
  DialElement,
  Over<DialSettings, ValueProps<DialElement, V, number | Extract<V, null>>>
>;

const kind: ElementKind = { tag: 'dt-dial', element: DialElement, handlers: controlHandlers };

/** `<dt-dial>`: a knob on an arc. */
export const Dial: <V extends DialValue = number>(props: DialProps<V> & RefAttributes<DialElement>) => ReactElement =
  component<DialElement>(function Dial(props, ref) {
    return useControl(kind, props, ref);
  });
