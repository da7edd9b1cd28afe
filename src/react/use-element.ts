import {
  createElement,
  type ForwardedRef,
  forwardRef,
  type ReactElement,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from 'react';
import { type ElementKind, type Props, sortProps } from './props.js';

/** Runs before the browser paints. React 18 warns of a layout effect on a server, where neither kind runs. */
export const useCommitEffect: typeof useEffect = globalThis.document ? useLayoutEffect : useEffect;

export type ElementRef<E> = { readonly current: E | null };

/** A component that takes a ref in React 18 too. Its caller states the props, which `forwardRef` cannot keep generic. */
export function component<E>(
  render: (props: Props, ref: ForwardedRef<E>) => ReactElement,
): (props: object) => ReactElement {
  return forwardRef<E, Props>(render) as (props: object) => ReactElement;
}

/** Renders an element, and keeps its properties and listeners in step with `props`. */
export function useElement<E extends HTMLElement>(
  kind: ElementKind,
  props: Props,
  forwarded: ForwardedRef<E>,
): [node: ReactElement, ref: ElementRef<E>] {
  const ref = useRef<E>(null);
  const latest = useRef<{ props: Props; properties: Props }>({ props, properties: {} });
  const listening = useRef<E | undefined>(undefined);
  const { rendered, properties } = sortProps(kind, props);

  useCommitEffect(() => {
    const element = ref.current as E;
    const before = latest.current.properties;
    latest.current = { props, properties };
    for (const name of Object.keys({ ...before, ...properties })) {
      const hasBecomeAttribute = !(name in properties) && props[name] != null;
      if (properties[name] !== before[name] && !hasBecomeAttribute) Reflect.set(element, name, properties[name]);
    }
    if (listening.current === element) return;
    listening.current = element;
    // They are never removed: a control makes its last commit as it leaves the page, after effects are undone.
    for (const name of kind.handlers) {
      element.addEventListener(name.slice(2).toLowerCase(), (event) => {
        if (event.target === element) (latest.current.props[name] as EventListener | undefined)?.(event);
      });
    }
    if (props.autoFocus) element.focus();
  });

  useImperativeHandle(forwarded, () => ref.current as E, []);

  // An element that is upgraded before hydration may have given itself attributes, such as `tabindex`.
  return [createElement(kind.tag, { ...rendered, ref, suppressHydrationWarning: true }), ref];
}
