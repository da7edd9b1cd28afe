import { isAdopted } from './native-input.js';

/** The types of input that keep Enter from submitting a form with no button, if the form has more than one. */
const ONE_LINE_FIELD = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

/**
 * Does what Enter does in a native input: presses the form's default button. With no button, Enter submits
 * from a `field` that is the form's only one-line field.
 */
export function submitImplicitly(key: Event, form: HTMLFormElement | null, field?: Element): void {
  if (!form) return;
  // The page's own input would submit a second time.
  if (isAdopted(key.composedPath()[0] as Element)) key.preventDefault();
  // A field's name hides the form's member of that name, so none of those is asked for.
  const root = Node.prototype.getRootNode.call(form) as ParentNode;
  const all = root.querySelectorAll<HTMLInputElement>('button, input, dt-entry');
  const own = [...all].filter((each) => each.form === form && each.slot !== 'form' && !isAdopted(each));
  const button = own.find((each) => /^(submit|image)$/.test(each.type));
  const fields = own.filter((each) => ONE_LINE_FIELD.test(each.type));
  if (button) button.click();
  else if (fields.length === 1 && fields[0] === field) HTMLFormElement.prototype.requestSubmit.call(form);
}

type SubmitListener = (form: EventTarget | null) => void;

/** The controls that are being edited, by the document or shadow root that they are in. One listener serves each. */
const editing = new WeakMap<EventTarget, Set<SubmitListener>>();

function finishForSubmit({ target, currentTarget }: Event): void {
  for (const finish of editing.get(currentTarget as EventTarget) ?? []) finish(target);
}

/** Calls `control` before the submit handlers of any form near an element. Returns a function that stops that. */
export function finishBeforeSubmit(element: Element, control: SubmitListener): () => void {
  const root = element.getRootNode();
  const controls = editing.get(root) ?? new Set();
  editing.set(root, controls.add(control));
  root.addEventListener('submit', finishForSubmit, true);
  return () => {
    controls.delete(control);
    if (!controls.size) root.removeEventListener('submit', finishForSubmit, true);
  };
}
