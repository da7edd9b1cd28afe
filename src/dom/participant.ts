import type { Member } from '../core/edit/member.js';
import type { Transaction } from '../core/edit/transaction.js';

/** The key of a group's inside. A control finds its group by this alone, and so imports none of it. */
export const GROUP: unique symbol = Symbol.for('detent.group');

/** A member as it stands in the page: one of Detent's controls, a native field, or a control of the user's own. */
export interface Participant {
  readonly host: Element;
  readonly model: Member & { readonly transaction: Transaction };
  /** The name that a group knows it by. With none it stays out. */
  readonly memberName: string | null;
  /** Whether the native fields inside it are parts of it, and no members of their own. */
  readonly ownsFields?: boolean;
  /** Whether Ctrl+Z in its text field is the browser's for now. */
  readonly keepsUndo?: boolean;
  /** Its name and its value as a screen reader says them, if the element itself does not tell. */
  readonly labels?: { readonly name: string };
  readonly spokenValue?: string;
  group: ControlGroup | undefined;
  focus(): void;
}

export interface ControlGroup {
  readonly host: Element;
  /** Takes a participant in, lets it go, or takes up its new name or policy, as it now stands in the page. */
  review(participant: Participant): void;
}

export function groupAround(element: Element): ControlGroup | undefined {
  return element.closest<Element & { [GROUP]?: { readonly census: ControlGroup } }>('dt-group')?.[GROUP]?.census;
}

/** Tells the group that it was in, and the one that it is in, that its place, name or policy has changed. */
export function regroup(participant: Participant): void {
  const { host, model } = participant;
  participant.group?.review(participant);
  groupAround(host)?.review(participant);
  // An open edit comes under the policy that now holds.
  if (host.isConnected && model.edit.open) model.transaction.schedule(model.edit, false);
}

/** Focus that moves within the group that a control follows is no reason to commit. */
export function staysInGroup({ group, model }: Participant, next: Node | null): boolean {
  return !model.hasPolicy && Boolean(group?.host.contains(next));
}
