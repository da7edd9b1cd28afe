/** The types of input that keep Enter from submitting a form with no button, if the form has more than one. */
const ONE_LINE_FIELD = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

/**
 * Does what Enter does in a native input: presses the form's default button. With no button, Enter submits
 * from a `field` that is the form's only one-line field.
 */
export function submitImplicitly(form: HTMLFormElement | null, field?: Element): void {
  if (!form) return;
  // A field's name hides the form's member of that name, so none of those is asked for.
  const root = Node.prototype.getRootNode.call(form) as ParentNode;
  const all = root.querySelectorAll<HTMLInputElement>('button, input, dt-entry');
  const own = [...all].filter((each) => each.form === form && each.slot !== 'form');
  const button = own.find((each) => /^(submit|image)$/.test(each.type));
  const fields = own.filter((each) => ONE_LINE_FIELD.test(each.type));
  if (button) button.click();
  else if (fields.length === 1 && fields[0] === field) HTMLFormElement.prototype.requestSubmit.call(form);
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
