import { expected } from '../options/read.js';
import { same } from '../same.js';

type Unsubscribe = (() => void) | { unsubscribe(): void };
type Subscribe<T> = (listener: (value: T) => void) => Unsubscribe;

/** A signal. One whose `value` has no setter is read-only. */
export interface SignalSource<T> {
  readonly value: T;
  peek?(): T;
  subscribe: Subscribe<T>;
}

/** A store that calls each new listener at once, as Svelte's do. */
export interface StoreSource<T> {
  subscribe: Subscribe<T>;
  set?(value: T): unknown;
}

export interface AccessorSource<T> {
  get(): T;
  set?(value: T): unknown;
  subscribe?(listener: () => void): Unsubscribe;
}

/** Application state that a control can be tied to, known by its shape. */
export type BindingSource<T> = AccessorSource<T> | SignalSource<T> | StoreSource<T>;

/** The one shape that all sources are brought to. `set` does nothing on a read-only source. */
export interface Binding<T> {
  get(): T;
  /** May return a promise, if the source takes the value later. */
  set(value: T): unknown;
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
  let announced: T;

  function subscribe(listener: () => void): () => void {
    const stop = source.subscribe?.((value?: T) => {
      announced = value as T;
      listener();
    });
    return () => (typeof stop === 'function' ? stop() : stop?.unsubscribe?.());
  }

  function get(): T {
    if (source.get) return source.get();
    // Reading `value` would make an effect that calls the control depend on the signal.
    if (isSignal) return source.peek ? source.peek() : (source.value as T);
    // A store tells its value only to a listener.
    subscribe(() => {})();
    return announced;
  }

  function set(value: T): unknown {
    return source.set ? source.set(value) : isSignal && Reflect.set(source, 'value', value);
  }

  return { get, set, subscribe };
}

export interface TieOwner<T> {
  receive(value: T): void;
  /** The source threw, or its promise was rejected. */
  fail(error: unknown): void;
}

/** A source tied to one property of a control. It listens only between `start` and `stop`, and never throws. */
export class Tie<T> {
  readonly #binding: Binding<T>;
  readonly #owner: TieOwner<T>;
  #unsubscribe: (() => void) | undefined;
  /** While a promise of `set` is open: what the source held before, and all that it has been given since. */
  #stale: T[] | undefined;

  constructor(source: BindingSource<T>, owner: TieOwner<T>) {
    this.#binding = toBinding(source);
    this.#owner = owner;
  }

  /** Hands the source's value to the control, unless it is among those `known`. */
  pull(...known: T[]): void {
    this.#guard(() => {
      const value = this.#binding.get();
      if (!(this.#stale ?? known).some((each) => same(each, value))) this.#owner.receive(value);
    });
  }

  /** Writes to the source. It may refuse or round the value without a word, so follow this with a `pull`. */
  push(value: T): void {
    this.#guard(() => {
      const result = this.#binding.set(value) as Partial<PromiseLike<unknown>> | undefined;
      if (!result?.then) {
        this.#stale = undefined;
        return;
      }
      const stale = [...(this.#stale ?? [this.#binding.get()]), value];
      this.#stale = stale;
      void Promise.resolve(result)
        .catch((error) => this.#owner.fail(error))
        .then(() => {
          if (this.#stale !== stale) return;
          this.#stale = undefined;
          this.pull();
        });
    });
  }

  start(): void {
    this.#guard(() => {
      // A call during `subscribe` is passed over, since it could lead to a `stop` that has nothing to call yet.
      this.#unsubscribe ??= this.#binding.subscribe(() => this.#unsubscribe && this.pull());
    });
    this.pull();
  }

  stop(): void {
    const unsubscribe = this.#unsubscribe;
    this.#unsubscribe = undefined;
    if (unsubscribe) this.#guard(unsubscribe);
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#owner.fail(error);
    }
  }
}
