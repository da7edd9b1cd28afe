import { isAdopted } from '../../dom/native-input.js';
import { KeyWatch } from '../../dom/page-keys.js';
import type { EntryModel } from '../model.js';
import type { Editor } from './editor.js';
import type { Run, Snapshot } from './history.js';
import { LONGEST_ROW, oneRow, startOfLast, type TextRange } from './text.js';

const EVENTS = 'beforeinput input change compositionstart compositionend focus blur paste drop'.split(' ');
const TRAVELS: Readonly<Record<string, 'undo' | 'redo'>> = { historyUndo: 'undo', historyRedo: 'redo' };

function runOf(inputType: string): Run {
  if (inputType === 'insertText') return 'typing';
  return /^delete(Content|Word)/.test(inputType) ? 'deleting' : undefined;
}

/** What stands in `text` where the selection of `before` was. */
function inPlaceOfSelection(before: Snapshot, text: string): TextRange {
  return { start: before.start, end: text.length - (before.text.length - before.end) };
}

/** Where an edit has put its characters, or undefined if only the two texts can tell. */
function insertedBy({ inputType, data }: InputEvent, before: Snapshot, { text, end }: Snapshot): TextRange | undefined {
  // Autofill replaces all the text, selected or not.
  if (!inputType || inputType === 'insertReplacementText') return { start: 0, end: text.length };
  if (/Drag|Drop/.test(inputType)) return undefined;
  if (inputType.startsWith('delete')) return { start: end, end };
  // After `execCommand`, the selection that went before is not known.
  const isTyped = inputType === 'insertText' && data && text.endsWith(data, end);
  return isTyped ? { start: end - data.length, end } : inPlaceOfSelection(before, text);
}

/** Passes what the browser does to the text, by key, clipboard, menu or input method, to the editor. */
export class Typing implements EventListenerObject {
  readonly #model: EntryModel;
  readonly #editor: Editor;
  readonly #keys = new KeyWatch();
  /** The input as it was before the edit or the composition that is under way. */
  #before: Snapshot | undefined;
  /** The text that is being pasted or dropped, with the line breaks that the input is about to lose. */
  #incoming: string | undefined;
  #shielded: Window | null = null;

  constructor(model: EntryModel, editor: Editor) {
    this.#model = model;
    this.#editor = editor;
    editor.listen(EVENTS, this);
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
    } else if (type === 'paste' || type === 'drop') {
      const transfer = (event as ClipboardEvent).clipboardData ?? (event as DragEvent).dataTransfer;
      this.#incoming = this.#model.numeric ? transfer?.getData('text/plain') : undefined;
    } else if (type === 'beforeinput') {
      this.#prepare(event as InputEvent);
    } else if (event.composedPath()[0] === editor.input && !isAdopted(editor.input)) {
      event.stopImmediatePropagation();
      if (type === 'input') this.take(event as InputEvent);
    }
  }

  /** The native `input` event, and an Escape that cancels, must be stopped at the window, before the page hears them. */
  shield(raised: boolean): void {
    this.#shielded?.removeEventListener('input', this, true);
    this.#shielded = raised ? this.#editor.input.ownerDocument.defaultView : null;
    this.#shielded?.addEventListener('input', this, true);
    this.#keys.set(this.#editor.input, raised);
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
      if (!/Paste|Drop/.test(event.inputType)) this.#incoming = event.data ?? undefined;
      if (this.#cutShort(event)) return;
      // Dropped text arrives with no focus.
      if (!this.#shielded) this.shield(true);
    }
  }

  /** Puts in only the start of an endless text that is given to a number. Returns whether it did. */
  #cutShort(event: InputEvent): boolean {
    const text = this.#incoming ?? '';
    if (text.length <= LONGEST_ROW || !this.#model.numeric || !this.#hasFocus || !event.cancelable) return false;
    event.preventDefault();
    this.#before = this.#incoming = undefined;
    this.#editor.replace(this.#editor.snapshot, oneRow(text), 'end', 'keyboard');
    return true;
  }

  /** Takes what an `input` event has done to the text. */
  take(event: InputEvent): void {
    const editor = this.#editor;
    const inputType = event.inputType ?? '';
    const travel = TRAVELS[inputType];
    // Autofill and `execCommand` give no warning.
    const before = this.#before ?? editor.lastSnapshot;
    if (editor.composing) {
      editor.take('keyboard', { before, inserted: inPlaceOfSelection(before, editor.text) });
      return;
    }
    this.#before = undefined;
    if (travel) {
      editor.restore(before);
      editor.travel(travel, 'history');
    } else if (this.#model.editable) {
      if (this.#model.numeric) this.#keepLinesApart();
      editor.take('keyboard', { before, inserted: insertedBy(event, before, editor.snapshot), run: runOf(inputType) });
    } else {
      editor.restore(before);
    }
    if (this.#hasFocus) return;
    this.shield(false);
    editor.end();
  }

  /** An input joins the lines that it is given with spaces, and spaces group digits. */
  #keepLinesApart(): void {
    const { input, text } = this.#editor;
    const cells = oneRow(this.#incoming?.trim() ?? '');
    this.#incoming = undefined;
    if (!cells.includes('\t')) return;
    const end = text.slice(0, input.selectionEnd ?? 0).trimEnd().length;
    const start = startOfLast(text, end, cells.replace(/\s/g, '').length);
    input.setRangeText(cells, start, end, 'end');
  }

  #endComposition(): void {
    const editor = this.#editor;
    const before = this.#before ?? editor.lastSnapshot;
    const text = editor.text;
    this.#before = undefined;
    editor.composing = false;
    if (!editor.active && text === before.text) return;
    editor.take('keyboard', { before, inserted: inPlaceOfSelection(before, text), run: 'typing' });
    if (editor.active && !editor.refusal) this.#model.owner.edit.insist();
  }
}
