import { SliderModel, toList } from '../core/slider/model.js';
import type { SliderValue } from '../core/slider/options.js';
import { type Point, pointAt } from '../core/slider/track.js';
import { create, optional, part, template } from '../dom/build.js';
import { ControlView } from '../dom/control-view.js';
import { missing, type Problem } from '../dom/form-field.js';
import { languageOf } from '../dom/naming.js';
import { layoutObserver } from '../dom/simulated.js';
import type { Status } from '../dom/status.js';
import { adoptStyles } from '../dom/styles.js';
import { Captions } from './captions.js';
import { watchChildren } from './children.js';
import { Graduation } from './graduation.js';
import { SliderInput, WAKING_EVENTS } from './input.js';
import { findLook, lookWearers } from './looks.js';
import { type SliderElementOptions, sliderSchema } from './options.js';
import { Rail } from './rail.js';
import { sliderStyles } from './styles.js';
import { newThumb } from './thumb.js';
import { drawTooltips, newTooltipLayer } from './tooltips.js';

const newFrame = template(() => {
  const bed = create('div', { class: 'bed' }, part('track'), create('div', { class: 'span' }, part('fill')));
  const rail = create('div', { class: 'rail' }, bed, newThumb());
  return create('div', { class: 'frame' }, create('div', { class: 'axis control' }, rail));
});

/** The inside of a `<dt-slider>`. */
export class SliderView extends ControlView<SliderValue> {
  readonly model: SliderModel<SliderElementOptions> = new SliderModel('dt-slider', sliderSchema, this);
  /** The area that takes the pointer. */
  readonly control: HTMLElement = this.frame.firstChild as HTMLElement;
  readonly rail: Rail = new Rail(this.control.firstChild as HTMLElement, this.model);
  // Each of these is made when it is first used.
  #input: SliderInput | undefined;
  #captions: Captions | undefined;
  #graduation: Graduation | undefined;
  #tooltips: HTMLElement | undefined;
  #resizeObserver: ResizeObserver | undefined;
  /** The track's length, known only to sliders that have ticks or tooltips to fit in it. */
  #length = 0;
  #look: string | undefined;
  #hasOptionMarks = false;
  #gliding = false;
  /** The name of the group that several thumbs form, or null for one thumb. */
  #groupName: string | null = null;
  /** Whether the user has been here and gone on. Until then, having no answer is no fault. */
  #visited = false;

  constructor(host: HTMLElement) {
    super(host, newFrame());
    for (const type of WAKING_EVENTS) this.root.addEventListener(type, this);
    watchChildren(this);
  }

  get input(): HTMLElement {
    return this.rail.inputs[this.model.activeThumb] ?? (this.rail.inputs[0] as HTMLElement);
  }

  override get invalid(): boolean {
    return super.invalid && (this.#visited || this.internals.validity.customError);
  }

  override connect(): void {
    this.readChildren();
    super.connect();
  }

  override disconnect(): void {
    this.#input?.gestures.dispose();
    this.model.hovered = false;
    lookWearers.delete(this);
    this.#look = undefined;
    this.#resizeObserver?.disconnect();
    this.#resizeObserver = undefined;
    super.disconnect();
  }

  override handleEvent(event: Event): void {
    this.#input ??= new SliderInput(this);
    if (event.type === 'focusin') {
      const index = this.rail.inputs.indexOf(event.target as HTMLInputElement);
      if (index >= 0 && !this.model.dragging) this.model.activeThumb = index;
    }
    if (event.type.startsWith('focus')) super.handleEvent(event);
    else this.#input.handleEvent(event);
  }

  restyle(): void {
    adoptStyles(this.root, [sliderStyles, findLook(this.model.options.look)]);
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

  override render(option?: string): void {
    super.render(option);
    this.#input?.watchKeys();
  }

  protected draw(reconfigured: boolean): void {
    if (reconfigured) this.#configure();
    const glides = this.rail.draw(this, reconfigured);
    if (glides === !this.#gliding) this.#setGliding(glides);
    if (glides !== undefined || reconfigured) {
      this.#nameGroup(this.model.values.length > 1 ? this.name : null);
      this.#captions?.drawValue();
      this.#drawFitted();
    }
    this.#input?.followActiveThumb();
  }

  protected setStates(status: Status): void {
    const { dragging, values } = this.model;
    status.setState('dragging', dragging);
    status.setState('empty', !values.length);
    status.setState('range', values.length > 1);
  }

  protected formEntries(value: SliderValue): string | FormData | null {
    const { names } = this.model.options;
    if (typeof value === 'number' && !names) return String(value);
    const entries = new FormData();
    const thumbNames = names.split(/[\s,]+/).filter(Boolean);
    for (const [index, each] of toList(value).entries()) {
      const name = thumbNames[index] ?? this.host.getAttribute('name');
      if (name) entries.append(name, String(each));
    }
    return entries;
  }

  protected problemWith(value: SliderValue): Problem | undefined {
    return this.model.options.required && !toList(value).length ? missing() : undefined;
  }

  protected override blurred(staysInGroup: boolean): void {
    this.frame.classList.remove('by-pointer');
    this.#input?.gestures.blur();
    if (!this.model.dragging) super.blurred(staysInGroup);
    this.#visited = true;
    if (this.invalid) this.render('');
  }

  /** Only on a change, since Firefox builds the group anew each time, and the whole name is then spoken again. */
  #nameGroup(name: string | null): void {
    if (name !== this.#groupName)
      Object.assign(this.internals, { role: name === null ? null : 'group', ariaLabel: name });
    this.#groupName = name;
  }

  /** It ends with the jump, so that a later change of direction or limits is not animated. */
  #setGliding(gliding: boolean): void {
    this.#gliding = this.frame.classList.toggle('glide', gliding);
    this.frame.ontransitionend = gliding
      ? ({ target }) => {
          if ((target as Element).matches('.seat')) this.#setGliding(false);
        }
      : null;
  }

  #configure(): void {
    const { model, frame, rail } = this;
    const { label, hint, showValue, ticks, marks, tickLabels, look } = model.options;
    model.locale = languageOf(this.host);
    if (look !== this.#look) this.#wear(look);
    this.#input?.configure();

    const [hasLabel, start, end] = ['label', 'start', 'end'].map((name) => this.slotted(name).length > 0);
    if (label || hint || showValue === 'text' || hasLabel || start || end)
      this.#captions ??= new Captions(model, frame);
    this.#captions?.configure({ label: Boolean(hasLabel), start: Boolean(start), end: Boolean(end) });

    if (ticks !== 'never' || marks.length || tickLabels.length)
      this.#graduation ??= new Graduation(model, frame, rail.element);
    this.#tooltips = optional(this.#tooltips, showValue === 'tooltip', frame, newTooltipLayer);
    if ((ticks !== 'never' || this.#tooltips) && !this.#resizeObserver) this.#observeLength();
  }

  #wear(look: string): void {
    this.#look = look;
    this.restyle();
    if (!look || look === 'default') return;
    lookWearers.add(this);
    // The look's module may be next in line, so it is given until the next frame.
    const check = (): unknown =>
      findLook(look) ?? this.model.warn('look', look, 'it is not defined; import its module');
    if (!findLook(look)) requestAnimationFrame(check);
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

  readChildren(): void {
    const options = this.host.firstElementChild ? [...this.host.querySelectorAll('option')] : [];
    if (options.length || this.#hasOptionMarks) {
      this.model.setOption(
        'marks',
        options.map((option) => ({
          value: option.value,
          label: (option.getAttribute('label') ?? option.text) || undefined,
        })),
      );
    }
    this.#hasOptionMarks = options.length > 0;
    this.render('');
  }
}
