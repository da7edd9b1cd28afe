import { DRAG_SLOP, followDrag } from '../../dom/drag.js';
import type { EntryModel } from '../model.js';
import type { Editor } from '../text/editor.js';

/** The share of its speed that a drag has while Shift is down, as on the slider. */
const FINE = 0.2;

/** What the pointer does on an entry's label: a click focuses the field, and a drag changes its number. */
export class Scrub implements EventListenerObject {
  readonly #model: EntryModel;
  readonly #editor: Editor;
  readonly #label: HTMLElement;
  #dragged = false;

  constructor(model: EntryModel, editor: Editor, label: HTMLElement) {
    this.#model = model;
    this.#editor = editor;
    this.#label = label;
    for (const type of ['pointerdown', 'mousedown', 'click']) label.addEventListener(type, this);
  }

  handleEvent(event: PointerEvent): void {
    if (this.#isOnLink(event)) return;
    if (event.type === 'pointerdown') {
      this.#press(event);
    } else if (event.type === 'click') {
      // It is this field's label, and not that of a checkbox around it.
      event.preventDefault();
      if (!this.#dragged) this.#editor.input.focus();
    } else {
      // It would select text in a drag, and in WebKit take the caret from a field that keeps the focus.
      event.preventDefault();
    }
  }

  /** A link or a button in the label has its own ways. One around the entry has no say. */
  #isOnLink(event: Event): boolean {
    const path = event.composedPath() as Element[];
    return path.slice(0, path.indexOf(this.#label)).some((node) => node.matches?.('a, button, input, select'));
  }

  #press(press: PointerEvent): void {
    const editor = this.#editor;
    const { numeric, editable, numbers } = this.#model;
    if (press.button || editor.scrubbing) return;
    this.#dragged = false;
    if (!numeric || !editable || editor.composing) return;
    const forward = getComputedStyle(this.#label).direction === 'rtl' ? -1 : 1;
    const isTouch = press.pointerType === 'touch';
    let x = press.clientX;
    /** Set once the press has become a drag. */
    let valueAfter: ((pixels: number) => number) | undefined;

    const letGo = followDrag(press, this.#label, {
      move: (event) => {
        const pixels = (event.clientX - x) * forward;
        if (!valueAfter) {
          // A finger that goes up or down is the page's.
          if (isTouch && Math.abs(event.clientY - press.clientY) > Math.max(Math.abs(pixels), DRAG_SLOP))
            return letGo();
          if (Math.abs(pixels) < DRAG_SLOP || editor.scrubbing) return;
          this.#dragged = true;
          editor.end();
          editor.begin('pointer');
          valueAfter = numbers.scrubFrom(this.#model.value as number | null);
        }
        x = event.clientX;
        // Escape, a reset or disabling may have ended the gesture under the pointer.
        if (editor.scrubbing && pixels) editor.move(valueAfter(event.shiftKey ? pixels * FINE : pixels), 'pointer');
      },
      end: (how) => {
        if (!valueAfter || !editor.scrubbing) return;
        if (how === 'cancel') editor.cancel();
        else editor.end();
      },
    });
    // Escape needs the focus. A finger has no Escape, and would get a keyboard over the page.
    if (!isTouch) editor.input.focus({ preventScroll: true });
  }
}
