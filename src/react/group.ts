import { createElement, type ReactElement, type RefAttributes, useState } from 'react';
import { same } from '../core/same.js';
import type { SaveErrorDetail } from '../core/value-model.js';
import { GroupElement, type GroupValues } from '../group/index.js';
import type { GroupSettings } from '../markup/settings.js';
import type { Handler, Over } from '../markup/tags.js';
import type { ElementKind, ElementProps } from './props.js';
import { FirstGroupValues } from './use-control.js';
import { type Access, useControlled } from './use-controlled.js';
import { component, useElement } from './use-element.js';

/** Unlike `GroupValues`, this admits an interface. */
type Values<V> = { readonly [Name in keyof V]: GroupValues[string] };

interface GroupValueProps<V> {
  /** Makes the controls that it names controlled. */
  values?: V | undefined;
  /** Runs after each transaction, with all values. If the newest call fails, `onSaveError` is told. */
  save?: ((values: NoInfer<V>) => unknown) | null | undefined;
  /** A transaction was committed. */
  onCommit?: Handler<GroupElement, CustomEvent<{ readonly values: NoInfer<V>; readonly changes: Partial<NoInfer<V>> }>>;
  /** A save of the group failed. `detail.value` has the last values that were saved. */
  onSaveError?: Handler<GroupElement, CustomEvent<SaveErrorDetail<NoInfer<V>>>>;
}

/** `V` is the type of the values, by name. */
export type GroupProps<V extends Values<V> = GroupValues> = ElementProps<
  GroupElement,
  Over<GroupSettings, GroupValueProps<V>>
>;

const kind: ElementKind = { tag: 'dt-group', element: GroupElement, handlers: ['onCommit', 'onSaveError'] };

const access: Access<GroupElement, GroupValues> = {
  // A name that no control has is no reason to write.
  shows: (group, values) =>
    Object.entries(group.values).every(([name, shown]) => !Object.hasOwn(values, name) || same(shown, values[name])),
  write: (group, values) => {
    group.values = values;
  },
};

/** `<dt-group>`: makes the named controls inside it one transaction. */
export const Group: <V extends Values<V> = GroupValues>(
  props: GroupProps<V> & RefAttributes<GroupElement>,
) => ReactElement = component<GroupElement>(function Group({ values, ...others }, forwarded) {
  const given = (values ?? undefined) as GroupValues | undefined;
  const [first] = useState(given);
  const [node, ref] = useElement(kind, others, forwarded);
  useControlled(ref, given, access);
  return createElement(FirstGroupValues.Provider, { value: first }, node);
});
