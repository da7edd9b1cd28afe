import type { Timer } from '../../core/timer.js';
import { reporting } from '../report.js';
import type { Widget } from '../widget.js';
import { Layer } from './layer.js';
import { StandIns } from './stand-ins.js';

/** While more widgets than this change in each frame, their elements take turns. */
const UPDATES_PER_FRAME = 8;
/** After this long without a frame, all that are behind catch up. */
const REST_MS = 150;

/** Keeps a surface's widgets in the accessibility tree and the order of Tab, and knows which has the focus. */
export class Mirror {
  readonly layer: Layer;
  focused: Widget | undefined;
  readonly #canvas: HTMLCanvasElement;
  readonly #standIns = new Map<Widget, StandIns>();
  readonly #owners = new WeakMap<Node, Widget>();
  readonly #behind = new Set<Widget>();
  #restTimer: Timer;
  #updating = false;

  constructor(canvas: HTMLCanvasElement, signal: AbortSignal) {
    this.#canvas = canvas;
    this.layer = new Layer(canvas);
    const { element } = this.layer;
    element.addEventListener('focusin', (event) => this.#focusIn(event), { signal });
    element.addEventListener('focusout', (event) => this.#focusOut(event), { signal });
    for (const type of ['input', 'change', 'click']) {
      element.addEventListener(type, (event) => this.#activate(event), { signal });
    }
    signal.addEventListener('abort', () => {
      clearTimeout(this.#restTimer);
      this.layer.remove();
    });
  }

  add(widget: Widget): void {
    const standIns = new StandIns(widget, this.layer.element);
    this.#standIns.set(widget, standIns);
    this.#owners.set(standIns.group, widget);
    this.update(widget);
  }

  remove(widget: Widget): void {
    if (widget === this.focused) this.focus(undefined);
    this.#standIns.get(widget)?.group.remove();
    this.#standIns.delete(widget);
    this.#behind.delete(widget);
  }

  /** Gives a widget the focus. With none the canvas keeps it, so that keys still reach the surface. */
  focus(widget: Widget | undefined): void {
    const hadFocus = this.#hasFocus;
    this.#setFocused(widget);
    if (widget) this.update(widget, true);
    else if (hadFocus) this.#canvas.focus({ preventScroll: true });
  }

  /** Follows the widgets that a frame has drawn. The focused one is never behind, since it is the one that is spoken. */
  follow(changed: readonly Widget[]): void {
    const behind = this.#behind;
    for (const widget of changed) behind.add(widget);
    if (this.focused && behind.has(this.focused)) this.update(this.focused);
    this.#catchUp(UPDATES_PER_FRAME);
    clearTimeout(this.#restTimer);
    if (behind.size) this.#restTimer = setTimeout(() => this.#catchUp(Infinity), REST_MS);
  }

  update(widget: Widget, takesFocus = widget === this.focused && this.#hasFocus): void {
    this.#behind.delete(widget);
    if (this.#updating) return;
    if (widget === this.focused && (!widget.focusable || widget.visible === false)) this.focus(undefined);
    this.#updating = true;
    reporting(() => this.#standIns.get(widget)?.update(takesFocus && widget === this.focused));
    this.#updating = false;
  }

  get #hasFocus(): boolean {
    const { element } = this.layer;
    return element.contains((element.getRootNode() as Partial<Document>).activeElement ?? null);
  }

  #catchUp(most: number): void {
    let left = most;
    for (const widget of this.#behind) {
      if (left-- <= 0) return;
      this.update(widget);
    }
  }

  #setFocused(widget: Widget | undefined): void {
    const before = this.focused;
    this.focused = widget;
    if (before && before !== widget) Reflect.set(before, 'focused', false);
    if (widget) Reflect.set(widget, 'focused', true);
  }

  /** The widget that an element stands for, and which of its controls that is. */
  #find(target: EventTarget | null): readonly [Widget, number] | undefined {
    const widget = this.#owners.get((target as Node).parentNode as Node);
    const standIns = widget && this.#standIns.get(widget);
    const index = standIns?.indexOf(target) ?? -1;
    return widget && index >= 0 ? [widget, index] : undefined;
  }

  #focusIn({ target }: FocusEvent): void {
    const [widget, index] = this.#find(target) ?? [];
    if (!widget || this.#updating) return;
    Reflect.set(widget, 'activeControl', index);
    this.#setFocused(widget);
    this.layer.place();
    this.update(widget, false);
  }

  #focusOut({ relatedTarget }: FocusEvent): void {
    if (!this.#updating && !this.layer.element.contains(relatedTarget as Node | null)) this.#setFocused(undefined);
  }

  /** Keys and pointers never move the native inputs, so what does is assistive technology. */
  #activate(event: Event): void {
    const [widget, index = 0] = this.#find(event.target) ?? [];
    const { localName, valueAsNumber } = event.target as HTMLInputElement;
    event.stopPropagation();
    if (!widget || (event.type === 'click') === (localName === 'input')) return;
    // A browser's `change` follows its `input`, and by then the element holds the widget's own value again.
    if (event.type === 'change' && widget.describe?.().controls[index]?.value === valueAsNumber) return;
    reporting(() => widget.activate?.(index, valueAsNumber));
    this.update(widget);
  }
}
