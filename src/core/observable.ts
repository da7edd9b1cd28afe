import { readFunction } from './options/read.js';
import { Settings } from './options/settings.js';
import { same } from './same.js';

interface Subscriber<S> {
  listener(state: S): void;
  seen?: S;
}

/** The `state` and `subscribe` of a control or a group. */
export abstract class Observable<O extends object, S> extends Settings<O> {
  #subscribers: Set<Subscriber<S>> | undefined;
  #snapshot: S | undefined;

  protected abstract takeSnapshot(): S;

  get state(): S {
    const next = this.takeSnapshot();
    // One object for as long as nothing changes, which is how frameworks tell that nothing did.
    if (!same(next, this.#snapshot)) this.#snapshot = Object.freeze(next);
    return this.#snapshot as S;
  }

  subscribe(listener: (state: S) => void): () => void {
    if (!this.attempt('subscribe', listener, readFunction)) return () => {};
    const subscriber: Subscriber<S> = { listener };
    this.#subscribers ??= new Set();
    this.#subscribers.add(subscriber);
    this.notify();
    return () => void this.#subscribers?.delete(subscriber);
  }

  protected notify(): void {
    if (!this.#subscribers) return;
    for (const subscriber of this.#subscribers) {
      const { state } = this;
      const { listener, seen } = subscriber;
      if (state === seen) continue;
      subscriber.seen = state;
      try {
        listener(state);
      } catch (error) {
        // Reported as uncaught, like an event listener's, without breaking off the edit.
        setTimeout(() => {
          throw error;
        }, 0);
      }
    }
  }
}
