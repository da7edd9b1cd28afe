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
  /** Elements whose insides may have changed since they were looked at. */
  readonly #stale = new Set<Element>();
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
    // No mutation tells that an element has become a control, or has ceased to be one, and so whose its fields are.
    if (!this.#natives || !host.querySelector('input, select, textarea')) return;
    if (!this.#stale.size) queueMicrotask(() => this.catchUp());
    this.#stale.add(host);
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
    if (nativeFields) this.#natives ??= new NativeFields(this);
    const known = [...Array.from(this.participants, (each) => each.host), ...(this.#natives?.elements ?? [])];
    this.#lookAt(new Set([...known, ...host.querySelectorAll('*')]));
  }

  catchUp(edited?: Node): void {
    if (edited) this.#natives?.claim(edited);
    this.#follow(this.#observer.takeRecords(), edited);
    this.#natives?.catchUp();
  }

  /** Looks only at what has changed, since a parser or a framework may add thousands of members one at a time. */
  #follow(changes: readonly MutationRecord[], edited?: Node): void {
    for (const change of lasting(changes)) {
      const element = change.target as Element;
      if (!changesDefault(change)) for (const root of touchedBy(change)) this.#stale.add(root);
      else if (element !== edited) this.#natives?.defaultChanged(element);
    }
    if (!this.#stale.size) return;
    const elements = new Set<Element>();
    for (const root of this.#stale)
      if (!elements.has(root)) for (const each of [root, ...root.querySelectorAll('*')]) elements.add(each);
    this.#lookAt(elements);
  }

  #lookAt(elements: ReadonlySet<Element>): void {
    this.#stale.clear();
    for (const element of elements) {
      const participant = participantAt(element);
      if (participant) regroup(participant);
      this.#stale.delete(element);
    }
    this.#natives?.scan(elements, this.model.options.nativeFields);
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

/** The elements in which a change may have made, unmade or limited a member. */
function touchedBy({ target, attributeName, addedNodes, removedNodes }: MutationRecord): Element[] {
  const select = (target as Element).closest('select');
  const nodes = attributeName ? (participantAt(target) ? [] : [target]) : [...addedNodes, ...removedNodes];
  return [...(select ? [select] : []), ...nodes].filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE);
}
