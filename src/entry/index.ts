import { define } from '../dom/element.js';
import { EntryElement } from './element.js';

export type { CommitPolicy, EditDetail, EditSource, SaveErrorDetail } from '../core/index.js';
export type { EntryState } from './model.js';
export type { EntryMessages } from './number/messages.js';
export type { EntryValue } from './options.js';
export { EntryElement };

declare global {
  interface HTMLElementTagNameMap {
    'dt-entry': EntryElement;
  }
}

define('dt-entry', EntryElement);
