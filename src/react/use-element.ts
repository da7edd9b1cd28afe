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
import { upgradeAbroad } from './upgrade.js';

/** Runs before the browser paints. React 18 warns of a layout effect on a server, where neither kind runs. */
export const useCommitEffect: typeof useEffect = globalThis.document ? useLayoutEffect : useEffect;

export interface ElementHooks<E> {
  /** A render is being committed. The element still has the last one's properties and handlers. */
  beforeUpdate(element: E): void;
  afterUpdate(element: E): void;
  /** One of the application's handlers has run, and returned this. */
  handled(result: unknown): void;
}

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
  hooks?: ElementHooks<E>,
): ReactElement {
  const ref = useRef<E>(null);
  const latest = useRef<{ props: Props; properties: Props }>({ props, properties: {} });
  const listening = useRef<E | undefined>(undefined);
  const { rendered, properties } = sortProps(kind, props);

  useCommitEffect(() => {
    const element = ref.current as E;
    upgradeAbroad(element);
    const before = latest.current.properties;
    hooks?.beforeUpdate(element);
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
        const handler = latest.current.props[name] as ((event: Event) => unknown) | undefined;
        if (event.target === element && handler) hooks ? hooks.handled(handler(event)) : handler(event);
      });
    }
    if (props.autoFocus) element.focus();
  });

  useCommitEffect(() => hooks?.afterUpdate(ref.current as E));

  useImperativeHandle(forwarded, () => ref.current as E, []);

  // An element that is upgraded before hydration may have given itself attributes, such as `tabindex`.
  return createElement(kind.tag, { ...rendered, ref, suppressHydrationWarning: true });
}
