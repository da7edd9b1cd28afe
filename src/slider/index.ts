import { define } from '../dom/element.js';
import { SliderElement } from './element.js';

export type {
  CommitPolicy,
  EditDetail,
  EditSource,
  Mark,
  SaveErrorDetail,
  Scale,
  SliderState,
  SliderValue,
} from '../core/index.js';
export { defineLook } from './looks.js';
export type { Zone } from './zones.js';
export { SliderElement };

declare global {
  interface HTMLElementTagNameMap {
    'dt-slider': SliderElement;
  }
}

define('dt-slider', SliderElement);
