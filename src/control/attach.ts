import { causeOf, quote } from '../core/options/read.js';
import { VIEW } from '../dom/control-element.js';
import { type Control, type ControlSettings, faceOf, SETTINGS } from './control.js';
import { OwnControl } from './own-control.js';

export interface ControlInit<T> extends Partial<ControlSettings<NoInfer<T>>> {
  /** The name by which the group around the element knows it. With none it stays out. */
  name?: string;
  /** Where it starts, and what a group's reset returns to. It may be any plain data. */
  value: T;
  /** Draws a value. It is called at once, and whenever another is to be shown. */
  show(value: NoInfer<T>): void;
}

export function refuse(caller: string, name: string, input: unknown, cause: string): never {
  throw new TypeError(`${caller}: ${name} cannot use ${quote(input)}: ${cause}`);
}

export function newControl(caller: string, name: unknown, value: unknown): OwnControl {
  try {
    return new OwnControl(caller, String(name ?? ''), value);
  } catch (error) {
    return refuse(caller, 'value', value, causeOf(error));
  }
}

/** Gives any element an edit, with policies, saving and bindings, and makes it a member of the group around it. */
export function attachControl<T>(element: Element, init: ControlInit<T>): Control<T> {
  const caller = 'attachControl';
  if (element?.nodeType !== Node.ELEMENT_NODE) refuse(caller, 'element', element, 'expected an element');
  if (VIEW in element) refuse(caller, 'element', element.localName, 'it is a control already');
  if (typeof init?.show !== 'function') refuse(caller, 'show', init?.show, 'expected a function');
  const own = newControl(caller, init.name, init.value);
  const control = faceOf<T>(own);
  for (const name of SETTINGS) if (init[name] !== undefined) Reflect.set(control, name, init[name]);
  own.show = (value) => init.show(value as T);
  own.attach(element as HTMLElement);
  return control;
}
