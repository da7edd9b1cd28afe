import { valueText } from '../core/slider/text.js';
import { create, part, setAttribute, template } from '../dom/build.js';
import { adoptStyles } from '../dom/styles.js';
import { ThumbBox } from '../thumbs/box.js';
import { Captions } from '../thumbs/captions.js';
import { newThumb, Thumb } from '../thumbs/thumb.js';
import { ThumbView } from '../thumbs/view.js';
import { PadGestures } from './gestures.js';
import { PadModel } from './model.js';
import { padStyles } from './styles.js';

const newFrame = template(() => {
  const seat = newThumb();
  seat.firstChild?.appendChild(create('input', { type: 'range' }));
  const backdrop = create('slot', { name: 'backdrop' });
  const rail = create(
    'div',
    { class: 'rail' },
    create('div', { class: 'bed' }, part('track'), backdrop, part('crosshair')),
    seat,
  );
  return create('div', { class: 'frame' }, create('div', { class: 'axis control', part: 'rim' }, rail));
});

/** The inside of a `<dt-pad>`. Its one thumb holds a native slider for each axis. */
export class PadView extends ThumbView {
  readonly model: PadModel = new PadModel(this);
  readonly #seat = this.control.firstChild?.lastChild as HTMLElement;
  readonly #crosshair = this.control.querySelector('.crosshair') as HTMLElement;
  readonly rail: ThumbBox = new ThumbBox(
    this.control.firstChild as HTMLElement,
    this.model,
    [...this.#seat.querySelectorAll('input')].map((input) => new Thumb(this.#seat, input)),
  );
  readonly #captions = new Captions(this.frame);

  constructor(host: HTMLElement) {
    super(host, newFrame());
  }

  newGestures(): PadGestures {
    return new PadGestures(this.model);
  }

  override connect(): void {
    adoptStyles(this.root, [padStyles]);
    super.connect();
  }

  protected configure(): void {
    this.#captions.configure(this.model.options, this.slotted('label').length > 0);
    this.frame.classList.toggle('backed', this.slotted('backdrop').length > 0);
    for (const [index, thumb] of this.rail.thumbs.entries()) thumb.describe(this.model, index, this);
  }

  protected drawValue(): void {
    const { model } = this;
    const [x = 0, y = 0] = model.place;
    for (const [index, thumb] of this.rail.thumbs.entries()) {
      thumb.showValue(model, index);
      setAttribute(thumb.input, 'tabindex', index !== model.activeThumb && -1);
    }
    for (const { style } of [this.#seat, this.#crosshair]) {
      style.setProperty('--x', `${x * 100}%`);
      style.setProperty('--y', `${(1 - y) * 100}%`);
    }
    // A comma could be taken for part of a number.
    this.#captions.showValue(
      () => model.values.map((value, index) => valueText(model.lineOf(index), value)).join(' · ') || '—',
    );
  }
}
