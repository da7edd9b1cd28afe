import { WidgetEvent, type WidgetEventInit } from '../../core/input/widget-event.js';
import { quote } from '../../core/options/read.js';
import { type Bounds, requireBounds, type Size } from '../bounds.js';
import { reporting } from '../report.js';
import type { Environment, Widget } from '../widget.js';
import { listen } from './listen.js';
import { Mirror } from './mirror.js';
import { Router } from './router.js';
import { Scene } from './scene.js';
import { Screen } from './screen.js';

export type SurfaceOptions = Partial<Pick<Surface, 'onEvent' | 'onResize' | 'debug'>>;

/** The surface that each canvas and each widget belongs to. */
const surfaces = new WeakMap<HTMLCanvasElement | Widget, Surface>();

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const refuse = (cause: string): never => {
    throw new TypeError(`Surface: canvas cannot use ${quote(canvas?.localName ?? canvas)}: ${cause}`);
  };
  if (canvas?.localName !== 'canvas') refuse('expected a <canvas>; in a worker or Node, drive the widgets yourself');
  if (surfaces.has(canvas)) refuse('it has a surface; dispose of that first');
  return canvas.getContext('2d') ?? refuse('it has a context that is not 2D');
}

/** Hosts widgets on a `<canvas>`: their input, focus, repainting and accessibility. */
export class Surface {
  readonly canvas: HTMLCanvasElement;
  /** Gets the events that no widget handled. Marking one handled prevents the browser's default. */
  onEvent: ((event: WidgetEvent) => void) | null;
  /** Gets the size in CSS pixels, before the first frame and whenever it changes. This is the place to set bounds. */
  onResize: ((size: Size) => void) | null;
  readonly #lifetime = new AbortController();
  readonly #scene: Scene;
  readonly #mirror: Mirror;
  readonly #router: Router;
  readonly #screen: Screen;
  #debug: boolean;
  #cursor = '';
  #frame = 0;
  #request: number | undefined;
  #reportedSize: Size | undefined;
  #sharedEnvironment: Environment;

  constructor(canvas: HTMLCanvasElement, { onEvent = null, onResize = null, debug = false }: SurfaceOptions = {}) {
    const { signal } = this.#lifetime;
    this.#scene = new Scene(contextOf(canvas));
    this.canvas = canvas;
    this.onEvent = onEvent;
    this.onResize = onResize;
    this.#debug = debug;
    this.#mirror = new Mirror(canvas, signal);
    this.#router = new Router(this.#scene, this.#mirror, (event) => this.handleEvent(event));
    this.#screen = new Screen(canvas, signal, () => this.#screenChanged());
    this.#sharedEnvironment = this.#screen.environment;
    surfaces.set(canvas, this);
    this.#listen(signal);
    this.#mirror.layer.place();
    this.#invalidate();
  }

  /** The size in CSS pixels. */
  get width(): number {
    return this.#screen.size.width;
  }

  get height(): number {
    return this.#screen.size.height;
  }

  /** How many frames it has painted. */
  get frame(): number {
    return this.#frame;
  }

  /** From the bottom up, which is also the order of Tab. */
  get widgets(): readonly Widget[] {
    return this.#scene.widgets;
  }

  /** Outlines the widget under the pointer, and names it in each event's `inspected`. */
  get debug(): boolean {
    return this.#debug;
  }

  set debug(debug: boolean) {
    this.#debug = debug;
    if (!debug) this.#outline(undefined);
  }

  /** Puts a widget on top, and returns it. One that is already here is only moved to `bounds`. */
  add<W extends Widget>(widget: W, bounds: Bounds = widget?.bounds): W {
    if (this.#lifetime.signal.aborted) throw new Error('Surface.add: the surface has been disposed of');
    if (typeof widget?.draw !== 'function' || typeof widget.handleEvent !== 'function') {
      throw new TypeError(`Surface.add: widget cannot use ${quote(widget)}: expected draw() and handleEvent()`);
    }
    widget.bounds = requireBounds('Surface.add', bounds);
    if (!this.#scene.has(widget)) {
      surfaces.get(widget)?.remove(widget);
      surfaces.set(widget, this);
      this.#scene.add(widget);
      Reflect.set(widget, 'environment', this.#sharedEnvironment);
      widget.mount?.(() => this.#invalidate(widget));
      this.#mirror.add(widget);
    }
    this.#invalidate(widget);
    return widget;
  }

  remove(widget: Widget): void {
    if (!this.#scene.has(widget)) return;
    surfaces.delete(widget);
    this.#scene.remove(widget);
    this.#router.forget(widget);
    this.#mirror.remove(widget);
    this.#requestFrame();
    reporting(() => widget.unmount?.());
  }

  /** Gives a widget the keyboard's focus. */
  focus(widget: Widget): void {
    if (this.#scene.has(widget) && widget.focusable) this.#mirror.focus(widget);
  }

  /** Draws a widget again with the next frame. With none it draws all, and reads the canvas's styles again. */
  invalidate(widget?: Widget): void {
    if (!widget && !this.#lifetime.signal.aborted) {
      this.#mirror.layer.place();
      this.#screen.update();
    }
    this.#invalidate(widget);
  }

  /** Routes an event as if it had come from the browser, as for a replay. Returns whether it was handled. */
  handleEvent(given: WidgetEvent | WidgetEventInit): boolean {
    const event = new WidgetEvent({ ...given, frame: this.#frame, handledBy: null });
    const router = this.#router;
    const isPlaced = event.isPointer || event.type === 'wheel' || event.type === 'dropfile';
    if (this.#debug) {
      if (isPlaced) this.#outline(router.under(event)[0]);
      const { outlined } = this.#scene;
      event.inspected = outlined ? outlined.label || outlined.constructor.name : null;
    }
    router.route(event);
    if (event.isPointer && event.pointerType !== 'touch') this.#showCursor(event);
    if (!event.handledBy) reporting(() => this.onEvent?.(event));
    return Boolean(event.handledBy);
  }

  /** Removes every widget and listener, and leaves the canvas blank, with the size and styles that it had. */
  dispose(): void {
    if (this.#lifetime.signal.aborted) return;
    for (const widget of this.#scene.widgets) this.remove(widget);
    this.#router.forget();
    this.#lifetime.abort();
    surfaces.delete(this.canvas);
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
  }

  #listen(signal: AbortSignal): void {
    const { canvas } = this;
    const { layer } = this.#mirror;
    const { cursor } = canvas.style;
    const hadTabIndex = canvas.hasAttribute('tabindex');
    // A press beside the widgets then focuses the canvas, so that keys reach `onEvent`.
    if (!hadTabIndex) canvas.tabIndex = -1;
    signal.addEventListener('abort', () => {
      if (!hadTabIndex) canvas.removeAttribute('tabindex');
      canvas.style.cursor = cursor;
    });
    layer.element.addEventListener('transitionend', () => this.#screen.update(), { signal });
    listen(
      canvas,
      layer.element,
      this.#router,
      {
        handle: (event) => this.handleEvent(event),
        crossed: (event, entered) => {
          if (entered) return layer.place();
          this.#router.unhover(event);
          this.#outline(undefined);
        },
        pageHidden: () => {
          for (const widget of this.#scene.widgets) reporting(() => widget.flush?.());
        },
      },
      signal,
    );
  }

  #showCursor(event: WidgetEvent): void {
    const cursor = this.#router.targetsOf(event).find((widget) => widget.cursor)?.cursor ?? '';
    if (cursor !== this.#cursor) this.canvas.style.cursor = cursor;
    this.#cursor = cursor;
  }

  #outline(widget: Widget | undefined): void {
    const before = this.#scene.outlined;
    if (widget === before) return;
    this.#scene.outlined = widget;
    for (const each of [before, widget]) if (each) this.#invalidate(each);
  }

  #invalidate(widget?: Widget): void {
    this.#scene.invalidate(widget);
    this.#requestFrame();
  }

  #requestFrame(): void {
    if (this.#request === undefined && !this.#lifetime.signal.aborted) {
      this.#request = requestAnimationFrame(() => this.#paint());
    }
  }

  /** Resizing has cleared the canvas, and waiting for the next frame would show that. */
  #screenChanged(): void {
    const { environment } = this.#screen;
    if (environment !== this.#sharedEnvironment) {
      this.#sharedEnvironment = environment;
      for (const widget of this.#scene.widgets) Reflect.set(widget, 'environment', environment);
    }
    this.#mirror.layer.place();
    this.#invalidate();
    this.#paint();
  }

  #paint(): void {
    const { size, environment } = this.#screen;
    if (size !== this.#reportedSize) {
      this.#reportedSize = size;
      reporting(() => this.onResize?.(size));
    }
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#frame++;
    const { width, height } = this.canvas;
    this.#mirror.follow(this.#scene.paint({ x: 0, y: 0, width, height }, environment.pixelRatio));
  }
}
