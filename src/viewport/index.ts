import { define } from '../dom/element.js';
import { ViewportElement } from './element.js';

export type { ScrollDetail } from './offset.js';
export type { ScrollbarMode } from './options.js';
export { ViewportElement };

declare global {
  interface HTMLElementTagNameMap {
    'dt-viewport': ViewportElement;
  }
}

define('dt-viewport', ViewportElement);
