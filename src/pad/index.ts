import { define } from '../dom/element.js';
import { PadElement } from './element.js';

export type { PadState } from './model.js';
export type { PadValue } from './options.js';
export { PadElement };

declare global {
  interface HTMLElementTagNameMap {
    'dt-pad': PadElement;
  }
}

define('dt-pad', PadElement);
