import type { BindingSource } from '../core/outbox/binding.js';
import type { Save } from '../core/outbox/saves.js';
import type { SaveErrorDetail } from '../core/outbox/sender.js';
import type { Listeners } from '../dom/element.js';
import type { GroupElement } from './element.js';
import type { GroupState } from './types.js';

type StateOf<V> = Omit<GroupState, 'values' | 'committedValues'> & {
  readonly values: Readonly<V>;
  readonly committedValues: Readonly<V>;
};

interface EventsOf<V> {
  commit: CustomEvent<{ readonly values: Readonly<V>; readonly changes: Readonly<Partial<V>> }>;
  saveerror: CustomEvent<SaveErrorDetail<Readonly<V>>>;
}

type Untyped = Exclude<
  keyof GroupElement,
  keyof HTMLElement | 'values' | 'committedValues' | 'state' | 'save' | 'subscribe' | 'bind'
>;

/** A `<dt-group>` whose values are a `V`, as in `document.querySelector<GroupOf<Settings>>('dt-group')`. */
export interface GroupOf<V extends object> extends HTMLElement, Pick<GroupElement, Untyped> {
  get values(): Readonly<V>;
  set values(values: Partial<V>);
  readonly committedValues: Readonly<V>;
  readonly state: StateOf<V>;
  save: Save<Readonly<V>, Readonly<Partial<V>>> | null;
  subscribe(listener: (state: StateOf<V>) => void): () => void;
  bind(source: BindingSource<V>): () => void;
  addEventListener: Listeners<this, EventsOf<V>, AddEventListenerOptions>;
  removeEventListener: Listeners<this, EventsOf<V>, EventListenerOptions>;
}
