import { create } from '../dom/build.js';
import { holdsFocus } from '../dom/simulated.js';
import { isTab, keepTabInside, tabStopsIn } from '../dom/tab-order.js';

const SLOT = 'bar-stop';

/**
 * Keeps a group's bar in the order of Tab inside a focus trap. A trap sees only the light DOM, where the group's last
 * control comes last. So while Tab is pressed, one more child stands there for the bar.
 */
export class BarStop implements EventListenerObject {
  readonly #host: HTMLElement;
  readonly #bar: Element;
  readonly #slot = create('slot', { name: SLOT });
  readonly #standIn = create('span', { slot: SLOT, tabindex: '0' });
  #watching: AbortController | undefined;
  /** What the Tab that is being pressed means, should it bring the focus to the stand-in. */
  #move: 'forward' | 'backward' | 'out' = 'forward';

  constructor(host: HTMLElement, bar: Element) {
    this.#host = host;
    this.#bar = bar;
    this.#standIn.style.position = 'fixed';
    this.#standIn.addEventListener('focus', () => {
      if (this.#move !== 'out') this.#focusBar(this.#move === 'forward' ? 0 : -1);
    });
  }

  /** The page is listened to only while the bar is open. */
  watch(open: boolean): void {
    if (open === Boolean(this.#watching)) return;
    this.#watching?.abort();
    this.#watching = open ? new AbortController() : undefined;
    this.#withdraw();
    if (!this.#watching) return;
    const options = { capture: true, signal: this.#watching.signal };
    const window = this.#host.ownerDocument.defaultView;
    for (const type of ['keydown', 'keyup', 'focusin']) window?.addEventListener(type, this, options);
  }

  handleEvent(event: KeyboardEvent): void {
    if (event.type === 'keydown') {
      if (isTab(event) && !event.ctrlKey && !event.altKey && !event.metaKey) this.#tab(event);
    } else if (event.type === 'keyup') {
      // The page has prevented the key that was to take the focus on.
      if (holdsFocus(this.#standIn)) this.#focusBar(-1);
      this.#withdraw();
    } else if (this.#standIn.parentNode) {
      // Once the focus has come to rest, and before the page's `:last-child` styles can show.
      requestAnimationFrame(() => holdsFocus(this.#standIn) || this.#withdraw());
    }
  }

  #tab(event: KeyboardEvent): void {
    const isInBar = event.composedPath().includes(this.#bar);
    if (isInBar && keepTabInside(this.#host, event)) return;
    this.#move = event.shiftKey ? 'backward' : isInBar ? 'out' : 'forward';
    this.#bar.after(this.#slot);
    if (!this.#standIn.parentNode) this.#host.append(this.#standIn);
    // From there, the trap or the browser knows where to go next.
    if (this.#move === 'out') this.#standIn.focus({ preventScroll: true });
  }

  #focusBar(index: number): void {
    tabStopsIn(this.#bar).at(index)?.focus();
  }

  #withdraw(): void {
    this.#standIn.remove();
    this.#slot.remove();
  }
}
