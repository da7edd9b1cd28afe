import type { EditSource } from '../core/edit/edit.js';
import type { CommitOptions } from '../core/options/options.js';
import { type Speaker, word } from '../core/words.js';
import { afterFocusIsHeard } from './announcer.js';
import { create, part, setAttribute, setText } from './build.js';
import { keepClicks } from './drag.js';

export interface Confirmable extends Speaker {
  readonly options: Pick<CommitOptions<never>, 'actions'>;
  apply(): void;
  discard(source: EditSource): void;
}

/** Stops a key from also closing a dialog or scrolling the page. */
export function consumeKey(event: KeyboardEvent): void {
  event.preventDefault();
  if (event.key === 'Escape') event.stopPropagation();
}

/** The Apply and Discard buttons of the `confirm` policy. */
export class ConfirmBar {
  readonly element: HTMLElement;
  readonly #apply = button('apply');
  readonly #discard = button('discard');
  readonly #slot = create('slot', { name: 'actions' }, this.#discard, this.#apply);
  readonly #owner: Confirmable;
  readonly #returnFocus: () => void;
  #open = false;

  /** @param returnFocus Called when the bar closes with the focus inside it. */
  constructor(owner: Confirmable, returnFocus: () => void) {
    this.element = create('div', { class: 'bar', inert: '' }, create('div', {}, part('actions', this.#slot)));
    this.#owner = owner;
    this.#returnFocus = returnFocus;
    this.element.addEventListener('pointerdown', keepClicks);
    this.#apply.addEventListener('click', () => owner.apply());
    // A click made by a key has a count of zero.
    this.#discard.addEventListener('click', (event) => owner.discard(event.detail ? 'pointer' : 'keyboard'));
    this.element.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape') return;
      consumeKey(event);
      owner.discard('keyboard');
    });
  }

  /** @param about The name of what the buttons belong to. */
  render(open: boolean, about: string): void {
    const { element } = this;
    for (const button of [this.#apply, this.#discard]) {
      setText(button, word(this.#owner, button === this.#apply ? 'apply' : 'discard'));
      if (open) setAttribute(button, 'aria-description', about || null);
    }
    element.classList.toggle('overlay', this.#owner.options.actions === 'overlay');
    if (open === this.#open) return;
    this.#open = element.classList.toggle('open', open);
    const hadFocus = !open && element.matches(':focus-within');
    this.#linger(hadFocus);
    if (!hadFocus) return;
    this.#returnFocus();
    afterFocusIsHeard(element, () => this.#linger(false));
  }

  /** While it lingers, a closed bar is out of sight and out of the order of Tab, but screen readers still have it. */
  #linger(lingers: boolean): void {
    this.element.classList.toggle('leaving', lingers);
    this.element.toggleAttribute('inert', !this.#open && !lingers);
    for (const stop of [this.#slot, this.#apply, this.#discard]) setAttribute(stop, 'tabindex', lingers && -1);
  }
}

function button(name: string): HTMLButtonElement {
  return create('button', { type: 'button', class: name, part: name });
}
