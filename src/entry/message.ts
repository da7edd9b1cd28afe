import { create, optional, part, setText } from '../dom/build.js';
import { keepInView } from '../dom/floating.js';

/** A finger's `mousedown`, which is what moves the focus, comes after its `pointerup`. */
const PRESSES = ['pointerdown', 'mousedown'];
/** The last two are for a release that a menu has swallowed. */
const RELEASES = ['pointerup', 'mouseup', 'pointercancel', 'pointermove', 'keydown'];

/**
 * The text under a field about what is wrong. A press elsewhere often brings it or takes it away, which would move what
 * was pressed from under the pointer. So it waits for the release. It listens to the input's `focus` and `blur`.
 */
export class Message implements EventListenerObject {
  readonly #below: HTMLElement;
  #element: HTMLElement | undefined;
  #text = '';
  #isPressed = false;
  #hasFocus = false;
  #listening: AbortController | undefined;
  #stopFloating: (() => void) | undefined;

  constructor(below: HTMLElement) {
    this.#below = below;
  }

  show(text: string): void {
    this.#text = text;
    if (!this.#isPressed) this.#draw();
  }

  /** A field that is removed is not always told that it has lost the focus. */
  disconnect(): void {
    this.#hasFocus = this.#isPressed = false;
    this.#listen();
  }

  handleEvent(event: Event): void {
    const { type, buttons } = event as PointerEvent;
    if (type === 'focus' || type === 'blur') this.#hasFocus = type === 'focus';
    else if (type !== 'pointermove' || !buttons) this.#isPressed = PRESSES.includes(type);
    this.#listen();
    this.show(this.#text);
  }

  #listen(): void {
    if (!this.#hasFocus && !this.#isPressed) {
      this.#listening?.abort();
      this.#listening = undefined;
    } else if (!this.#listening) {
      this.#listening = new AbortController();
      const options = { capture: true, signal: this.#listening.signal };
      for (const type of [...PRESSES, ...RELEASES]) this.#below.ownerDocument.addEventListener(type, this, options);
    }
  }

  #draw(): void {
    const text = this.#text;
    if (text === (this.#element?.textContent ?? '')) return;
    this.#stopFloating?.();
    this.#element = optional(this.#element, text, this.#below, () => part('message', create('bdi')));
    if (!this.#element) return;
    setText(this.#element.firstChild as Node, text);
    this.#stopFloating = keepInView(this.#below, this.#element);
  }
}
