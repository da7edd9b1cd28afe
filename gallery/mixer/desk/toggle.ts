import type { Signal } from '@preact/signals-core';
import type { Accessibility, Bounds, Context2D, Environment, Widget, WidgetEvent } from 'detent/canvas';
import { fillBox, focusRing, outlineBox, paletteOf, setFont } from './palette.js';

interface ToggleOptions {
  readonly label: string;
  /** What is written on it. */
  readonly legend: string;
  /** Its light, when it is on. */
  readonly color: string;
  readonly on: Signal<boolean>;
}

const KEY = { width: 28, height: 26, radius: 5 };

/** A lit key. The surface gives it a real button, which takes the keyboard and speaks for it. */
export class Toggle implements Widget {
  bounds: Bounds = { x: 0, y: 0, width: 0, height: 0 };
  environment?: Environment;
  readonly focusable = true;
  readonly cursor = 'pointer';
  readonly #options: ToggleOptions;
  #invalidate: (() => void) | undefined;
  #unsubscribe: (() => void) | undefined;
  #pressedBy: number | undefined;
  #focused = false;
  /** Whether a pointer brought the focus, in which case there is no ring. */
  #byPointer = false;

  constructor(options: ToggleOptions) {
    this.#options = options;
  }

  set focused(focused: boolean) {
    this.#focused = focused;
    this.#byPointer &&= focused;
    this.#invalidate?.();
  }

  mount(invalidate: () => void): void {
    this.#invalidate = invalidate;
    this.#unsubscribe = this.#options.on.subscribe(invalidate);
  }

  unmount(): void {
    this.#unsubscribe?.();
  }

  describe(): Accessibility {
    const { label, on } = this.#options;
    return { controls: [{ role: 'button', name: label, bounds: this.bounds, pressed: on.peek() }] };
  }

  activate(): void {
    const { on } = this.#options;
    on.value = !on.value;
  }

  handleEvent(event: WidgetEvent): boolean {
    const { type, pointerId } = event;
    if (type === 'pointerdown' && !event.button) {
      this.#pressedBy = pointerId;
      this.#byPointer = true;
      return true;
    }
    // Moves are left alone, so that a finger that lands here can still scroll the desk.
    if (pointerId !== this.#pressedBy || (type !== 'pointerup' && type !== 'pointercancel')) return false;
    const { x, y, width, height } = this.bounds;
    const isInside = event.x >= x && event.x < x + width && event.y >= y && event.y < y + height;
    this.#pressedBy = undefined;
    if (type === 'pointercancel') this.#byPointer = false;
    else if (isInside) this.activate();
    return true;
  }

  draw(context: Context2D): void {
    const { bounds, environment } = this;
    const { legend, color, on } = this.#options;
    const palette = paletteOf(environment);
    const [lit, litText] = environment?.colorScheme === 'forced' ? ['Highlight', 'HighlightText'] : [color, '#16120a'];
    const [x, y] = [bounds.x + bounds.width / 2, bounds.y + bounds.height / 2];
    const key = { ...KEY, x: x - KEY.width / 2, y: y - KEY.height / 2 };
    if (!on.peek()) fillBox(context, { ...key, y: key.y + 1 }, KEY.radius, palette.edge);
    fillBox(context, key, KEY.radius, on.peek() ? lit : palette.key);
    outlineBox(context, key, KEY.radius, on.peek() ? '#0003' : palette.edge);
    setFont(context, '700 11px', environment);
    context.fillStyle = on.peek() ? litText : palette.muted;
    context.fillText(legend, x, y + 1);
    if (this.#focused && !this.#byPointer) focusRing(context, key, KEY.radius, palette);
  }
}
