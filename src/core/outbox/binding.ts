import { expected } from '../options/read.js';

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

/** A binding with what Detent's own sources add to it. */
export interface Link<T> extends Binding<T> {
  /** On an adapter: returns a function that gives the source beneath back what it holds now. */
  readonly keep?: (() => () => unknown) | undefined;
  /** On a source that follows late, as React's state does: resolves once it has had its say. */
  readonly caughtUp?: () => Promise<unknown>;
}

/** The key of an adapter's `keep`. It is shared by all copies of the library, and is not public. */
export const KEEP: unique symbol = Symbol.for('detent.keep');

/** Returns a function that gives a source back exactly what it holds now. */
export function keep<T>(link: Link<T>): () => unknown {
  if (link.keep) return link.keep();
  const held = link.get();
  return () => link.set(held);
}

export function isBindingSource(input: unknown): input is BindingSource<unknown> {
  const source = Object(input) as Partial<AccessorSource<unknown>>;
  return typeof source.get === 'function' || typeof source.subscribe === 'function';
}

/** Throws for what is no source, and says what to write in its place. */
function checkSource(input: unknown): void {
  const source = Object(input) as Record<string, unknown>;
  // Redux, Zustand and XState. Only the application knows which part of the state is meant, and how to change it.
  const reader = ['getState', 'getSnapshot'].find((name) => name in source && !source.get && !('value' in source));
  if (isBindingSource(input) && !reader) return;
  const what = reader ? 'one value, not a whole store' : 'a signal, a store, or an object with get()';
  const advice = `; write { get: () => ${reader ? `store.${reader}().name` : '…'}, set: (value) => …, subscribe: (listener) => … }`;
  expected(source === input ? what + advice : what);
}

export function toBinding<T>(input: BindingSource<T>): Link<T> {
  checkSource(input);
  const source = input as Partial<AccessorSource<T> & SignalSource<T> & StoreSource<T> & { next(value: T): void }>;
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
    // An RxJS subject is written with `next`.
    const write = source.set ?? source.next;
    return write ? write.call(source, value) : isSignal && Reflect.set(source, 'value', value);
  }

  return { get, set, subscribe, keep: (input as { [KEEP]?: Link<T>['keep'] })[KEEP] };
}
