import type { EditSource } from '../core/edit/edit.js';
import type { CommitOptions } from '../core/options/options.js';
import { create, part, setText } from './build.js';
import { keepClicks } from './drag.js';

export interface Confirmable {
  apply(): void;
  discard(source: EditSource): void;
}

type BarOptions = Pick<CommitOptions<never>, 'applyLabel' | 'discardLabel' | 'actions'>;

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
  readonly #returnFocus: () => void;

  /** @param returnFocus Called when the bar closes with the focus inside it. */
  constructor(owner: Confirmable, returnFocus: () => void) {
    const slot = create('slot', { name: 'actions' }, this.#discard, this.#apply);
    this.element = create('div', { class: 'bar', inert: '' }, create('div', {}, part('actions', slot)));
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

  render(open: boolean, options: BarOptions): void {
    const { element } = this;
    setText(this.#apply, options.applyLabel);
    setText(this.#discard, options.discardLabel);
    element.classList.toggle('overlay', options.actions === 'overlay');
    element.classList.toggle('open', open);
    if (element.hasAttribute('inert') !== open) return;
    const hadFocus = element.matches(':focus-within');
    element.toggleAttribute('inert', !open);
    if (hadFocus) this.#returnFocus();
  }
}

function button(name: string): HTMLButtonElement {
  return create('button', { type: 'button', class: name, part: name });
}
