import { type History, joinSteps, type NamedValues, type Step } from '../core/edit/history.js';
import type { Committed } from '../core/edit/transaction.js';
import type { Members } from './members.js';

/** What one or more commits did, with the history as it was before them, which a rollback returns to. */
export interface Change {
  readonly step: Step;
  history: History;
}

export function joinChanges(first: Change, second: Change): Change {
  return { step: joinSteps(first.step, second.step), history: first.history };
}

export function stepOf(committed: readonly Committed[], members: Members): Step {
  const side = (key: 'previous' | 'value'): NamedValues =>
    new Map(committed.map(({ edit, change }) => [members.nameOf(edit) as string, change[key]]));
  const gestures = committed.flatMap(({ edit }) => [edit.openedBy, edit.gesture]);
  return {
    before: side('previous'),
    after: side('value'),
    gestures: gestures.flatMap((gesture) => (gesture?.moved ? gesture : [])),
  };
}
