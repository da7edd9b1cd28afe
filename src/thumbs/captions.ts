import { create, optional, part, setText } from '../dom/build.js';

export interface CaptionOptions {
  readonly label: string;
  readonly hint: string;
  readonly showValue: string;
}

/** The texts of a control: the label, the value and the hint. */
export class Captions {
  protected label: HTMLElement | undefined;
  protected value: HTMLElement | undefined;
  protected readonly frame: HTMLElement;
  readonly #head = create('div');
  #hint: HTMLElement | undefined;

  constructor(frame: HTMLElement) {
    this.frame = frame;
    frame.prepend(this.#head);
  }

  configure({ label, hint, showValue }: CaptionOptions, hasSlottedLabel: boolean): void {
    this.label = optional(this.label, label || hasSlottedLabel, this.#head, () =>
      part('label', create('slot', { name: 'label' })),
    );
    // The thumbs speak the value and the hint themselves.
    this.value = optional(this.value, showValue === 'text', this.#head, () => unspoken('value', create('bdi')));
    this.#hint = optional(this.#hint, hint, this.frame, () => unspoken('hint'));
    this.#head.className = this.label ? 'head labelled' : 'head';
    if (this.label) setText(this.label.firstChild as Node, label);
    if (this.#hint) setText(this.#hint, hint);
  }

  /** @param text Not asked for unless the value is shown. */
  showValue(text: () => string): void {
    if (this.value) setText(this.value.firstChild as Node, text());
  }
}

function unspoken(name: string, ...children: Node[]): HTMLElement {
  return create('div', { class: name, part: name, 'aria-hidden': 'true' }, ...children);
}
