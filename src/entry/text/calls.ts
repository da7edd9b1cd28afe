import type { EntryModel } from '../model.js';
import type { Editor } from './editor.js';
import { oneLine, oneRow, rangeIn, type TextRange, truncate } from './text.js';

/** Editing from code. Each call that changes the text is one step to undo, and one finished gesture. */
export class Calls {
  readonly #model: EntryModel;
  readonly #editor: Editor;

  constructor(model: EntryModel, editor: Editor) {
    this.#model = model;
    this.#editor = editor;
  }

  get selected(): TextRange {
    const { text, start, end } = this.#editor.snapshot;
    return rangeIn(text, start, end);
  }

  rangeOf(start: number, end?: number): TextRange {
    return rangeIn(this.#editor.text, start, end);
  }

  select({ start, end }: TextRange): void {
    this.#editor.input.setSelectionRange(start, end);
  }

  insert(text: string): void {
    const { selected } = this;
    const kept = this.#editor.text.length - (selected.end - selected.start);
    const { numeric, options } = this.#model;
    const room = (options.maxlength ?? Infinity) - kept;
    this.#replace(selected, numeric ? oneRow(text) : truncate(oneLine(text), room), 'end');
  }

  delete(range: TextRange): number {
    return this.#replace(range, '', 'preserve') ? range.end - range.start : 0;
  }

  travel(direction: 'undo' | 'redo'): boolean {
    const travelled = this.#editor.travel(direction, 'api');
    if (travelled) this.#editor.end();
    return travelled;
  }

  async copy(): Promise<string | null> {
    const { start, end } = this.selected;
    const text = this.#editor.text.slice(start, end);
    if (!text) return null;
    return this.#withClipboard(async (clipboard) => {
      await clipboard.writeText(text);
      return text;
    });
  }

  async cut(): Promise<string | null> {
    const editor = this.#editor;
    const [before, range] = [editor.text, this.selected];
    const text = this.#model.editable ? await this.copy() : null;
    // The text may have changed while the browser was asking for leave.
    if (text !== null && editor.text === before) this.delete(range);
    return text;
  }

  async paste(): Promise<string | null> {
    const text = this.#model.editable ? await this.#withClipboard((clipboard) => clipboard.readText()) : null;
    if (text) this.insert(text);
    return text;
  }

  /** Gives null if access is refused, or if the page is not secure and so has no clipboard. */
  async #withClipboard(use: (clipboard: Clipboard) => Promise<string>): Promise<string | null> {
    try {
      return await use((this.#editor.input.ownerDocument.defaultView ?? window).navigator.clipboard);
    } catch {
      return null;
    }
  }

  #replace(range: TextRange, text: string, selection: SelectionMode): boolean {
    const editor = this.#editor;
    if (!this.#model.editable || (range.start === range.end && !text)) return false;
    editor.replace(range, text, selection, 'api');
    editor.end();
    return true;
  }
}
