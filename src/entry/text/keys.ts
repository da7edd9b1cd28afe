import { consumeKey } from '../../dom/confirm-bar.js';
import { submitImplicitly } from '../../dom/form.js';
import { historyCommand } from '../../dom/history-keys.js';
import type { EntryModel } from '../model.js';
import type { Editor } from './editor.js';

const DIRECTIONS: Readonly<Record<string, 1 | -1>> = { ArrowUp: 1, PageUp: 1, ArrowDown: -1, PageDown: -1 };

/** The `keyCode` of a key that an input method has taken. Safari sends its Enter after the composition has ended. */
const TAKEN_BY_IME = 229;

/** The types of input that keep Enter from submitting a form with no button, if the form has more than one. */
const ONE_LINE_FIELD = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

/** The keys that an entry acts on itself: Enter, Escape, undo and redo, the keypad's decimal key, and those that step. */
export class Keys implements EventListenerObject {
  readonly #model: EntryModel;
  readonly #editor: Editor;
  readonly #internals: ElementInternals;
  #heldKey: string | undefined;

  constructor(model: EntryModel, editor: Editor, internals: ElementInternals) {
    this.#model = model;
    this.#editor = editor;
    this.#internals = internals;
    for (const type of ['keydown', 'keypress', 'keyup']) editor.input.addEventListener(type, this);
  }

  handleEvent(event: KeyboardEvent): void {
    const editor = this.#editor;
    if (editor.composing || event.isComposing || event.keyCode === TAKEN_BY_IME) return;
    if (event.type === 'keydown') {
      if (!event.defaultPrevented && this.#press(event)) consumeKey(event);
    } else if (event.type === 'keypress') {
      // This follows only a `keydown` that nobody has prevented, and so is where a native input submits.
      if (event.key === 'Enter' && !editor.refusal) this.#submit();
    } else if (event.key === this.#heldKey) {
      this.#heldKey = undefined;
      editor.end();
    }
  }

  /** Returns whether the key was consumed. */
  #press(event: KeyboardEvent): boolean {
    const editor = this.#editor;
    const travel = historyCommand(event);
    if (event.key === 'Escape') return editor.escape();
    if (editor.scrubbing) return event.key !== 'Shift';
    if (travel) return editor.travel(travel, 'history');
    if (event.key === 'Enter') this.#commit();
    const direction = DIRECTIONS[event.key];
    if (!direction || !this.#model.numeric || event.ctrlKey || event.altKey || event.metaKey) {
      // Typing that starts before an arrow is let go waits for Enter like any other.
      if (event.key.length === 1) this.#heldKey = undefined;
      return this.#typeDecimalMark(event);
    }
    if (this.#model.editable) this.#step(event, direction);
    return true;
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
      if (owner.confirms) owner.apply();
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

  #step({ key, shiftKey }: KeyboardEvent, direction: 1 | -1): void {
    const editor = this.#editor;
    const { numbers, edit } = this.#model;
    const { text, marked = text } = editor.snapshot;
    const from = !text.trim() ? null : editor.refusal ? numbers.numberIn(marked) : (edit.value as number);
    // Text that is no number stays for the user to mend.
    if (from === undefined) return;
    const value = numbers.step(from, direction, shiftKey || key.startsWith('Page'));
    if (value === undefined) return;
    this.#heldKey = key;
    editor.move(value, 'keyboard');
  }

  #submit(): void {
    const { form } = this.#internals;
    if (!form || submitImplicitly(form)) return;
    const fields = [...form.elements].filter((field) => ONE_LINE_FIELD.test((field as HTMLInputElement).type));
    if (fields.length < 2) form.requestSubmit();
  }
}
