import { expected } from './read.js';

type Unsubscribe = (() => void) | { unsubscribe(): void };
type Subscribe<T> = (listener: (value: T) => void) => Unsubscribe;

/** A signal. One whose `value` has no setter is read-only. */
export interface SignalSource<T> {
  readonly value: T;
  subscribe: Subscribe<T>;
}

/** A store that calls each new listener at once, as Svelte's do. */
export interface StoreSource<T> {
  subscribe: Subscribe<T>;
  set?(value: T): void;
}

export interface AccessorSource<T> {
  get(): T;
  set?(value: T): void;
  subscribe?(listener: () => void): Unsubscribe;
}

/** Application state that a control can be tied to, known by its shape. */
export type BindingSource<T> = AccessorSource<T> | SignalSource<T> | StoreSource<T>;

/** The one shape that all sources are brought to. `set` does nothing on a read-only source. */
export interface Binding<T> {
  get(): T;
  set(value: T): void;
  subscribe(listener: () => void): () => void;
}

export function isBindingSource(input: unknown): input is BindingSource<unknown> {
  const source = Object(input) as Partial<AccessorSource<unknown>>;
  return typeof source.get === 'function' || typeof source.subscribe === 'function';
}

export function toBinding<T>(input: BindingSource<T>): Binding<T> {
  if (!isBindingSource(input)) expected('a signal, a store, or an object with get()');
  const source = input as Partial<AccessorSource<T> & SignalSource<T> & StoreSource<T>>;
  const isSignal = 'value' in source;

  function subscribe(listener: (value: T) => void): () => void {
    const stop = source.subscribe?.(listener);
    return () => (typeof stop === 'function' ? stop() : stop?.unsubscribe());
  }

  function get(): T {
    if (source.get) return source.get();
    if (isSignal) return source.value as T;
    let current: T | undefined;
    subscribe((value) => {
      current = value;
    })();
    return current as T;
  }

  function set(value: T): void {
    if (source.set) source.set(value);
    else if (isSignal) Reflect.set(source, 'value', value);
  }

  return { get, set, subscribe };
}

/** A source tied to one property of a control. It listens only between `start` and `stop`. */
export class Tie<T> {
  readonly #binding: Binding<T>;
  readonly #receive: (value: T) => void;
  #unsubscribe: (() => void) | undefined;

  constructor(source: BindingSource<T>, receive: (value: T) => void) {
    this.#binding = toBinding(source);
    this.#receive = receive;
  }

  pull(): void {
    this.#receive(this.#binding.get());
  }

  push(value: T): void {
    this.#binding.set(value);
  }

  start(): void {
    this.#unsubscribe ??= this.#binding.subscribe(() => this.pull());
    this.pull();
  }

  stop(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
