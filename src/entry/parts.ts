import { create, optional, part, setAttribute, setText, template } from '../dom/build.js';
import { keepClicks } from '../dom/drag.js';
import { Message } from './message.js';

export const newFrame: () => HTMLElement = template(() => {
  const label = part('label', create('slot', { name: 'label' }));
  const icon = part('icon', create('slot', { name: 'icon' }));
  const field = part('field', icon, create('div', { class: 'text' }, create('input', { part: 'input', type: 'text' })));
  return create('div', { class: 'frame' }, label, field, create('div', { class: 'below' }));
});

/** The text around an entry's input: its label, its hint, and the message about what is wrong. */
export class Parts {
  readonly label: HTMLElement;
  readonly icon: HTMLElement;
  /** The entry's own input, which is in `text` unless the page's has taken its place. */
  readonly input: HTMLInputElement;
  readonly text: HTMLElement;
  readonly message: Message;
  readonly #frame: HTMLElement;
  #hint: HTMLElement | undefined;

  constructor(frame: HTMLElement) {
    const find = (selector: string): HTMLElement => frame.querySelector(selector) as HTMLElement;
    this.#frame = frame;
    this.label = find('.label');
    this.icon = find('.icon');
    this.input = find('input') as HTMLInputElement;
    this.text = find('.text');
    this.message = new Message(find('.below'));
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

  /** Makes room for the widest of some texts. Where room is short, that for the first eight of a row of zeros will do. */
  makeRoomFor(samples: readonly string[]): void {
    const text = samples.join('\n').replaceAll(' ', '\u00a0').replace(/0{8}/g, '$&\u200b');
    setAttribute(this.text, 'data-samples', text);
  }

  drawMessage(text: string): void {
    this.#frame.classList.toggle('wrong', text !== '');
    this.message.show(text);
  }
}
