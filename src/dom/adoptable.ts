import { isAdopted } from './native-input.js';

/** The types of input that hold a text or a number. */
const ADOPTABLE = /^(text|search|tel|url|email|password|number|range)$/;

/** Whether a child of a slider or an entry is an input that it adopts. */
export function isAdoptable(child: Element): child is HTMLInputElement {
  const { localName, type } = child as HTMLInputElement;
  return localName === 'input' && (!child.getAttribute('slot') || isAdopted(child)) && ADOPTABLE.test(type);
}
