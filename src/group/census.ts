import type { Member } from '../core/edit/member.js';
import { VIEW } from '../dom/control-element.js';
import { type ControlGroup, groupAround, type Participant, regroup } from '../dom/participant.js';
import type { GroupModel } from './model.js';
import { FIELD_ATTRIBUTES, NativeFields } from './native/fields.js';

const DEFAULTS = ['value', 'checked', 'selected'];

export function participantAt(element: unknown): Participant | undefined {
  return (element as { [VIEW]?: Participant } | undefined)?.[VIEW];
}

/** Keeps a group's members those that are inside its element. Detent's own tell of their moves; the rest are watched. */
export class Census implements ControlGroup {
  readonly host: HTMLElement;
  readonly model: GroupModel;
  readonly #participants = new Map<Member, Participant>();
  readonly #observer = new MutationObserver((changes) => this.#follow(changes));
  #natives: NativeFields | undefined;

  constructor(host: HTMLElement, model: GroupModel) {
    this.host = host;
    this.model = model;
  }

  get participants(): Iterable<Participant> {
    return this.#participants.values();
  }

  /** The participant that an element is, or is a part of. */
  around(path: readonly EventTarget[]): Participant | undefined {
    for (const node of path) {
      const found = participantAt(node) ?? this.#natives?.fieldOf(node as Node);
      if (found) return found;
    }
    return undefined;
  }

  hostOf(member: Member): Element {
    return this.#participants.get(member)?.host ?? this.host;
  }

  participantsOf(members: readonly Member[]): Participant[] {
    return members.flatMap((member) => this.#participants.get(member) ?? []);
  }

  review(participant: Participant): void {
    const { host, model, memberName } = participant;
    if (memberName && groupAround(host) === this) {
      participant.group = this;
      this.#participants.set(model, participant);
      this.model.add(model, memberName);
    } else this.dismiss(participant);
  }

  dismiss(participant: Participant): void {
    if (!this.#participants.has(participant.model)) return;
    this.model.delete(participant.model);
    this.#participants.delete(participant.model);
    if (participant.group === this) participant.group = undefined;
  }

  /** Looks at all that is inside, and goes on watching it. */
  count(): void {
    const { host } = this;
    const { nativeFields } = this.model.options;
    const attributes = nativeFields && { attributeFilter: FIELD_ATTRIBUTES, attributeOldValue: true };
    this.#observer.takeRecords();
    this.#observer.observe(host, { subtree: true, childList: true, ...attributes });
    const inside = Array.from(host.querySelectorAll('*'), participantAt);
    const placed = [...this.participants].filter((each) => participantAt(each.host) === each);
    for (const each of new Set([...placed, ...inside])) if (each) regroup(each);
    if (nativeFields) this.#natives ??= new NativeFields(this);
    this.#natives?.scan(nativeFields);
  }

  catchUp(edited?: Node): void {
    if (edited) this.#natives?.claim(edited);
    this.#follow(this.#observer.takeRecords(), edited);
    this.#natives?.catchUp();
  }

  #follow(changes: readonly MutationRecord[], edited?: Node): void {
    let isRearranged = false;
    for (const change of lasting(changes)) {
      const element = change.target as Element;
      if (!changesDefault(change)) isRearranged ||= changesMembers(change);
      else if (element !== edited) this.#natives?.defaultChanged(element);
    }
    if (isRearranged) this.count();
  }
}

/** Without the attributes that are back as they were, as React leaves `name` and `type` after each render. */
function lasting(changes: readonly MutationRecord[]): MutationRecord[] {
  const seen = new Map<Node, Set<string>>();
  return changes.filter(({ target, attributeName, oldValue }) => {
    if (!attributeName) return true;
    const names = seen.get(target) ?? new Set();
    const isFirst = !names.has(attributeName);
    seen.set(target, names.add(attributeName));
    return isFirst && oldValue !== (target as Element).getAttribute(attributeName);
  });
}

function changesDefault({ target, attributeName }: MutationRecord): boolean {
  const element = target as Element;
  if (!attributeName) return element.localName === 'textarea';
  // The `value` of a box or an option is what it stands for.
  const standsFor = attributeName === 'value' && element.matches('option, [type=checkbox], [type=radio]');
  return DEFAULTS.includes(attributeName) && !standsFor;
}

function changesMembers({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
  if (attributeName) return !participantAt(target);
  const isElement = (node: Node): boolean => node.nodeType === Node.ELEMENT_NODE;
  return (target as Element).localName === 'option' || [...addedNodes, ...removedNodes].some(isElement);
}
