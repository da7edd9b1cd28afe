import type { EntryModel } from '../model.js';
import type { Editor } from './editor.js';
import type { Run, Snapshot } from './history.js';

const EVENTS = ['beforeinput', 'input', 'change', 'compositionstart', 'compositionend', 'focus', 'blur'];
const TRAVELS: Readonly<Record<string, 'undo' | 'redo'>> = { historyUndo: 'undo', historyRedo: 'redo' };

function runOf(inputType: string): Run {
  if (inputType === 'insertText') return 'typing';
  return /^delete(Content|Word)/.test(inputType) ? 'deleting' : undefined;
}

/** Passes what the browser does to the text, by key, clipboard, menu or input method, to the editor. */
export class Typing implements EventListenerObject {
  readonly #model: EntryModel;
  readonly #editor: Editor;
  /** The input as it was before the edit or the composition that is under way. */
  #before: Snapshot | undefined;
  #shielded: Window | null = null;

  constructor(model: EntryModel, editor: Editor) {
    this.#model = model;
    this.#editor = editor;
    for (const type of EVENTS) editor.input.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    const editor = this.#editor;
    const { type } = event;
    if (type === 'focus' || type === 'blur') {
      if (type === 'blur' && editor.composing) this.#endComposition();
      this.shield(type === 'focus');
    } else if (type === 'compositionstart') {
      this.#before = editor.snapshot;
      editor.composing = true;
    } else if (type === 'compositionend') {
      if (editor.composing) this.#endComposition();
    } else if (type === 'beforeinput') {
      this.#prepare(event as InputEvent);
    } else if (event.composedPath()[0] === editor.input) {
      event.stopImmediatePropagation();
      if (type === 'input') this.#take((event as InputEvent).inputType ?? '');
    }
  }

  /** The native `input` event crosses the shadow root, and the window is the first place where it can be stopped. */
  shield(raised: boolean): void {
    this.#shielded?.removeEventListener('input', this, true);
    this.#shielded = raised ? this.#editor.input.ownerDocument.defaultView : null;
    this.#shielded?.addEventListener('input', this, true);
  }

  get #hasFocus(): boolean {
    const { input } = this.#editor;
    return (input.getRootNode() as ShadowRoot).activeElement === input;
  }

  #prepare(event: InputEvent): void {
    const travel = TRAVELS[event.inputType];
    if (travel && event.cancelable) {
      event.preventDefault();
      // The browser's history spans the page, and may reach this field from another.
      if (this.#hasFocus) this.#editor.travel(travel, 'history');
    } else if (!this.#editor.composing) {
      this.#before = this.#editor.snapshot;
      // Dropped text arrives with no focus.
      if (!this.#shielded) this.shield(true);
    }
  }

  #take(inputType: string): void {
    const editor = this.#editor;
    const travel = TRAVELS[inputType];
    // Autofill and `execCommand` give no warning.
    const before = this.#before ?? editor.lastSnapshot;
    if (editor.composing) {
      editor.takeComposed(before);
      return;
    }
    this.#before = undefined;
    if (travel) {
      editor.restore(before);
      editor.travel(travel, 'history');
    } else if (this.#model.editable) {
      // Autofill replaces all the text, selected or not, so none of its separators is the field's own.
      const isFilled = inputType === '' || inputType === 'insertReplacementText';
      editor.take('keyboard', isFilled ? { ...before, keepsGroups: false } : before, runOf(inputType));
    } else {
      editor.restore(before);
    }
    if (this.#hasFocus) return;
    this.shield(false);
    editor.end();
  }

  #endComposition(): void {
    const editor = this.#editor;
    const before = this.#before;
    this.#before = undefined;
    editor.composing = false;
    if (editor.active || editor.input.value !== before?.text) editor.take('keyboard', before, 'typing');
  }
}
