import { define } from '../dom/element.js';
import { DialElement } from './element.js';

export type { DialState } from './element.js';
export type { DialValue } from './options.js';
export { DialElement };

declare global {
  interface HTMLElementTagNameMap {
    'dt-dial': DialElement;
  }
}

define('dt-dial', DialElement);
