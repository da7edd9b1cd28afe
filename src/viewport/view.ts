import { Settings } from '../core/settings.js';
import type { Point } from '../core/slider/track.js';
import { create } from '../dom/build.js';
import { adoptStyles } from '../dom/styles.js';
import type { BarOwner } from './bar.js';
import { EdgeScroll, type EdgeScrollOwner } from './edge-scroll.js';
import { AXES, type Axis, type Metrics, measure } from './metrics.js';
import { type Offset, reviewOffset } from './offset.js';
import { modeOf, type ViewportOptions, viewportSchema } from './options.js';
import { Overlay } from './overlay.js';
import { Room } from './room.js';
import { viewportStyles } from './styles.js';
import { holdsTabStop, TabStop } from './tab-stop.js';
import { requestUpdate, type Updatable } from './updates.js';
import { type Watcher, watch } from './watch.js';

/** How long the bars stay after a scroll, in milliseconds. */
const LINGER = 1000;
const ORIGIN: Offset = { left: 0, top: 0 };

/** The inside of a viewport: it keeps the bars, their room and the tab stop in step with the native scroller. */
export class ViewportView extends Settings<ViewportOptions> implements BarOwner, EdgeScrollOwner, Updatable, Watcher {
  readonly host: HTMLElement;
  readonly #root: ShadowRoot;
  readonly #slot = create('slot');
  readonly #room: Room;
  readonly #tabStop: TabStop;
  #internals: ElementInternals | undefined;
  #overlay: Overlay | undefined;
  #metrics: Metrics | undefined;
  /** Undefined until it is next measured, since a mere scroll is no reason to search the content. */
  #needsTabStop: boolean | undefined;
  #offset = ORIGIN;
  #isHovered = false;
  #lingering: ReturnType<typeof setTimeout> | undefined;
  #edgeScroll: EdgeScroll | undefined;
  /** Set while it is in a document. */
  #unwatch: (() => void) | undefined;

  constructor(host: HTMLElement) {
    super('dt-viewport', viewportSchema);
    this.host = host;
    this.#room = new Room(host);
    this.#tabStop = new TabStop(host);
    this.#root = host.attachShadow({ mode: 'open' });
    this.#root.append(this.#slot);

    // Capturing comes before the page's listeners, which so cannot hide an event or see a refused offset.
    const listen = <K extends keyof HTMLElementEventMap>(type: K, run: (event: HTMLElementEventMap[K]) => void): void =>
      host.addEventListener(type, run, true);
    listen('scroll', (event) => event.target === host && this.#scrolled());
    listen('pointerenter', (event) => event.target === host && this.#hover(event, true));
    listen('pointerleave', (event) => event.target === host && this.#hover(event, false));
    listen('pointermove', (event) => this.#approach(event));
    listen('pointerdown', (event) => this.#beginDrag(event));
    listen('dragstart', (event) => this.#beginDrag(event));
    listen('blur', () => requestUpdate(this));
  }

  connect(): void {
    if (this.#unwatch || !this.host.isConnected) return;
    adoptStyles(this.#root, [viewportStyles]);
    this.#unwatch = watch(this.host, this.#slot, this);
    this.optionChanged();
  }

  disconnect(): void {
    this.#unwatch?.();
    clearTimeout(this.#lingering);
    this.#unwatch = this.#lingering = this.#metrics = undefined;
    this.#isHovered = false;
    // A box that leaves the document loses its offset, with no event.
    this.#offset = ORIGIN;
    this.#room.keep(null);
    for (const bar of this.#overlay?.bars.values() ?? []) bar.release();
    this.dragEnded();
  }

  protected override optionChanged(): void {
    if (!this.#unwatch) return;
    this.fitRoom(true);
    this.contentChanged();
  }

  contentChanged(): void {
    this.#needsTabStop = undefined;
    requestUpdate(this);
  }

  resized(): void {
    this.draw();
    if (!this.#room.holds(this.#wantedRoom(true))) requestUpdate(this);
  }

  measure(): void {
    if (!this.#unwatch) return;
    this.#metrics = measure(this.host);
    if (AXES.some((axis) => this.#overflows(axis))) this.#needsTabStop ??= !holdsTabStop([this.#slot]);
    else this.#needsTabStop = undefined;
  }

  fitRoom(mayShrink: boolean): boolean {
    return !!this.#unwatch && this.#room.keep(this.#wantedRoom(mayShrink));
  }

  draw(): void {
    if (!this.#metrics) return;
    const axes = AXES.filter((axis) => this.#overflows(axis) && modeOf(this.options, axis) !== 'never');
    if (axes.length || this.#edgeScroll) this.#overlay ??= new Overlay(this.#root, this);
    this.#overlay?.draw(this.#metrics, axes);
    this.#showBars();
    this.#tabStop.set(!!this.#needsTabStop);
  }

  setDragging(dragging: boolean): void {
    this.#internals ??= this.host.attachInternals();
    this.#internals.states[dragging ? 'add' : 'delete']('dragging');
    this.#showBars();
  }

  fractionsAt(point: Point): Point | undefined {
    return this.#overlay?.fractionsAt(point);
  }

  dragEnded(): void {
    this.#edgeScroll?.stop();
    this.#edgeScroll = undefined;
    this.#showBars();
  }

  #overflows(axis: Axis): boolean {
    return !!this.#metrics?.[axis].overflows;
  }

  #wantedRoom(mayShrink: boolean): Axis[] | null {
    const axes = AXES.filter((axis) => /auto|always/.test(modeOf(this.options, axis)));
    const isWanted = (axis: Axis): boolean | undefined =>
      modeOf(this.options, axis) === 'always' ||
      this.#overflows(axis) ||
      (!mayShrink && this.#room.axes?.includes(axis));
    return axes.length ? axes.filter(isWanted) : null;
  }

  #showBars(): void {
    const isActive = this.#edgeScroll ? !this.#edgeScroll.isQuiet : this.#isHovered || !!this.#lingering;
    for (const [axis, bar] of this.#overlay?.bars ?? []) bar.show(isActive || modeOf(this.options, axis) === 'always');
  }

  #scrolled(): void {
    clearTimeout(this.#lingering);
    this.#lingering = setTimeout(() => {
      this.#lingering = undefined;
      this.#showBars();
    }, LINGER);
    requestUpdate(this);
    this.#offset = reviewOffset(this.host, this.#offset, this);
  }

  #hover(event: PointerEvent, isInside: boolean): void {
    this.#isHovered = isInside;
    this.#approach(event);
    this.#showBars();
    // This also catches what no observer reports, such as a change of direction further out.
    requestUpdate(this);
  }

  #approach(event: PointerEvent): void {
    for (const bar of this.#overlay?.bars.values() ?? []) bar.approach(event);
  }

  #beginDrag(event: MouseEvent): void {
    const edgeScroll = EdgeScroll.from(event, this);
    if (!edgeScroll) return;
    this.#edgeScroll?.stop();
    this.#edgeScroll = edgeScroll;
    this.draw();
  }
}
