import type { NamedValues } from '../core/edit/history.js';
import { expected } from '../core/options/read.js';
import type { Shape } from '../core/outbox/tie.js';
import type { GroupValues } from './types.js';

export function toRecord(values: NamedValues): GroupValues {
  return Object.freeze(Object.fromEntries([...values].filter(([, value]) => value !== undefined))) as GroupValues;
}

/** A group deals in one object, with a value for each name. */
export const byName: Shape = {
  split: (whole) =>
    whole == null || (typeof whole === 'object' && !(Symbol.iterator in whole))
      ? new Map(Object.entries(whole ?? {}))
      : expected('an object with a value for each name'),
  join: toRecord,
};
