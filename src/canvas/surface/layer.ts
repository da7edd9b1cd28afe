let count = 0;

/**
 * An unseen box over a canvas, for the elements that stand for its widgets. The canvas's own fallback content would
 * not do: it has no place on the screen, so it can be neither scrolled to nor found by touch.
 */
export class Layer {
  readonly element: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #anchored = CSS.supports('anchor-name', '--a');
  readonly #ownAnchor: string;

  constructor(canvas: HTMLCanvasElement) {
    const anchor = `--dt-surface-${++count}`;
    this.#canvas = canvas;
    this.#ownAnchor = canvas.style.getPropertyValue('anchor-name');
    this.element = canvas.ownerDocument.createElement('div');
    const { style } = this.element;
    // Containment keeps it from adding to what can be scrolled. The transition tells of a change of colours.
    style.cssText =
      'position:absolute;left:0;top:0;width:0;height:0;margin:0;padding:0;border:0;contain:size layout style;' +
      'opacity:0;pointer-events:none;user-select:none;outline-color:light-dark(#000,#fff);' +
      'transition:color 1ms,outline-color 1ms';
    if (!this.#anchored) return;
    canvas.style.setProperty('anchor-name', this.#ownAnchor ? `${this.#ownAnchor}, ${anchor}` : anchor);
    style.setProperty('position-anchor', anchor);
    style.setProperty('position-visibility', 'always');
    Object.assign(style, { left: 'anchor(left, 0px)', top: 'anchor(top, 0px)' });
  }

  /** Puts it next to the canvas, and over its picture. An anchor then keeps it there; without one, call it again. */
  place(): void {
    const canvas = this.#canvas;
    const { element } = this;
    if (element.parentNode !== canvas.parentNode) {
      if (canvas.parentNode) canvas.after(element);
      else element.remove();
    }
    if (!canvas.isConnected) return;
    const { paddingLeft, paddingTop } = getComputedStyle(canvas);
    const { style } = element;
    element.slot = canvas.slot;
    style.display = canvas.getClientRects().length ? 'block' : 'none';
    style.marginLeft = `calc(${canvas.clientLeft}px + ${paddingLeft})`;
    style.marginTop = `calc(${canvas.clientTop}px + ${paddingTop})`;
    if (this.#anchored) return;
    Object.assign(style, { left: '0', top: '0' });
    const [wanted, is] = [canvas.getBoundingClientRect(), element.getBoundingClientRect()];
    const scale = wanted.width / canvas.offsetWidth || 1;
    style.left = `calc(${(wanted.left - is.left) / scale}px + ${style.marginLeft})`;
    style.top = `calc(${(wanted.top - is.top) / scale}px + ${style.marginTop})`;
  }

  remove(): void {
    this.element.remove();
    this.#canvas.style.setProperty('anchor-name', this.#ownAnchor);
  }
}
