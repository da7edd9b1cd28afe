import { submitImplicitly } from '../../dom/form.js';
import { historyCommand } from '../../dom/history-keys.js';
import { asDefaultAction, isComposing, isEnter, onEscape } from '../../dom/page-keys.js';
import type { EntryModel } from '../model.js';
import type { Editor } from './editor.js';

const DIRECTIONS: Readonly<Record<string, 1 | -1>> = { ArrowUp: 1, PageUp: 1, ArrowDown: -1, PageDown: -1 };

interface Field {
  readonly host: HTMLElement;
  readonly form: HTMLFormElement | null;
}

/** The keys that an entry acts on itself: Enter, Escape, undo and redo, the keypad's decimal key, and those that step. */
export class Keys implements EventListenerObject {
  readonly #model: EntryModel;
  readonly #editor: Editor;
  readonly #field: Field;
  readonly #entered: () => void;
  #heldKey: string | undefined;

  /** @param entered Called when Enter has been dealt with. */
  constructor(model: EntryModel, editor: Editor, field: Field, entered: () => void) {
    this.#entered = entered;
    this.#model = model;
    this.#editor = editor;
    this.#field = field;
    editor.listen(['keydown', 'keypress', 'keyup'], this as EventListenerObject);
    this.watchEscape();
  }

  /** Call it for each input that the editor uses. */
  watchEscape(): void {
    const editor = this.#editor;
    const { input } = editor;
    onEscape(input, () => input === editor.input && !editor.composing && editor.escape());
  }

  handleEvent(event: KeyboardEvent): void {
    const editor = this.#editor;
    if (editor.composing || isComposing(event)) return;
    if (event.key === 'Enter' && event.type !== 'keyup') {
      asDefaultAction(event, () => this.#enter(event));
    } else if (event.type === 'keydown') {
      asDefaultAction(event, () => this.#press(event) && event.preventDefault());
    } else if (event.type === 'keyup' && event.key === this.#heldKey) {
      this.#heldKey = undefined;
      editor.end();
    }
  }

  /** Returns whether the key was consumed. */
  #press(event: KeyboardEvent): boolean {
    const editor = this.#editor;
    const travel = historyCommand(event);
    if (editor.scrubbing) return event.key !== 'Shift';
    if (travel) return editor.travel(travel, 'history');
    const direction = DIRECTIONS[event.key];
    if (!direction || !this.#model.numeric || event.ctrlKey || event.altKey || event.metaKey) {
      // Typing that starts before an arrow is let go waits for Enter like any other.
      if (event.key.length === 1) this.#heldKey = undefined;
      return this.#typeDecimalMark(event);
    }
    if (this.#model.editable) this.#step(event, direction);
    return true;
  }

  #enter(event: KeyboardEvent): void {
    if (this.#editor.scrubbing || !isEnter(event)) return;
    this.#commit();
    this.#entered();
    // Refused text makes the form invalid, and what follows from that is for the form to say.
    if (event.type === 'keypress') submitImplicitly(event, this.#field.form, this.#field.host);
  }

  #commit(): void {
    const editor = this.#editor;
    const { owner, editable } = this.#model;
    if (!editable) return;
    if (editor.refusal) {
      editor.refusal = { ...editor.refusal, unfinished: false };
      this.#model.refresh();
    } else {
      owner.finish();
      if (owner.confirms || owner.awaitsUser) owner.confirm();
    }
  }

  /** The keyboard's layout decides what the keypad's decimal key types, and that may be the locale's group mark. */
  #typeDecimalMark({ code, key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
    const { numeric, editable, numbers } = this.#model;
    if (code !== 'NumpadDecimal' || !/^[.,]$/.test(key) || ctrlKey || altKey || metaKey) return false;
    if (!numeric || !editable || key === numbers.decimalMark) return false;
    this.#editor.replace(this.#editor.snapshot, numbers.decimalMark, 'end', 'keyboard', 'typing');
    return true;
  }

  #step(event: KeyboardEvent, direction: 1 | -1): void {
    const { key, shiftKey } = event;
    const editor = this.#editor;
    const { numbers, value: current } = this.#model;
    const { text, marked = text } = editor.snapshot;
    const from = !text.trim() ? null : editor.refusal ? numbers.numberIn(marked) : (current as number);
    // Text that is no number stays for the user to mend.
    if (from === undefined) return;
    const value = numbers.step(from, direction, shiftKey || key.startsWith('Page'));
    if (value === undefined) return;
    this.#heldKey = key;
    editor.move(value, 'keyboard');
    // The page has answered the key by moving the focus, so its release will not come here.
    if (event.isTrusted && !this.#model.focused) editor.end();
  }
}
