import type { SaveErrorDetail } from '../core/value-model.js';

/** The values of a group's controls, by name. */
export type GroupValues = Readonly<Record<string, number | readonly number[] | string | null>>;

export interface CommitDetail {
  /** The committed value of every control. */
  readonly values: GroupValues;
  /** The new values of the controls that this transaction changed. */
  readonly changes: GroupValues;
}

/** An immutable snapshot of a group. */
export interface GroupState {
  readonly values: GroupValues;
  readonly committedValues: GroupValues;
  readonly pending: boolean;
  readonly saving: boolean;
  readonly failed: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

export interface GroupEventMap {
  /** A transaction was committed. */
  commit: CustomEvent<CommitDetail>;
  /** A save of the group failed. */
  saveerror: CustomEvent<SaveErrorDetail<GroupValues>>;
}
