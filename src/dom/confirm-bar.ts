import type { EditSource } from '../core/edit/edit.js';
import type { Offer } from '../core/edit/offer.js';
import type { CommitOptions } from '../core/options/options.js';
import { type Speaker, word } from '../core/words.js';
import { afterFocusIsHeard } from './announcer.js';
import { create, optional, part, setAttribute, setText } from './build.js';
import { keepClicks } from './drag.js';
import { keepInView } from './floating.js';
import { KeyWatch, onEscape } from './page-keys.js';
import { holdsFocus } from './simulated.js';

export interface Confirmable extends Speaker {
  readonly options: Pick<CommitOptions<never>, 'actions'>;
  readonly offer: Offer | undefined;
  /** The user presses Apply or Retry. */
  confirm(): void;
  discard(source: EditSource): void;
}

/** Discard and Apply for a draft, or Discard and Retry for values that are kept from a failed save. */
export class ConfirmBar {
  readonly element: HTMLElement;
  readonly #apply = button('apply');
  readonly #discard = button('discard');
  readonly #slot = create('slot', { name: 'actions' }, this.#discard, this.#apply);
  readonly #keys = new KeyWatch();
  readonly #owner: Confirmable;
  readonly #returnFocus: () => void;
  #failure: HTMLElement | undefined;
  #open = false;
  #closings = 0;
  #stopFloating: (() => void) | undefined;

  /** @param returnFocus Called when the bar closes with the focus inside it. */
  constructor(owner: Confirmable, returnFocus: () => void) {
    this.element = create('div', { class: 'bar', inert: '' }, create('div', {}, part('actions', this.#slot)));
    this.#owner = owner;
    this.#returnFocus = returnFocus;
    this.element.addEventListener('pointerdown', keepClicks);
    this.#apply.addEventListener('click', () => owner.confirm());
    // A click made by a key has a count of zero.
    this.#discard.addEventListener('click', (event) => owner.discard(event.detail ? 'pointer' : 'keyboard'));
    onEscape(this.element, () => {
      const wasOpen = this.#open;
      if (wasOpen) owner.discard('keyboard');
      return wasOpen;
    });
  }

  /** @param about The name of what the buttons belong to. */
  render(offer: Offer | undefined, about: string): void {
    const { element } = this;
    const open = offer !== undefined;
    // A bar that is closing keeps its face.
    if (offer) this.#show(offer, about);
    for (const button of [this.#apply, this.#discard])
      setText(button, word(this.#owner, button.getAttribute('part') as Offer['action'] | 'discard'));
    element.classList.toggle('overlay', this.#owner.options.actions === 'overlay');
    this.#keys.set(element, open && element.isConnected);
    if (open === this.#open) return;
    this.#open = element.classList.toggle('open', open);
    const hadFocus = !open && holdsFocus(element);
    this.#linger(hadFocus);
    this.#stopFloating?.();
    if (open) this.#stopFloating = keepInView(element, this.#slot.parentElement as HTMLElement);
    if (!hadFocus) return;
    this.#returnFocus();
    const closing = ++this.#closings;
    afterFocusIsHeard(element, () => closing === this.#closings && this.#linger(false));
  }

  #show({ action, failed, enabled }: Offer, about: string): void {
    setAttribute(this.#apply, 'part', action);
    // A disabled button would lose the focus.
    setAttribute(this.#apply, 'aria-disabled', !enabled && 'true');
    for (const button of [this.#apply, this.#discard]) setAttribute(button, 'aria-description', about || null);
    this.#failure = optional(this.#failure, failed, this.#slot.parentNode as ParentNode, () => part('failure'));
    if (this.#failure) setText(this.#failure, word(this.#owner, 'failed'));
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
