import { create } from '../dom/build.js';
import { VIEW } from '../dom/control-element.js';
import type { ControlGroup, ControlView } from '../dom/control-view.js';
import { emit } from '../dom/element.js';
import { historyCommand } from '../dom/history-keys.js';
import { Status, type StatusHost } from '../dom/status.js';
import { adoptStyles } from '../dom/styles.js';
import { GroupModel, type GroupModelView } from './model.js';
import { groupStyles } from './styles.js';

type AnyView = ControlView<unknown>;

/** An entry, known by shape so that a group does not import it. */
type FieldView = AnyView & { readonly grouped?: boolean };

const TEXT_FIELD =
  'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=file], [type=button], [type=submit], [type=reset], [type=image])';

function viewOf(element: unknown): AnyView | undefined {
  return (element as { [VIEW]?: AnyView } | undefined)?.[VIEW];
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
  readonly #controls = new Set<AnyView>();
  #lastFocused: WeakRef<HTMLElement> | undefined;

  constructor(host: HTMLElement) {
    this.host = host;
    this.internals = host.attachInternals();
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
    this.render();
  }

  review<T>(view: ControlView<T>): void {
    const control = view as AnyView;
    const { host, model } = control;
    const name = host.getAttribute('name');
    // An entry that is paired with a slider has no value of its own.
    if (name && !host.getAttribute('for') && host.closest('dt-group') === this.host) {
      // A policy that cannot be used counts as absent.
      const follows = host.getAttribute('commit')?.toLowerCase() !== model.options.commit;
      control.group = this;
      control.scope = follows ? this.host : undefined;
      this.#controls.add(control);
      this.model.add(model, name, follows);
    } else if (this.#controls.delete(control)) {
      control.group = control.scope = undefined;
      this.model.delete(model);
    }
  }

  render(): void {
    const { model } = this;
    const awaitsApply = model.options.commit === 'confirm' && model.transaction.edits.some((edit) => edit.pending);
    this.#status.render(model, awaitsApply, model.pending);
  }

  emit(type: string, detail: unknown): void {
    emit(this.host, type, detail);
  }

  dropText(): void {
    for (const element of this.host.querySelectorAll('dt-entry')) {
      const field: FieldView | undefined = viewOf(element);
      if (field?.grouped && element.closest('dt-group') === this.host) field.model.dropText?.();
    }
  }

  /** Returns the focus to where it was before it went to the bar. */
  focus(): void {
    const last = this.#lastFocused?.deref();
    if (last && this.host.contains(last)) (viewOf(last) ?? last).focus();
    else [...this.#controls].find(({ model }) => !model.disabled)?.focus();
  }

  #findControls(): void {
    const inside = Array.from(this.host.querySelectorAll('[name]'), viewOf);
    for (const control of new Set([...this.#controls, ...inside])) control?.regroup();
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
