import { type RefObject, useContext, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { type ControlInit, newControl } from '../control/attach.js';
import { type Control, faceOf, SETTINGS } from '../control/control.js';
import type { EditDetail } from '../core/edit/edit.js';
import { same } from '../core/same.js';
import { FirstGroupValues } from './use-control.js';
import { useCommitEffect } from './use-element.js';

export interface UseControlOptions<T> extends Omit<ControlInit<T>, 'show'> {
  /** Draws a value by hand. Most components render the result's `value` instead. */
  show?: ((value: NoInfer<T>) => void) | undefined;
  /** A value was committed. */
  onChange?: ((event: CustomEvent<EditDetail<NoInfer<T>>>) => unknown) | undefined;
}

/**
 * `attachControl` as a hook. The component renders again whenever the control's `state` changes.
 * `value` is where it starts, and a new one is a write from code.
 */
export function useOwnControl<T>(ref: RefObject<Element | null>, options: UseControlOptions<T>): Control<T> {
  const groupValues = useContext(FirstGroupValues);
  const [[own, control]] = useState(() => {
    const { name = '', value } = options;
    const made = newControl('useControl', name, value);
    if (groupValues && Object.hasOwn(groupValues, name)) made.model.write(groupValues[name]);
    return [made, faceOf<T>(made)] as const;
  });
  const latest = useRef<Partial<UseControlOptions<T>>>({ value: options.value });
  const attached = useRef<Element | null>(null);
  const state = (): unknown => control.state;
  useSyncExternalStore(control.subscribe, state, state);

  useCommitEffect(() => {
    const before = latest.current;
    // Before the handlers change, since a new record commits what waits for the old one.
    for (const name of SETTINGS) {
      if (options[name] === before[name]) continue;
      if (name === 'save') own.model.renewSave(options.save);
      else Reflect.set(control, name, options[name]);
    }
    latest.current = options;
    if (options.name !== before.name) control.name = options.name ?? '';
    if (!same(options.value, before.value) || (before.record != null && options.record !== before.record))
      control.value = options.value;
    own.show = (value) => latest.current.show?.(value as T);
    own.onChange = (event) => latest.current.onChange?.(event as CustomEvent<EditDetail<T>>);
  });

  // Also a plain effect, since a library may give the ref its element only after this component's own commit.
  const follow = (): void => {
    if (ref.current === attached.current) return;
    own.detach();
    attached.current = ref.current;
    if (ref.current) own.attach(ref.current as HTMLElement);
  };
  useCommitEffect(follow);
  useEffect(follow);
  useCommitEffect(
    () => () => {
      own.detach();
      attached.current = null;
    },
    [own],
  );
  return control;
}
