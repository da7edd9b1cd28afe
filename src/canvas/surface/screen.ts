import { schemeForText } from '../../core/color-scheme.js';
import { same } from '../../core/same.js';
import { followLanguage } from '../../dom/language-changes.js';
import type { Size } from '../bounds.js';
import { type Environment, PLAIN_ENVIRONMENT } from '../widget.js';

/** Browsers give a blank canvas beyond these, so a surface that would pass one is drawn less densely. */
const LONGEST_SIDE = 16_384;
const LARGEST_AREA = 2 ** 27;

/** Keeps a canvas's pixels in step with its CSS size and the screen, and knows the environment that it is in. */
export class Screen {
  size: Size = { width: 0, height: 0 };
  environment: Environment = PLAIN_ENVIRONMENT;
  readonly #canvas: HTMLCanvasElement;
  readonly #window: Window;
  readonly #changed: () => void;
  /** The size that the application gave by `width` and `height`, and the one that was put in its place. */
  #natural: Size;
  #pixels: Size | undefined;
  /** The device pixels that the browser says the canvas covers, which depends on where it lies. */
  #covered: ResizeObserverSize | undefined;
  #density: MediaQueryList | undefined;

  /** @param changed Called when the size or the environment has changed, and so all has to be drawn again. */
  constructor(canvas: HTMLCanvasElement, signal: AbortSignal, changed: () => void) {
    const { contain, containIntrinsicSize, aspectRatio } = canvas.style;
    this.#canvas = canvas;
    this.#window = canvas.ownerDocument.defaultView ?? window;
    this.#changed = changed;
    this.#natural = { width: canvas.width, height: canvas.height };
    this.#holdSize();
    this.#read();

    const resizing = new ResizeObserver(([entry]) => {
      this.#covered = entry?.devicePixelContentBoxSize?.[0];
      this.update();
    });
    const resetting = new MutationObserver(() => this.#checkReset());
    resizing.observe(canvas);
    resetting.observe(canvas, { attributeFilter: ['width', 'height'] });
    for (const query of ['prefers-color-scheme: dark', 'forced-colors: active', 'prefers-reduced-motion']) {
      this.#window.matchMedia(`(${query})`).addEventListener('change', () => this.update(), { signal });
    }
    this.#watchDensity(signal);
    canvas.addEventListener('contextrestored', changed, { signal });
    canvas.ownerDocument.fonts.addEventListener('loadingdone', changed, { signal });
    const follower = { languageChanged: () => this.update() };
    const followers = followLanguage(canvas, follower);
    signal.addEventListener('abort', () => {
      followers.delete(follower);
      resizing.disconnect();
      resetting.disconnect();
      Object.assign(canvas, this.#natural);
      Object.assign(canvas.style, { contain, containIntrinsicSize, aspectRatio });
    });
  }

  /** Looks again, and reports a change if there is one. It reads layout. */
  update(): void {
    if (this.#read()) this.#changed();
  }

  /** A canvas with no CSS size is as large as its pixels, and would grow each time that they were made denser. */
  #holdSize(): void {
    const { style } = this.#canvas;
    const { width, height } = this.#natural;
    const ratio = this.#window.getComputedStyle(this.#canvas).aspectRatio;
    style.contain = 'size';
    style.containIntrinsicSize = `${width}px ${height}px`;
    if (ratio.startsWith('auto') || !ratio) style.aspectRatio = `auto ${width} / ${height}`;
  }

  /** The application may still size the canvas by its `width` and `height`. */
  #checkReset(): void {
    const { width, height } = this.#canvas;
    const pixels = this.#pixels;
    if (!pixels || same({ width, height }, pixels)) return;
    this.#natural = {
      width: width === pixels.width ? this.#natural.width : width,
      height: height === pixels.height ? this.#natural.height : height,
    };
    this.#holdSize();
    this.#read();
    this.#changed();
  }

  #watchDensity(signal: AbortSignal): void {
    const onChange = (): void => {
      this.#watchDensity(signal);
      this.update();
    };
    this.#density = this.#window.matchMedia(`(resolution: ${this.#window.devicePixelRatio}dppx)`);
    this.#density.addEventListener('change', onChange, { signal, once: true });
  }

  /** Returns whether anything has changed. */
  #read(): boolean {
    const canvas = this.#canvas;
    const style = this.#window.getComputedStyle(canvas);
    const size = contentSize(canvas, style);
    const { width, height } = size;
    const mostDense = Math.min(LONGEST_SIDE / Math.max(width, height), Math.sqrt(LARGEST_AREA / (width * height)));
    const environment = this.#environmentOf(style, Math.min(this.#window.devicePixelRatio, mostDense));
    const count = (length: number, covered = Number.NaN): number => {
      const exact = length * environment.pixelRatio;
      return Math.abs(covered - exact) < 1 ? covered : Math.round(exact);
    };
    const pixels = { width: count(width, this.#covered?.inlineSize), height: count(height, this.#covered?.blockSize) };
    const isReset = canvas.width !== pixels.width || canvas.height !== pixels.height;
    const isResized = !same(size, this.size);
    const isElsewhere = !same(environment, this.environment);
    if (isReset) Object.assign(canvas, pixels);
    if (isResized) this.size = size;
    if (isElsewhere) this.environment = Object.freeze(environment);
    this.#pixels = pixels;
    return isReset || isResized || isElsewhere;
  }

  #environmentOf(style: CSSStyleDeclaration, pixelRatio: number): Environment {
    const canvas = this.#canvas;
    const matches = (query: string): boolean => this.#window.matchMedia(`(${query})`).matches;
    const schemes = style.colorScheme.split(' ');
    const isDark = schemes.includes('dark') && (!schemes.includes('light') || matches('prefers-color-scheme: dark'));
    const scheme = (isColorNearer(canvas) && schemeForText(style.color)) || (isDark ? 'dark' : 'light');
    return {
      colorScheme: matches('forced-colors: active') ? 'forced' : scheme,
      pixelRatio,
      pixelExact: true,
      direction: style.direction === 'rtl' ? 'rtl' : 'ltr',
      fontFamily: style.fontFamily || PLAIN_ENVIRONMENT.fontFamily,
      locale: (canvas.closest<HTMLElement>('[lang]') ?? canvas.ownerDocument.documentElement).lang || undefined,
      motion: !matches('prefers-reduced-motion'),
    };
  }
}

/** Whether the text's colour is set nearer to an element than its `color-scheme` is, as by a class-based dark mode. */
function isColorNearer(element: Element): boolean {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  if (!parent) return false;
  const [own, inherited] = [getComputedStyle(element), getComputedStyle(parent)];
  return own.colorScheme === inherited.colorScheme && (own.color !== inherited.color || isColorNearer(parent));
}

/** With its fractions, and whatever transform it is under. */
function contentSize(canvas: HTMLCanvasElement, style: CSSStyleDeclaration): Size {
  const pixels = (name: string): number => Number.parseFloat(style.getPropertyValue(name)) || 0;
  const edge = (side: string): number =>
    style.boxSizing === 'border-box' ? pixels(`padding-${side}`) + pixels(`border-${side}-width`) : 0;
  if (!canvas.getClientRects().length) return { width: 0, height: 0 };
  return {
    width: pixels('width') - edge('left') - edge('right'),
    height: pixels('height') - edge('top') - edge('bottom'),
  };
}
