import { useReducer, useRef } from 'react';
import { same } from '../core/same.js';
import { type ElementRef, useCommitEffect } from './use-element.js';

interface Editable extends EventTarget {
  readonly pending: boolean;
  subscribe(listener: () => void): () => void;
}

export interface Access<E, T> {
  shows(element: E, value: T): boolean;
  write(element: E, value: T): void;
}

/**
 * Makes an element show `value`, unless that is undefined. A new value is written at once, and the element decides
 * what it means to an open edit. One that has not changed is written again only when the element is at rest.
 */
export function useControlled<E extends Editable, T>(
  ref: ElementRef<E>,
  value: T | undefined,
  access: Access<E, T>,
): void {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const state = useRef({ value: undefined as T | undefined, gestures: new Set<unknown>() }).current;

  function hasStrayed(element: E): boolean {
    for (const control of state.gestures) if (!(control as Node).isConnected) state.gestures.delete(control);
    const isAtRest = !state.gestures.size && !element.pending;
    return state.value !== undefined && isAtRest && !access.shows(element, state.value);
  }

  useCommitEffect(() => {
    const element = ref.current as E;
    const isNew = !same(value, state.value);
    state.value = value;
    if (value !== undefined && (isNew || hasStrayed(element))) access.write(element, value);
  });

  const isControlled = value !== undefined;
  useCommitEffect(() => {
    if (!isControlled) return undefined;
    const element = ref.current as E;
    // The application hears of a commit after subscribers do. A render that is asked for later has its answer.
    const review = (): void => queueMicrotask(() => hasStrayed(element) && renderAgain());
    const follow = ({ type, target }: Event): void => {
      state.gestures[type === 'editstart' ? 'add' : 'delete'](target);
      review();
    };
    const unsubscribe = element.subscribe(review);
    element.addEventListener('editstart', follow);
    element.addEventListener('editend', follow);
    return () => {
      unsubscribe();
      element.removeEventListener('editstart', follow);
      element.removeEventListener('editend', follow);
      state.gestures.clear();
    };
  }, [isControlled]);
}
