import { type Bounds, encloses, intersect, sameBounds } from '../bounds.js';
import { reporting } from '../report.js';
import type { Context2D, Widget } from '../widget.js';

/** With more changes than this, finding what overlaps them costs more than drawing everything. */
const MOST_AREAS = 400;
const OUTLINE = '#ff00c8';

/** The device pixels that a widget owns. Rounding to the nearest gives neighbours that touch none in common. */
function pixelsOf({ x, y, width, height }: Bounds, ratio: number): Bounds {
  const [left, top] = [Math.round(x * ratio), Math.round(y * ratio)];
  return {
    x: left,
    y: top,
    width: Math.round((x + width) * ratio) - left,
    height: Math.round((y + height) * ratio) - top,
  };
}

/** The widgets of a surface from the bottom up, and the repainting of those that have changed. */
export class Scene {
  /** The widget that `debug` outlines. */
  outlined: Widget | undefined;
  readonly #context: Context2D;
  /** For each widget, the pixels on which it was last painted. */
  readonly #painted = new Map<Widget, Bounds | undefined>();
  readonly #changed = new Set<Widget>();
  #vacated: Bounds[] = [];
  #allChanged = true;

  constructor(context: Context2D) {
    this.#context = context;
  }

  get widgets(): Widget[] {
    return [...this.#painted.keys()];
  }

  has(widget: Widget): boolean {
    return this.#painted.has(widget);
  }

  add(widget: Widget): void {
    this.#painted.set(widget, undefined);
  }

  remove(widget: Widget): void {
    const painted = this.#painted.get(widget);
    if (painted) this.#vacated.push(painted);
    this.#painted.delete(widget);
    this.#changed.delete(widget);
  }

  /** Notes that a widget has to be drawn again, or with none, that all have. */
  invalidate(widget?: Widget): void {
    if (!widget) this.#allChanged = true;
    else if (this.has(widget)) this.#changed.add(widget);
  }

  /** Paints what has changed, and whatever overlaps that. Returns the widgets that had changed. */
  paint(whole: Bounds, ratio: number): Widget[] {
    const count = this.#changed.size;
    const paintsAll = this.#allChanged || count === this.#painted.size || count + this.#vacated.length > MOST_AREAS;
    const changed = this.#allChanged ? this.widgets : [...this.#changed];
    const areas = this.#vacated;
    // What is invalidated from here on is for the next frame.
    this.#changed.clear();
    this.#vacated = [];
    this.#allChanged = false;

    for (const widget of changed) {
      const before = this.#painted.get(widget);
      const now = widget.visible === false ? undefined : pixelsOf(widget.bounds, ratio);
      this.#painted.set(widget, now);
      if (paintsAll) continue;
      if (before && !(now && sameBounds(before, now))) areas.push(before);
      if (now) areas.push(now);
    }
    for (const area of paintsAll ? [whole] : areas) this.#paintArea(intersect(area, whole), ratio);
    return changed;
  }

  #paintArea(area: Bounds | undefined, ratio: number): void {
    if (!area) return;
    const context = this.#context;
    context.resetTransform();
    context.clearRect(area.x, area.y, area.width, area.height);
    context.scale(ratio, ratio);
    context.save();
    this.#painted.forEach((pixels, widget) => {
      const part = pixels && (encloses(area, pixels) ? pixels : intersect(pixels, area));
      if (!part) return;
      const draw = (): void => widget.draw(context, true);
      if (part === pixels && widget.tidy) reporting(draw);
      else this.#clipped(part, ratio, draw);
    });
    context.restore();
    const outlined = this.outlined && this.#painted.get(this.outlined);
    const part = outlined && intersect(outlined, area);
    if (part) this.#clipped(part, ratio, () => this.#outline(outlined, ratio));
  }

  /** Clipping makes a partial repaint give the same picture as a whole one, whatever a widget draws. */
  #clipped({ x, y, width, height }: Bounds, ratio: number, draw: () => void): void {
    const context = this.#context;
    context.save();
    context.beginPath();
    context.rect(x / ratio, y / ratio, width / ratio, height / ratio);
    context.clip();
    context.beginPath();
    context.fillStyle = '#000';
    reporting(draw);
    context.restore();
  }

  #outline({ x, y, width, height }: Bounds, ratio: number): void {
    const context = this.#context;
    context.resetTransform();
    context.strokeStyle = OUTLINE;
    context.lineWidth = 2 * Math.round(ratio);
    context.strokeRect(x, y, width, height);
  }
}
