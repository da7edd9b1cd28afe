import type { ReactElement, RefAttributes } from 'react';
import { EntryElement } from '../entry/index.js';
import type { EntrySettings } from '../markup/settings.js';
import type { Over } from '../markup/tags.js';
import { entryInputs } from './progressive.js';
import type { ElementKind, ElementProps } from './props.js';
import { controlHandlers, type ProgressiveProps, useControl, type ValueProps } from './use-control.js';
import { component } from './use-element.js';

interface ReactSpellings {
  maxLength?: number | undefined;
  autoComplete?: string | undefined;
  htmlFor?: string | undefined;
}

type PropsFor<Type, T> = ElementProps<
  EntryElement,
  Over<EntrySettings, Type & ValueProps<EntryElement, T, T> & ReactSpellings & ProgressiveProps>
>;

/** The value is a string, or with `type="number"`, a number or null. */
export type EntryProps = PropsFor<{ type?: 'text' | undefined }, string> | PropsFor<{ type: 'number' }, number | null>;

const kind: ElementKind = { tag: 'dt-entry', element: EntryElement, handlers: controlHandlers };

/** `<dt-entry>`: one line of text, or a number. */
export const Entry: (props: EntryProps & RefAttributes<EntryElement>) => ReactElement = component<EntryElement>(
  function Entry(props, ref) {
    return useControl(kind, props, ref, entryInputs);
  },
);
