import { iconRegistry } from '../core/icon-registry.js';
import { expected } from '../core/options/read.js';
import { create } from '../dom/build.js';
import type { EntryModel } from './model.js';

/** What an entry needs of a `Bitmap`. It is known by shape, so that the entry brings in no image code. */
export interface IconBitmap {
  readonly width: number;
  readonly height: number;
  readonly density: number;
  draw(target: CanvasRenderingContext2D, options: { width: number; height: number }): unknown;
}

function readIcon(input: unknown): Element | IconBitmap | string {
  if (typeof input === 'string') return input;
  const { nodeType, draw, density } = Object(input) as Partial<Element & IconBitmap>;
  const isIcon = nodeType === Node.ELEMENT_NODE || (typeof draw === 'function' && typeof density === 'number');
  return isIcon ? (input as Element | IconBitmap) : expected('an element, a Bitmap or a name');
}

/** The icon that an entry is given, as an element, a bitmap or a name. */
export class Icon {
  shown: Element | IconBitmap | null = null;
  readonly #model: EntryModel;
  readonly #slot: Element;
  #name = '';
  /** Counts the look-ups, so that a slow one does not overtake a later one. */
  #lookUps = 0;
  #connected = false;
  #bitmap: BitmapIcon | undefined;

  constructor(model: EntryModel, slot: Element) {
    this.#model = model;
    this.#slot = slot;
  }

  set(input: unknown): void {
    const icon = input == null ? '' : this.#model.attempt('icon', input, readIcon);
    if (icon === undefined || (icon && icon === this.#name)) return;
    this.#name = typeof icon === 'string' ? icon : '';
    // A plain name may be waiting for its set, but this is more likely a URL given by mistake.
    if (/[./]/.test(this.#name) && !iconRegistry().sources.length) {
      this.#model.warn('icon', icon, 'a file is found only on the search path of an icon set');
    }
    this.#show(typeof icon === 'string' ? null : icon);
    this.#watch();
  }

  connect(): void {
    this.#connected = true;
    this.#bitmap?.start();
    this.#watch();
  }

  disconnect(): void {
    this.#connected = false;
    this.#bitmap?.stop();
    this.#watch();
  }

  /** A set may gain the icon after the entry has asked for it. */
  #watch(): void {
    const { watchers } = iconRegistry();
    this.#lookUps++;
    watchers.delete(this.#lookUp);
    if (!this.#name || !this.#connected) return;
    watchers.add(this.#lookUp);
    void this.#lookUp();
  }

  readonly #lookUp = async (): Promise<void> => {
    const turn = ++this.#lookUps;
    // Sets are often filled by several calls in a row.
    await undefined;
    const { sources } = iconRegistry();
    let icon: unknown = null;
    for (const source of sources) if (turn === this.#lookUps) icon ??= await source.find(this.#name);
    if (turn !== this.#lookUps) return;
    if (icon !== this.shown) this.#show(icon as IconBitmap | null);
    if (!icon && sources.length) this.#model.warn('icon', this.#name, 'no icon set of the page has it');
  };

  #show(icon: Element | IconBitmap | null): void {
    const attempt = (draw: () => void): void => this.#model.attempt('icon', icon, draw);
    this.shown = icon;
    this.#bitmap?.stop();
    this.#bitmap = icon && !('nodeType' in icon) ? new BitmapIcon(icon, attempt) : undefined;
    // As the slot's fallback, it gives way to a slotted icon.
    const element = this.#bitmap?.canvas ?? (icon as Element | null);
    this.#slot.replaceChildren(...(element ? [element] : []));
    if (this.#connected) this.#bitmap?.start();
    this.#model.refresh('');
  }
}

/** Shows a bitmap at the size that its density gives it, and again whenever the device pixel ratio changes. */
class BitmapIcon {
  readonly canvas: HTMLCanvasElement = create('canvas', { 'aria-hidden': 'true' });
  readonly #bitmap: IconBitmap;
  readonly #attempt: (draw: () => void) => void;
  #ratio: MediaQueryList | undefined;

  /** @param attempt Runs the drawing, which throws if the bitmap has been disposed of. */
  constructor(bitmap: IconBitmap, attempt: (draw: () => void) => void) {
    this.#bitmap = bitmap;
    this.#attempt = attempt;
  }

  start(): void {
    const view = this.canvas.ownerDocument.defaultView;
    this.stop();
    this.#ratio = view?.matchMedia?.(`(resolution: ${view.devicePixelRatio}dppx)`);
    this.#ratio?.addEventListener('change', this.#restart);
    this.#attempt(() => this.#draw());
  }

  stop(): void {
    this.#ratio?.removeEventListener('change', this.#restart);
    this.#ratio = undefined;
  }

  readonly #restart = (): void => this.start();

  #draw(): void {
    const { canvas } = this;
    const { width, height, density } = this.#bitmap;
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width / density}px`, height: `${height / density}px` });
    this.#bitmap.draw(canvas.getContext('2d') as CanvasRenderingContext2D, { width, height });
  }
}
