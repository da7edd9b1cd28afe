import { causeOf, quote } from '../options/read.js';
import { type Binding, type BindingSource, KEEP, keep, type Link, toBinding } from './binding.js';

export interface Mapping<Stored, Shown> {
  /** From the source's value to the control's. */
  get(stored: Stored): Shown;
  /** From the control's value to the source's. Without it the binding is one-way. */
  set?(shown: Shown): Stored;
}

function readSource<T>(caller: string, source: BindingSource<T>): Link<T> {
  try {
    return toBinding(source);
  } catch (error) {
    throw new TypeError(`${caller}: source cannot use ${quote(source)}: ${causeOf(error)}`);
  }
}

/** A view of a source in other units, or as whole numbers. */
export function mapBinding<Stored, Shown>(
  source: BindingSource<Stored>,
  mapping: Mapping<Stored, Shown>,
): Binding<Shown> {
  const binding = readSource('mapBinding', source);
  if (typeof mapping?.get !== 'function' || (mapping.set && typeof mapping.set !== 'function')) {
    throw new TypeError(`mapBinding: mapping cannot use ${quote(mapping)}: expected the functions get and set`);
  }
  const mapped = {
    get: (): Shown => mapping.get(binding.get()),
    set: (shown: Shown): unknown => mapping.set && binding.set(mapping.set(shown)),
    subscribe: binding.subscribe,
    [KEEP]: mapping.set && (() => keep(binding)),
  };
  return mapped;
}

/** A view of a source that shows `fallback` while its value is null or undefined. */
export function withDefault<T>(source: BindingSource<T | null | undefined>, fallback: T): Binding<T> {
  const binding = readSource('withDefault', source);
  const { set, subscribe } = binding;
  const defaulted = { get: (): T => binding.get() ?? fallback, set, subscribe, [KEEP]: () => keep(binding) };
  return defaulted;
}
