import { create, optional, part, setAttribute, setText, template } from '../dom/build.js';
import { keepClicks } from '../dom/drag.js';

export const newFrame: () => HTMLElement = template(() => {
  const label = part('label', create('slot', { name: 'label' }));
  const icon = part('icon', create('slot', { name: 'icon' }));
  const field = part('field', icon, create('div', { class: 'text' }, create('input', { part: 'input', type: 'text' })));
  return create('div', { class: 'frame' }, label, field, create('div', { class: 'below', 'aria-live': 'polite' }));
});

/** The text around an entry's input: its label, its hint, and the message about what is wrong. */
export class Parts {
  readonly label: HTMLElement;
  readonly icon: HTMLElement;
  readonly input: HTMLInputElement;
  readonly #frame: HTMLElement;
  /** A live region is heard only if it is there before its text is. */
  readonly #below: HTMLElement;
  #message: HTMLElement | undefined;
  #hint: HTMLElement | undefined;

  constructor(frame: HTMLElement) {
    const find = (selector: string): HTMLElement => frame.querySelector(selector) as HTMLElement;
    this.#frame = frame;
    this.#below = find('.below');
    this.label = find('.label');
    this.icon = find('.icon');
    this.input = find('input') as HTMLInputElement;
    frame.addEventListener('pointerdown', keepClicks);
  }

  drawCaptions(label: string, hasSlottedLabel: boolean, hint: string): void {
    setText(this.label.firstChild as Node, label);
    this.label.hidden = !label && !hasSlottedLabel;
    // The input speaks the hint itself.
    this.#hint = optional(this.#hint, hint, this.#frame, () =>
      create('div', { class: 'hint', part: 'hint', 'aria-hidden': 'true' }),
    );
    if (this.#hint) setText(this.#hint, hint);
  }

  /** Makes room for the widest of some texts. */
  makeRoomFor(samples: readonly string[]): void {
    setAttribute(this.input.parentElement as Element, 'data-samples', samples.join('\n'));
  }

  drawMessage(text: string): void {
    this.#frame.classList.toggle('wrong', text !== '');
    this.#message = optional(this.#message, text, this.#below, () => part('message'));
    const message = this.#message;
    if (!message || message.textContent === text) return;
    message.textContent = text;
    // Under a narrow field it floats and reaches back towards the start, unless the window ends there.
    message.classList.remove('flipped');
    const { left, right } = message.getBoundingClientRect();
    const isCut = message.matches(':dir(rtl)') ? right > message.ownerDocument.documentElement.clientWidth : left < 0;
    message.classList.toggle('flipped', isCut);
  }
}
