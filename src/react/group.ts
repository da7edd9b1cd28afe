import { createElement, type ReactElement, type RefAttributes, useState } from 'react';
import type { Save } from '../core/outbox/saves.js';
import type { SaveErrorDetail } from '../core/value-model.js';
import { GROUP } from '../dom/participant.js';
import { GroupElement, type GroupValues } from '../group/index.js';
import type { GroupSettings } from '../markup/settings.js';
import type { Handler, Over } from '../markup/tags.js';
import type { ElementKind, ElementProps } from './props.js';
import { FirstGroupValues } from './use-control.js';
import { useControlled } from './use-controlled.js';
import { component, useElement } from './use-element.js';

/** Unlike `GroupValues`, this admits an interface. */
type Values<V> = { readonly [Name in keyof V]: unknown };

interface GroupValueProps<V> {
  /** Makes the controls that it names controlled. */
  values?: V | undefined;
  /** Runs after each transaction, with all values. If the newest call fails, `onSaveError` is told. */
  save?: Save<NoInfer<V>, Partial<NoInfer<V>>> | null | undefined;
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

/** `<dt-group>`: makes the named controls inside it one transaction. */
export const Group: <V extends Values<V> = GroupValues>(
  props: GroupProps<V> & RefAttributes<GroupElement>,
) => ReactElement = component<GroupElement>(function Group({ values, save, ...others }, forwarded) {
  const given = (values ?? undefined) as GroupValues | undefined;
  const [first] = useState(given);
  const hooks = useControlled<GroupElement>((group) => group[GROUP].current, given, save, others.record);
  const node = useElement(kind, { record: undefined, ...others }, forwarded, hooks);
  return createElement(FirstGroupValues.Provider, { value: first }, node);
});
