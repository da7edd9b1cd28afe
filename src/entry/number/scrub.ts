import type { EntryModel } from '../model.js';
import type { Editor } from '../text/editor.js';
import { scrubFrom } from './steps.js';

const EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'lostpointercapture', 'mousedown', 'click'];

/** A press that moves fewer pixels than this is a click. */
const SLOP = 4;
/** The share of its speed that a drag has while Shift is down, as on the slider. */
const FINE = 0.2;

interface Press {
  readonly pointerId: number;
  /** 1, or -1 where the text runs from right to left. */
  readonly forward: number;
  x: number;
  /** Set once the press has become a drag. */
  follow?: (pixels: number) => number;
}

/** What the pointer does on an entry's label: a click focuses the field, and a drag changes its number. */
export class Scrub implements EventListenerObject {
  readonly #model: EntryModel;
  readonly #editor: Editor;
  readonly #label: HTMLElement;
  #press: Press | undefined;
  #dragged = false;

  constructor(model: EntryModel, editor: Editor, label: HTMLElement) {
    this.#model = model;
    this.#editor = editor;
    this.#label = label;
    for (const type of EVENTS) label.addEventListener(type, this);
  }

  handleEvent(event: PointerEvent): void {
    const editor = this.#editor;
    const press = this.#press;
    // A link or a button in the label has its own ways.
    if ((event.target as Element).closest('a, button')) return;
    if (event.type === 'mousedown') {
      if (this.#model.numeric) event.preventDefault();
    } else if (event.type === 'click') {
      if (!this.#dragged) editor.input.focus();
    } else if (event.type === 'pointerdown') {
      this.#start(event);
    } else if (press?.pointerId !== event.pointerId) {
      // Another finger.
    } else if (event.type === 'pointermove') {
      this.#move(press, event);
    } else if (event.type !== 'lostpointercapture' || event.target === this.#label) {
      this.#press = undefined;
      if (!editor.scrubbing) return;
      if (event.type === 'pointercancel') editor.cancel();
      else editor.end();
    }
  }

  #start(event: PointerEvent): void {
    const { numeric, editable } = this.#model;
    if (event.button || this.#editor.scrubbing) return;
    this.#dragged = false;
    if (!numeric || !editable || this.#editor.composing) return;
    const forward = getComputedStyle(this.#label).direction === 'rtl' ? -1 : 1;
    this.#press = { pointerId: event.pointerId, forward, x: event.clientX };
    if (event.isTrusted) this.#label.setPointerCapture(event.pointerId);
    // Escape needs the focus. A finger has no Escape, and would get a keyboard over the page.
    if (event.pointerType !== 'touch') this.#editor.input.focus({ preventScroll: true });
  }

  #move(press: Press, event: PointerEvent): void {
    const editor = this.#editor;
    const { numbers, edit } = this.#model;
    const pixels = (event.clientX - press.x) * press.forward;
    if (!press.follow) {
      if (Math.abs(pixels) < SLOP) return;
      this.#dragged = true;
      editor.end();
      editor.begin('pointer');
      press.follow = scrubFrom(numbers.rules.axis, (edit.value as number | null) ?? numbers.nearest(0));
    }
    press.x = event.clientX;
    // Escape, a reset or disabling may have ended the gesture under the pointer.
    if (editor.scrubbing && pixels) editor.move(press.follow(event.shiftKey ? pixels * FINE : pixels), 'pointer');
  }
}
