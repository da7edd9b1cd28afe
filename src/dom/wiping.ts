import { create } from './build.js';

/**
 * Calls `wipe` when Back returns to a page that was kept alive, if the browser then empties its own inputs that have
 * `autocomplete="off"`. Safari does, and only such an input can tell. Returns a function that stops watching.
 */
export function watchWiping(element: Element, wipe: () => void): () => void {
  const window = element.ownerDocument.defaultView;
  const probe = create('input', { autocomplete: 'off' });
  probe.value = 'kept';
  const check = ({ persisted }: PageTransitionEvent): unknown => persisted && setTimeout(() => probe.value || wipe());
  window?.addEventListener('pageshow', check);
  return () => window?.removeEventListener('pageshow', check);
}
