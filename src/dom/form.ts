import { create } from './build.js';

let missingMessage: string | undefined;

/** The browser's own words, in the user's language, for a required field that is empty. */
export function valueMissingMessage(): string {
  missingMessage ??= create('input', { required: '' }).validationMessage;
  return missingMessage;
}

/** Does what Enter does in a native input: presses the form's default button. */
export function submitImplicitly(form: HTMLFormElement | null): boolean {
  const candidates = (form?.getRootNode() as ParentNode | undefined)?.querySelectorAll<HTMLInputElement>(
    'button, input',
  );
  const button = [...(candidates ?? [])].find((each) => each.form === form && /^(submit|image)$/.test(each.type));
  button?.click();
  return Boolean(button);
}

/**
 * Calls `finish` at the last chances to commit: when the page is hidden, and before the form's submit handlers.
 * Returns a function that stops watching.
 */
export function watchLastChances(element: Element, internals: ElementInternals, finish: () => void): () => void {
  const document = element.ownerDocument;
  const watching = new AbortController();
  const options = { capture: true, signal: watching.signal };
  document.addEventListener('visibilitychange', () => document.hidden && finish(), options);
  document.defaultView?.addEventListener('pagehide', finish, options);
  element.getRootNode().addEventListener('submit', (event) => event.target === internals.form && finish(), options);
  return () => watching.abort();
}
