type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export function isField(element: Element): element is Field {
  return /^(input|textarea|select)$/.test(element.localName);
}

/** Replaces all the text of a field, with the events of typing. */
export function typeInto(field: HTMLInputElement, typed: string): void {
  const text = field.maxLength >= 0 ? typed.slice(0, field.maxLength) : typed;
  const inputType = text ? 'insertText' : 'deleteContentBackward';
  const init = { inputType, data: text || null, bubbles: true, composed: true };
  field.select?.();
  if (!field.dispatchEvent(new InputEvent('beforeinput', { ...init, cancelable: true }))) return;
  // The field's own `value` may be React's or a control's, which would take this for a write from code.
  Reflect.set(Object.getPrototypeOf(field), 'value', text, field);
  field.dispatchEvent(new InputEvent('input', init));
}

/** Edits a native field, such as one among the members of a group. */
export function fillField(field: HTMLInputElement, value: unknown): void {
  if (field.disabled || field.readOnly) return;
  field.focus();
  if (field.type === 'checkbox' || field.type === 'radio') {
    if (field.checked !== Boolean(value)) field.click();
    return;
  }
  typeInto(field, String(value ?? ''));
  field.dispatchEvent(new Event('change', { bubbles: true }));
}
