import { define } from '../dom/element.js';
import { GroupElement } from './element.js';

export type { GroupOf } from './typed.js';
export type { CommitDetail, GroupState, GroupValues } from './types.js';
export { GroupElement };

declare global {
  interface HTMLElementTagNameMap {
    'dt-group': GroupElement;
  }
}

define('dt-group', GroupElement);
