import type { Member } from './member.js';

/** What the confirm bar offers besides Discard. */
export interface Offer {
  readonly action: 'apply' | 'retry';
  /** Whether any of the values is kept from a failed save. */
  readonly failed: boolean;
  /** False if the user could edit none of them. */
  readonly enabled: boolean;
}

/** The offer for some controls, or undefined if none of them waits for the user. */
export function offerFor(members: readonly Pick<Member, 'edit' | 'editable'>[]): Offer | undefined {
  const waiting = members.filter(({ edit }) => edit.waits);
  if (!waiting.length) return undefined;
  const failed = waiting.filter(({ edit }) => edit.waits === 'failed').length;
  const enabled = waiting.some((member) => member.editable);
  return { action: failed === waiting.length ? 'retry' : 'apply', failed: failed > 0, enabled };
}
