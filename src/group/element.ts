import type { CommitPolicy } from '../core/edit/transaction.js';
import type { BindingSource } from '../core/outbox/binding.js';
import type { RecordKey, Save } from '../core/outbox/saves.js';
import {
  defineOptions,
  ElementBase,
  type Listeners,
  setOptionFromAttribute,
  upgradeProperties,
} from '../dom/element.js';
import { GROUP } from '../dom/participant.js';
import { groupSchema } from './model.js';
import type { GroupEventMap, GroupState, GroupValues } from './types.js';
import { GroupView } from './view.js';

/**
 * Makes the named controls inside it one transaction, with one confirm bar, one timer and one history.
 *
 * @slot - The controls, and any other content.
 * @slot actions - Replaces the Apply and Discard buttons.
 * @csspart actions - The bar of the `confirm` policy.
 * @csspart apply - Its Apply button.
 * @csspart discard - Its Discard button.
 * @csspart retry - Its Retry button, after a failure under `failure="keep"`.
 * @csspart failure - What it says of that failure.
 * @cssstate pending - A control has a value that is not yet committed.
 * @cssstate saving - `save` has not settled.
 * @cssstate failed - The last save has failed.
 */
export class GroupElement extends ElementBase {
  /** @internal */
  static readonly observedAttributes: readonly string[] = defineOptions(
    GroupElement.prototype,
    groupSchema.table,
    (group) => group[GROUP].model,
  );

  /** @internal */
  readonly [GROUP]: GroupView = new GroupView(this);

  declare addEventListener: Listeners<this, GroupEventMap, AddEventListenerOptions>;
  declare removeEventListener: Listeners<this, GroupEventMap, EventListenerOptions>;

  /** The policy of the controls that have none of their own. */
  declare commit: CommitPolicy;
  /** The delay of `debounce` and `throttle`, in milliseconds. One timer serves all controls. */
  declare commitDelay: number;
  /** The name of the group's Apply button. */
  declare applyLabel: string;
  /** The name of the group's Discard button. */
  declare discardLabel: string;
  /** The name of the group's Retry button. */
  declare retryLabel: string;
  /** What the user is told when a save of the group fails. */
  declare failedLabel: string;
  /** Whether the bar takes room below the controls, or floats. */
  declare actions: 'inline' | 'overlay';
  /** Runs after each transaction, with all values. With `record` set, it also gets a `SaveContext`. */
  declare save: Save<GroupValues> | null;
  /** Names what is being edited. What was committed for another record still goes to that one. */
  declare record: RecordKey | null;
  /** Whether values that could not be saved are rolled back, or stay for the user to try again. */
  declare failure: 'rollback' | 'keep';
  /** Has the browser ask before the page is left while a value is pending or saving. */
  declare warnUnsaved: boolean;
  /** Has Apply check the members first. It reports the first that is invalid, and then commits nothing. */
  declare validate: boolean;
  /** Takes in every named `<input>`, `<select>` and `<textarea>` inside it. */
  declare nativeFields: boolean;

  /** What the controls show, by name. Setting it writes to those that it names, and fires no event. */
  get values(): GroupValues {
    return this[GROUP].current.values;
  }

  set values(values: Readonly<Record<string, unknown>>) {
    this[GROUP].current.write(values);
  }

  /** The last values handed to the application. */
  get committedValues(): GroupValues {
    return this[GROUP].current.committedValues;
  }

  /** Whether any control has a pending value. */
  get pending(): boolean {
    return this[GROUP].current.pending;
  }

  /** Whether `undo()` would do anything. */
  get canUndo(): boolean {
    return this[GROUP].current.canUndo;
  }

  /** Whether `redo()` would do anything. */
  get canRedo(): boolean {
    return this[GROUP].current.canRedo;
  }

  /** An immutable snapshot of the values, the edit and the history. */
  get state(): GroupState {
    return this[GROUP].current.state;
  }

  /** Commits every pending value now, as one transaction. */
  apply(): void {
    this[GROUP].current.apply();
  }

  /** Returns every control to its committed value. */
  discard(): void {
    this[GROUP].current.discard('api');
  }

  /** Sends again what the last failure kept or rolled back. */
  retry(): void {
    this[GROUP].current.retry();
  }

  /** Takes back the values that wait for Apply, or else the last step. Returns whether it did anything. */
  undo(): boolean {
    return this[GROUP].current.undo();
  }

  /** Repeats what was last undone. Returns whether it did anything. */
  redo(): boolean {
    return this[GROUP].current.redo();
  }

  /** Forgets every step and begins a new record. What the old one still has to save runs out on its own. */
  clearHistory(): void {
    this[GROUP].current.clearHistory();
  }

  /** Commits every control's default, as one step that can be undone. */
  reset(): void {
    this[GROUP].current.reset();
  }

  /** Calls `listener` with `state`, at once and after every change. Returns a function that unsubscribes. */
  subscribe(listener: (state: GroupState) => void): () => void {
    return this[GROUP].current.subscribe(listener);
  }

  /** Ties all values to one source that holds an object. Returns a function that unties it. */
  bind<V extends object>(source: BindingSource<V>): () => void {
    return this[GROUP].current.bindValue(source);
  }

  /** @internal */
  disconnectedCallback(): void {
    this[GROUP].disconnect();
  }

  /** @internal `moveBefore` ends no edit. */
  connectedMoveCallback(): void {
    this[GROUP].render();
  }

  /** @internal */
  connectedCallback(): void {
    upgradeProperties(this);
    this[GROUP].connect();
  }

  /** @internal */
  attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    const { model, census } = this[GROUP];
    setOptionFromAttribute(model, name, text);
    if (name === 'native-fields') census.count();
  }
}
