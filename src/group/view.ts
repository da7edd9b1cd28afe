import type { Member } from '../core/edit/member.js';
import { word } from '../core/words.js';
import { followAccent } from '../dom/accent.js';
import { create } from '../dom/build.js';
import { emit } from '../dom/element.js';
import { historyCommand } from '../dom/history-keys.js';
import { followLanguage, type LanguageFollowers } from '../dom/language-changes.js';
import { languageOf } from '../dom/naming.js';
import { asDefaultAction } from '../dom/page-keys.js';
import type { Participant } from '../dom/participant.js';
import { attachInternals } from '../dom/simulated.js';
import { Status, type StatusHost } from '../dom/status.js';
import { adoptStyles } from '../dom/styles.js';
import { BarStop } from './bar-stop.js';
import { Census, participantAt } from './census.js';
import { GroupModel, type GroupModelView } from './model.js';
import { labelOf, listNames, listValues } from './narration.js';
import { byPlace } from './page-order.js';
import { groupStyles } from './styles.js';

const MOST_SORTED = 20;

const TEXT_FIELD =
  'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=file], [type=button], [type=submit], [type=reset], [type=image])';

/** The inside of a group's element: it finds the controls, draws the bar and takes the keys. */
export class GroupView implements GroupModelView, StatusHost {
  readonly model: GroupModel = new GroupModel(this);
  readonly host: HTMLElement;
  readonly census: Census;
  readonly internals: ElementInternals;
  readonly frame: HTMLElement = create('div', { class: 'frame' }, create('slot'));
  readonly #root: ShadowRoot;
  readonly #status: Status = new Status(this);
  #barStop: BarStop | undefined;
  #languageFollowers: LanguageFollowers | undefined;
  #counted = false;
  #lastFocused: WeakRef<HTMLElement> | undefined;

  constructor(host: HTMLElement) {
    this.host = host;
    this.census = new Census(host, this.model);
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

  /** The model, with the controls that are inside now. */
  get current(): GroupModel {
    if (!this.#counted) this.#count();
    this.census.catchUp();
    return this.model;
  }

  connect(): void {
    adoptStyles(this.#root, [groupStyles]);
    followAccent(this.frame);
    this.#languageFollowers = followLanguage(this.host, this);
    this.#count();
    this.model.connect();
    this.render();
  }

  disconnect(): void {
    this.#languageFollowers?.delete(this);
    this.#count();
    this.model.disconnect();
    this.model.refresh();
  }

  get page(): Window | null {
    return this.host.ownerDocument.defaultView;
  }

  get locale(): string | undefined {
    return languageOf(this.host);
  }

  /** With no name of its own, it goes by the controls that wait. */
  get name(): string {
    return labelOf(this.host) || listNames(this.model, this.#toName(this.model.drafts));
  }

  languageChanged(): void {
    this.render();
  }

  inOrder(members: Member[]): Member[] {
    const hostOf = (member: Member): Node => this.census.hostOf(member);
    return members.toSorted((a, b) => byPlace(hostOf(a), hostOf(b)));
  }

  render(): void {
    this.#status.render(this.model, false);
    const bar = this.frame.querySelector('.bar');
    if (bar) this.#barStop ??= new BarStop(this.host, bar);
    this.#barStop?.watch(this.host.isConnected && this.model.offer !== undefined);
  }

  hear(type: string): void {
    this.#status.hear(type);
  }

  travelled(how: 'undone' | 'redone', members: Member[]): void {
    const changes = listValues(this.model, this.#toName(members));
    this.#status.expectNews().say(word(this.model, how, { changes }));
  }

  emit(type: string, detail: unknown): void {
    this.#status.hear(type);
    emit(this.host, type, detail);
  }

  /** Returns the focus to where it was before it went to the bar. */
  focus(): void {
    const last = this.#lastFocused?.deref();
    if (last && this.host.contains(last)) (participantAt(last) ?? last).focus();
    else [...this.census.participants].find(({ model }) => model.editable)?.focus();
  }

  /** In the order of the page, unless they are so many that sorting would be felt. */
  #toName(members: Member[]): Participant[] {
    return this.census.participantsOf(members.length > MOST_SORTED ? members : this.inOrder(members));
  }

  #count(): void {
    this.#counted = true;
    this.census.count();
  }

  #focusIn(target: HTMLElement): void {
    this.#status.expectNews();
    const isInBar = target === this.host || target.closest('[slot=actions]')?.parentNode === this.host;
    if (!isInBar) this.#lastFocused = new WeakRef(target);
  }

  #keyDown(event: KeyboardEvent): void {
    const command = !event.defaultPrevented && historyCommand(event);
    if (!command) return;
    const path = event.composedPath() as HTMLElement[];
    const isOurs = path.find((node) => node.localName === 'dt-group') === this.host;
    const [target] = path as [HTMLElement];
    const { current } = this;
    // The browser keeps a history of its own for text, unless that text is a member's.
    const participant = this.census.around(path);
    const isBrowsers =
      (target.isContentEditable || target.matches(TEXT_FIELD)) && (participant ? participant.keepsUndo : true);
    if (isOurs && !isBrowsers) asDefaultAction(event, () => current[command]() && event.preventDefault());
  }
}
