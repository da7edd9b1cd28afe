import { nextTick, type PropType, watch } from 'vue';
import type { BindingSource } from '../core/outbox/binding.js';
import { same } from '../core/same.js';

/** A control or a group. */
export interface Bindable extends HTMLElement {
  value?: unknown;
  readonly pending: boolean;
  bind(source: BindingSource<unknown>): () => void;
}

type Listener = (value: unknown) => unknown;

export interface ModelProps {
  readonly modelValue?: unknown;
  readonly modelModifiers?: { lazy?: boolean } | undefined;
  readonly 'onUpdate:modelValue'?: Listener | Listener[] | undefined;
}

/** The listener of `v-model` is taken as a prop, since `emit` would not give back its promise. */
export const modelProps = {
  modelValue: null,
  modelModifiers: Object as PropType<ModelProps['modelModifiers']>,
  'onUpdate:modelValue': [Function, Array] as PropType<Listener | Listener[]>,
};

/** A control's lists are frozen, and an application's are reactive. Neither side gets the other's. */
export function plainCopy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainCopy);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, plainCopy(each)]));
}

/** Watches what a value holds: an equal list is no change, and one that is changed in place is. */
export function watchContent(read: () => unknown, changed: (value: unknown) => void): () => void {
  // After the render, so that new limits and a new record are in place before the value that goes with them.
  return watch(
    () => plainCopy(read()),
    (value, old) => same(value, old) || changed(value),
    { flush: 'post' },
  );
}

/** Hands a value to `v-model`. Settles once the application has had its say and Vue has rendered that. */
async function updateModel(props: ModelProps, value: unknown): Promise<void> {
  await Promise.all([props['onUpdate:modelValue'] ?? []].flat().map((listener) => listener(plainCopy(value))));
  await nextTick();
}

/**
 * Makes `v-model` the element's source, and unless it is lazy tells it of each movement too. Gives the undoing.
 * @param isLeaving Whether the element is leaving its record, while `v-model` already stands for the next one.
 */
export function tieModel(control: Bindable, props: ModelProps, isLeaving: () => boolean): () => void {
  /** The model, but for the movements that it only repeats. */
  let held = plainCopy(props.modelValue);
  let sent: { value: unknown; answered: Promise<void> } | undefined;
  let tell: (() => void) | undefined;

  // A commit mostly repeats the last movement.
  function send(value: unknown): Promise<void> {
    if (isLeaving()) return Promise.resolve();
    if (!sent || !same(sent.value, value)) sent = { value, answered: updateModel(props, value) };
    return sent.answered;
  }

  function moved({ target }: Event): void {
    if (target === control && !props.modelModifiers?.lazy) void send(control.value);
  }

  const stopWatching = watchContent(
    () => props.modelValue,
    (value) => {
      if (control.pending && same(value, control.value)) return;
      if (!same(value, sent?.value)) sent = undefined;
      held = value;
      tell?.();
    },
  );
  const untie = control.bind({
    get: () => held,
    set: (value: unknown) =>
      send(value).finally(() => {
        if (same(value, sent?.value)) sent = undefined;
        held = control.pending && same(props.modelValue, control.value) ? value : plainCopy(props.modelValue);
      }),
    subscribe(listener: () => void) {
      tell = listener;
      return () => {
        tell = undefined;
      };
    },
  });
  control.addEventListener('input', moved);

  return () => {
    // A control makes its last commit as it leaves the page, which is after its component's effects are stopped.
    void nextTick(untie);
    stopWatching();
    control.removeEventListener('input', moved);
  };
}
