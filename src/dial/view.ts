import { valuesText } from '../core/slider/text.js';
import { create, part, template } from '../dom/build.js';
import { adoptStyles } from '../dom/styles.js';
import { Captions } from '../thumbs/captions.js';
import { readOptionMarks } from '../thumbs/children.js';
import { newThumb, Thumb } from '../thumbs/thumb.js';
import { ThumbView } from '../thumbs/view.js';
import { Face } from './face.js';
import { DialGestures } from './gestures.js';
import { DialModel } from './model.js';
import { dialSchema } from './options.js';
import { dialStyles } from './styles.js';

const newFrame = template(() => {
  const bed = create('div', { class: 'bed' }, part('track'), part('fill'));
  const rail = create('div', { class: 'rail' }, bed, part('knob'), newThumb());
  return create('div', { class: 'frame' }, create('div', { class: 'axis control' }, rail));
});

/** The inside of a `<dt-dial>`. */
export class DialView extends ThumbView {
  readonly model: DialModel = new DialModel('dt-dial', dialSchema, this);
  readonly #thumb = new Thumb(this.control.firstChild?.lastChild as HTMLElement);
  readonly rail: Face = new Face(this.control.firstChild as HTMLElement, this.model, [this.#thumb]);
  readonly #captions = new Captions(this.frame);

  constructor(host: HTMLElement) {
    super(host, newFrame());
  }

  newGestures(): DialGestures {
    return new DialGestures(this.model);
  }

  override connect(): void {
    adoptStyles(this.root, [dialStyles]);
    super.connect();
  }

  override readChildren(): void {
    readOptionMarks(this.host, this.model);
    super.readChildren();
  }

  protected configure(): void {
    this.#captions.configure(this.model.options, this.slotted('label').length > 0);
    this.#thumb.describe(this.model, 0, this);
    this.rail.configure();
  }

  protected drawValue(): void {
    const { model } = this;
    this.#thumb.showValue(model, 0);
    this.#captions.showValue(() => valuesText(model, model.values));
    this.rail.draw();
  }
}
