import type { Member } from '../core/edit/member.js';
import { create } from '../dom/build.js';
import { VIEW } from '../dom/control-element.js';
import { emit } from '../dom/element.js';
import { historyCommand } from '../dom/history-keys.js';
import { type ControlGroup, groupAround, type Participant, regroup } from '../dom/participant.js';
import { attachInternals } from '../dom/simulated.js';
import { Status, type StatusHost } from '../dom/status.js';
import { adoptStyles } from '../dom/styles.js';
import { GroupModel, type GroupModelView } from './model.js';
import { groupStyles } from './styles.js';

const TEXT_FIELD =
  'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=file], [type=button], [type=submit], [type=reset], [type=image])';

function viewOf(element: unknown): Participant | undefined {
  return (element as { [VIEW]?: Participant } | undefined)?.[VIEW];
}

/** Whether the browser keeps a history of its own for an element. That of an entry's input is the entry's affair. */
function hasNativeUndo(element: HTMLElement): boolean {
  const isText = element.isContentEditable || element.matches(TEXT_FIELD);
  return isText && !viewOf((element.getRootNode() as ShadowRoot).host);
}

/** The inside of a group's element: it finds the controls, draws the bar and takes the keys. */
export class GroupView implements GroupModelView, ControlGroup, StatusHost {
  readonly model: GroupModel = new GroupModel(this);
  readonly host: HTMLElement;
  readonly internals: ElementInternals;
  readonly frame: HTMLElement = create('div', { class: 'frame' }, create('slot'));
  readonly #root: ShadowRoot;
  readonly #status: Status = new Status(this);
  readonly #participants = new Map<Member, Participant>();
  #lastFocused: WeakRef<HTMLElement> | undefined;

  constructor(host: HTMLElement) {
    this.host = host;
    this.internals = attachInternals(host);
    this.internals.role = 'group';
    this.#root = host.attachShadow({ mode: 'open' });
    this.#root.append(this.frame);
    host.addEventListener('keydown', (event) => this.#keyDown(event));
    host.addEventListener('focusin', (event) => this.#focusIn(event.target as HTMLElement));
    host.addEventListener('focusout', (event) => {
      if (!host.contains(event.relatedTarget as Node | null)) this.model.transaction.flush();
    });
  }

  /** The model, with the controls that are inside now. Outside a page they come and go without a word. */
  get current(): GroupModel {
    if (!this.host.isConnected) this.#findControls();
    return this.model;
  }

  connect(): void {
    adoptStyles(this.#root, [groupStyles]);
    this.#findControls();
    this.model.connect();
    this.render();
  }

  disconnect(): void {
    this.model.disconnect();
    this.model.refresh();
  }

  get page(): Window | null {
    return this.host.ownerDocument.defaultView;
  }

  review(participant: Participant): void {
    const { host, model, memberName } = participant;
    if (memberName && groupAround(host) === this) {
      participant.group = this;
      this.#participants.set(model, participant);
      this.model.add(model, memberName);
    } else if (this.#participants.has(model)) {
      this.model.delete(model);
      this.#participants.delete(model);
      participant.group = undefined;
    }
  }

  inOrder(members: Member[]): Member[] {
    const hostOf = (member: Member): Node => this.#participants.get(member)?.host ?? this.host;
    const follows = (a: Member, b: Member): number =>
      hostOf(a).compareDocumentPosition(hostOf(b)) & Node.DOCUMENT_POSITION_FOLLOWING;
    return members.toSorted((a, b) => (follows(a, b) ? -1 : 1));
  }

  render(): void {
    this.#status.render(this.model, false);
  }

  emit(type: string, detail: unknown): void {
    this.#status.hear(type);
    emit(this.host, type, detail);
  }

  /** Returns the focus to where it was before it went to the bar. */
  focus(): void {
    const last = this.#lastFocused?.deref();
    if (last && this.host.contains(last)) (viewOf(last) ?? last).focus();
    else [...this.#participants.values()].find(({ model }) => model.editable)?.focus();
  }

  #findControls(): void {
    const inside = Array.from(this.host.querySelectorAll('[name]'), viewOf);
    for (const each of new Set([...this.#participants.values(), ...inside])) if (each) regroup(each);
  }

  #focusIn(target: HTMLElement): void {
    const isInBar = target === this.host || target.closest('[slot=actions]')?.parentNode === this.host;
    if (!isInBar) this.#lastFocused = new WeakRef(target);
  }

  #keyDown(event: KeyboardEvent): void {
    const command = !event.defaultPrevented && historyCommand(event);
    if (!command) return;
    const path = event.composedPath() as HTMLElement[];
    const isOurs = path.find((node) => node.localName === 'dt-group') === this.host;
    if (isOurs && !hasNativeUndo(path[0] as HTMLElement) && this.model[command]()) event.preventDefault();
  }
}
