import { SliderGestures } from '../core/slider/gestures.js';
import { SliderModel } from '../core/slider/model.js';
import { locate, type Point, pointAt } from '../core/slider/track.js';
import { create, optional, part, template } from '../dom/build.js';
import { layoutObserver } from '../dom/simulated.js';
import type { Status } from '../dom/status.js';
import { adoptStyles } from '../dom/styles.js';
import { readOptionMarks } from '../thumbs/children.js';
import { newThumb } from '../thumbs/thumb.js';
import { ThumbView } from '../thumbs/view.js';
import { sliderAdopter } from './adopter.js';
import { TrackCaptions } from './captions.js';
import { Graduation } from './graduation.js';
import { Layers } from './layers.js';
import { findLook, lookWearers } from './looks.js';
import { type SliderElementOptions, sliderSchema } from './options.js';
import { Rail } from './rail.js';
import { sliderStyles } from './styles.js';
import { drawTooltips, newTooltipLayer } from './tooltips.js';

const newFrame = template(() => {
  const bed = create('div', { class: 'bed' }, part('track'), create('div', { class: 'span' }, part('fill')));
  const rail = create('div', { class: 'rail' }, bed, newThumb());
  return create('div', { class: 'frame' }, create('div', { class: 'axis control' }, rail));
});

/** The inside of a `<dt-slider>`. */
export class SliderView extends ThumbView {
  readonly model: SliderModel<SliderElementOptions> = new SliderModel('dt-slider', sliderSchema, this);
  readonly rail: Rail = new Rail(this.control.firstChild as HTMLElement, this.model);
  // Each of these is made when it is first used.
  #captions: TrackCaptions | undefined;
  #graduation: Graduation | undefined;
  #layers: Layers | undefined;
  #tooltips: HTMLElement | undefined;
  #resizeObserver: ResizeObserver | undefined;
  /** The track's length, known only to sliders that have ticks or tooltips to fit in it. */
  #length = 0;
  #look: string | undefined;

  constructor(host: HTMLElement) {
    super(host, newFrame());
  }

  newGestures(): SliderGestures {
    return new SliderGestures(this.model);
  }

  override disconnect(): void {
    lookWearers.delete(this);
    this.#look = undefined;
    this.#resizeObserver?.disconnect();
    this.#resizeObserver = undefined;
    super.disconnect();
  }

  override handleEvent(event: Event): void {
    const isMove = event.type === 'pointermove';
    if (isMove || event.type === 'pointerover') this.#hover(event as PointerEvent);
    if (!isMove) super.handleEvent(event);
  }

  override render(option?: string): void {
    // Zones may be set in every frame, and nothing but their boxes and the spoken value depends on them.
    if (option !== 'zones' || !this.#layers || !this.host.isConnected) return void super.render(option);
    this.#layers.drawZones();
    for (const index of this.rail.thumbs.keys()) this.rail.restoreInput(index);
  }

  lookChanged(): void {
    this.#restyle();
    this.render('');
  }

  thumbOffsets(): Point[] {
    const { host, rail } = this;
    // Under any transform, the centre of a box is the centre of its bounding rectangle.
    const { x, y, width, height } = host.getBoundingClientRect();
    const centre = rail.localPoint({ x: x + width / 2, y: y + height / 2 });
    const track = rail.track();
    return this.model.fractions.map((fraction) => {
      const thumb = pointAt(track, fraction);
      return { x: thumb.x - centre.x + host.offsetWidth / 2, y: thumb.y - centre.y + host.offsetHeight / 2 };
    });
  }

  override readChildren(): void {
    readOptionMarks(this.host, this.model);
    this.adopt(() => sliderAdopter(this));
    super.readChildren();
  }

  protected drawValue(reconfigured: boolean): void {
    const moved = this.rail.draw(this, reconfigured);
    this.#layers?.draw();
    if (!moved && !reconfigured) return;
    this.#captions?.drawValue();
    this.#drawFitted();
  }

  protected override setStates(status: Status): void {
    super.setStates(status);
    status.setState('range', this.model.values.length > 1);
  }

  #hover(event: PointerEvent): void {
    const { model, rail } = this;
    const before = model.pointerValue;
    // Moves are listened to only once a pointer has come.
    this.root.addEventListener('pointermove', this);
    if (event.pointerType === 'touch') model.hoverPlace = undefined;
    else model.hoverPlace = model.dragging ? model.pointerPlace : locate(rail.track(), rail.localPoint(event)).fraction;
    if (model.pointerValue === before) this.#layers?.draw();
    else model.refresh();
  }

  protected configure(): void {
    const { model, frame, rail } = this;
    const { label, hint, showValue, ticks, marks, tickLabels, look, zones } = model.options;
    if (look !== this.#look) this.#wear(look);

    const [hasLabel, start, end, backdrop, preview] = ['label', 'start', 'end', 'backdrop', 'preview'].map(
      (name) => this.slotted(name).length > 0,
    );
    if (label || hint || showValue === 'text' || hasLabel || start || end)
      this.#captions ??= new TrackCaptions(model, frame);
    this.#captions?.arrange(Boolean(hasLabel), Boolean(start), Boolean(end));

    if (backdrop || preview || zones.length) this.#layers ??= new Layers(model, frame);
    this.#layers?.configure(Boolean(backdrop), Boolean(preview));

    if (ticks !== 'never' || marks.length || tickLabels.length)
      this.#graduation ??= new Graduation(model, frame, rail.element);
    this.#tooltips = optional(this.#tooltips, showValue === 'tooltip', frame, newTooltipLayer);
    if ((ticks !== 'never' || this.#tooltips) && !this.#resizeObserver) this.#observeLength();
  }

  #wear(look: string): void {
    this.#look = look;
    this.#restyle();
    if (!look || look === 'default') return;
    lookWearers.add(this);
    // The look's module may be next in line, so it is given until the next frame.
    const check = (): unknown =>
      findLook(look) ?? this.model.warn('look', look, 'it is not defined; import its module');
    if (!findLook(look)) requestAnimationFrame(check);
  }

  #restyle(): void {
    adoptStyles(this.root, [sliderStyles, findLook(this.model.options.look)?.styles]);
  }

  #observeLength(): void {
    const ResizeObserver = layoutObserver('ResizeObserver', this.host);
    this.#resizeObserver = new ResizeObserver(([entry]) => {
      this.#length = entry?.contentBoxSize[0]?.inlineSize ?? 0;
      this.#drawFitted();
    });
    this.#resizeObserver.observe(this.control);
  }

  #drawFitted(): void {
    this.#graduation?.draw(this.#length);
    if (this.#tooltips) drawTooltips(this.model, this.#tooltips, this.#length);
  }
}
