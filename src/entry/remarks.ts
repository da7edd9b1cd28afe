import { word } from '../core/words.js';
import { Announcer } from '../dom/announcer.js';
import type { EntryModel } from './model.js';
import type { Editor } from './text/editor.js';

/** Tells a screen reader what became of the text when the user finishes: why it was refused, or what it turned into. */
export class Remarks {
  /** The message as a part of the input's description. It is not added under the focus, where it would be spoken twice. */
  described = '';
  readonly #model: EntryModel;
  readonly #editor: Editor;
  readonly #frame: Element;
  #announcer: Announcer | undefined;
  /** The text as it was last typed, and the number that it spells. */
  #typed: { readonly text: string; readonly number: number | undefined } | undefined;
  #message = '';
  #toldMessage = '';
  #toldText = '';

  constructor(model: EntryModel, editor: Editor, frame: Element) {
    this.#model = model;
    this.#editor = editor;
    this.#frame = frame;
  }

  /** Call it with each drawing. */
  follow(message: string, name: string): void {
    const { focused } = this.#model;
    this.#message = message;
    const { active, text } = this.#editor;
    if (focused || message) this.#announcer ??= new Announcer(this.#frame);
    if (!focused || message !== this.described) this.described = focused ? '' : message;
    if (!message || text !== this.#toldText) this.#forget();
    if (active) {
      this.#noteTyping();
      return;
    }
    const remark = message ? message !== this.#toldMessage && message : this.#correction();
    this.#typed = undefined;
    if (remark) this.#tell(focused || !name ? remark : word(this.#model, 'change', { name, value: remark }));
  }

  /** The user has pressed Enter, to which silence would sound like success. */
  insist(): void {
    if (this.#message) this.#tell(this.#message);
  }

  #noteTyping(): void {
    const { numeric, numbers } = this.#model;
    const { text, marked } = this.#editor.snapshot;
    this.#typed = numeric && marked ? { text, number: numbers.numberIn(marked) } : undefined;
  }

  /** The text now shown, if it is more than another way to write what was typed. */
  #correction(): string | undefined {
    const shown = this.#editor.text;
    const typed = this.#typed;
    const { value } = this.#model;
    const isSame = !typed || (typed.number === value && digitsOf(typed.text) === digitsOf(shown));
    return isSame ? undefined : shown;
  }

  #tell(text: string): void {
    this.#toldMessage = this.#message;
    this.#toldText = this.#editor.text;
    this.#announcer?.say(text);
  }

  /** A message that no longer holds is not left to be spoken or found. */
  #forget(): void {
    if (this.#toldMessage) this.#announcer?.say('');
    this.#toldMessage = '';
  }
}

function digitsOf(text: string): string {
  return text.replace(/\P{Nd}/gu, '').replace(/^0+|0+$/g, '');
}
