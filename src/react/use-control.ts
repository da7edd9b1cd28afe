import {
  type Context,
  createContext,
  type ForwardedRef,
  type ReactElement,
  useContext,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import type { Save } from '../core/outbox/saves.js';
import type { Adoption } from '../dom/adoption.js';
import { type ControlEventMap, VIEW, valueAttribute } from '../dom/control-element.js';
import { firstDefined } from '../markup/attributes.js';
import type { Handler } from '../markup/tags.js';
import { type InputsOf, withInputs } from './progressive.js';
import type { ElementKind, Props } from './props.js';
import { type Controllable, useControlled } from './use-controlled.js';
import { useElement } from './use-element.js';

/** The props that depend on the type of a control's value, which is given as `Given` and comes back as `T`. */
export interface ValueProps<E, Given, T> {
  /** Makes the control controlled: it moves freely during an edit, and shows this once the application has caught up. */
  value?: Given | undefined;
  /** Where an uncontrolled control starts, and what a reset returns to. */
  defaultValue?: Given | undefined;
  /** Limits an edit while it happens: gets the value that the user asks for, and returns the one to show. */
  constrain?: ((value: T) => T) | null | undefined;
  /** Runs after each commit. If the newest call fails, `onSaveError` is told. */
  save?: Save<T> | null | undefined;
  /** `readonly`, as React spells it. */
  readOnly?: boolean | undefined;
  /** What is shown has changed. */
  onInput?: Handler<E, ControlEventMap<T>['input']>;
  /** A value was committed. */
  onChange?: Handler<E, ControlEventMap<T>['change']>;
  /** A gesture began. */
  onEditStart?: Handler<E, ControlEventMap<T>['editstart']>;
  /** A gesture ended. */
  onEditEnd?: Handler<E, ControlEventMap<T>['editend']>;
  /** A pending value was dropped. */
  onDiscard?: Handler<E, ControlEventMap<T>['discard']>;
  /** A save failed. `detail.value` is the last value that was saved. */
  onSaveError?: Handler<E, ControlEventMap<T>['saveerror']>;
}

export interface ProgressiveProps {
  /** Renders a native input for each thumb, or for the text, which shows, works and submits before any script has come. */
  progressive?: boolean | undefined;
}

export const controlHandlers: readonly string[] = [
  'onInput',
  'onChange',
  'onEditStart',
  'onEditEnd',
  'onDiscard',
  'onSaveError',
  // React listens for this one only on native fields.
  'onInvalid',
];

/** The first `values` of the nearest group, so that a server can render its controls. */
export const FirstGroupValues: Context<Props | undefined> = createContext<Props | undefined>(undefined);

type Control = HTMLElement & {
  readonly [VIEW]: { readonly model: Controllable; readonly adoption?: Adoption | undefined };
};

const subscribeToNothing = () => (): void => {};

/** Renders a slider or an entry. */
export function useControl<E extends Control>(
  kind: ElementKind,
  props: Props,
  forwarded: ForwardedRef<E>,
  inputsOf?: InputsOf,
): ReactElement {
  const { value, defaultValue, save, progressive, ...others } = props;
  const groupValues = useContext(FirstGroupValues);
  const name = String(props.name);
  const fromGroup = groupValues && Object.hasOwn(groupValues, name) ? groupValues[name] : undefined;
  const [first] = useState(() => firstDefined(value, fromGroup));
  const isLive = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  // The attribute is the default. But until the page is hydrated, it is also the only way to show a value.
  const start = isLive ? firstDefined(defaultValue, first) : firstDefined(first, defaultValue);
  const hooks = useControlled<E>((control) => control[VIEW].model, value, save, props.record);
  const isHydrating = useRef(!isLive);
  const afterUpdate = (control: E): void => {
    // What the user did to an input before the script came is an edit, of which the application has yet to hear.
    const replay = isHydrating.current ? control[VIEW].adoption?.takeBack() : undefined;
    isHydrating.current = false;
    // Handlers read `event.target.name`, though the attribute has gone to the inputs.
    if (all.name === props.name) Reflect.deleteProperty(control, 'name');
    else Object.defineProperty(control, 'name', { configurable: true, value: props.name });
    hooks.afterUpdate(control);
    replay?.();
  };
  const own = { record: undefined, ...others, value: valueAttribute(start) };
  // A list that has grown or shrunk needs as many inputs.
  const shape = Array.isArray(value) && value.length !== [start].flat().length ? value : start;
  const all: Props = progressive && inputsOf ? withInputs(inputsOf, own, shape, isLive) : own;
  return useElement(kind, all, forwarded, { ...hooks, afterUpdate });
}
