import type { EditSource } from '../core/edit/edit.js';
import type { CommitPolicy } from '../core/edit/transaction.js';
import type { BindingSource } from '../core/outbox/binding.js';
import type { RecordKey, Save } from '../core/outbox/saves.js';
import type { ControlState } from '../core/value-model.js';
import { regroup } from '../dom/participant.js';
import type { OwnControl } from './own-control.js';

/** What can be set on a control of one's own, as an option or later as a property. Each is as on a slider. */
export interface ControlSettings<T> {
  /** When a value is committed. Unless it is set, a control follows its group. */
  commit: CommitPolicy;
  commitDelay: number;
  constrain: ((value: T) => T) | null;
  save: Save<T> | null;
  record: RecordKey | null;
  failure: 'rollback' | 'keep';
  warnUnsaved: boolean;
  /** Makes `update` do nothing. So does a disabled element or fieldset. */
  disabled: boolean;
}

/** The settings, with the record first, so that what waits for the old one goes there as it was. */
export const SETTINGS: readonly (keyof ControlSettings<never>)[] = [
  'record',
  'commit',
  'commitDelay',
  'constrain',
  'save',
  'failure',
  'warnUnsaved',
  'disabled',
];

/** The edit of a control of one's own. Its methods need no `this`, so they can be passed as handlers. */
export interface Control<T> extends ControlSettings<T> {
  /** The name by which a group knows it. */
  name: string;
  /** What the control shows now. Setting it is a write from code, and fires no event. */
  value: T;
  /** The last value handed to the application. */
  readonly committedValue: T;
  /** Whether `value` and `committedValue` differ. */
  readonly pending: boolean;
  /** An immutable snapshot. It stays the same object until something changes. */
  readonly state: ControlState<T>;
  /** Takes a change by the user. Outside a gesture it counts as a finished one. */
  update(value: T): void;
  /** Begins a gesture. A `pointer` one, which is the default, is dropped if the control is disabled; typing is kept. */
  begin(source?: EditSource): void;
  /** Ends the gesture, which lets the policy commit. */
  end(): void;
  /** Ends the gesture, and returns to where it began. */
  cancel(): void;
  /** Commits the pending value now. */
  apply(): void;
  /** Returns to the committed value. */
  discard(): void;
  /** Sends again what the last failure kept or rolled back. */
  retry(): void;
  /** Calls `listener` with `state`, at once and after every change. Returns a function that unsubscribes. */
  subscribe(listener: (state: ControlState<T>) => void): () => void;
  /** Ties the value, or `disabled`, to a signal, a store or a getter. Returns a function that unties it. */
  bind(source: BindingSource<T>, property?: 'value'): () => void;
  bind(source: BindingSource<boolean>, property: 'disabled'): () => void;
  /** Commits what only waits for time, leaves the group, and lets go of the element and the sources. */
  detach(): void;
}

const SOURCES: readonly unknown[] = ['pointer', 'keyboard', 'wheel', 'assistive', 'api'];

/** What the event under way says of the user's means, since `update` is not told. */
function currentSource(): EditSource {
  const { type = '', detail }: Partial<UIEvent> = globalThis.event ?? {};
  if (type === 'wheel') return type;
  // A click made by a key has a count of zero.
  return /^(pointer|mouse|touch)/.test(type) || (type === 'click' && detail) ? 'pointer' : 'keyboard';
}

/** The public face of a control of one's own. */
export function faceOf<T>(own: OwnControl): Control<T> {
  const { model } = own;
  const { edit } = model;
  const place = (): unknown => own.host && regroup(own);
  const face: Omit<Control<unknown>, keyof ControlSettings<T>> = {
    get name() {
      return own.name;
    },
    set name(name: string) {
      own.name = String(name ?? '');
      place();
    },
    get value() {
      return model.value;
    },
    set value(value: unknown) {
      model.write(value);
    },
    get committedValue() {
      return model.committedValue;
    },
    get pending() {
      return model.pending;
    },
    get state() {
      return model.state;
    },
    update: (value) => own.update(value, currentSource()),
    // As a listener, it is given an event.
    begin: (source) => model.editable && edit.begin(SOURCES.includes(source) ? (source as EditSource) : 'pointer'),
    end: () => edit.end(),
    cancel: () => edit.cancel(),
    apply: () => model.apply(),
    discard: () => model.discard('api'),
    retry: () => model.retry(),
    subscribe: (listener) => model.subscribe(listener),
    bind: (source: BindingSource<unknown>, property?: 'value' | 'disabled') => model.bind(source, property),
    detach: () => own.detach(),
  };
  for (const name of SETTINGS) {
    Object.defineProperty(face, name, {
      enumerable: true,
      get: () => model.options[name],
      set(input: unknown): void {
        model.setOption(name, input);
        if (name === 'commit') place();
      },
    });
  }
  return face as Control<T>;
}
