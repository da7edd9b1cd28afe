import type { EditSource } from '../../core/edit/edit.js';
import type { WidgetEvent } from '../../core/input/widget-event.js';
import { pointAt } from '../../core/slider/track.js';
import { word } from '../../core/words.js';
import { type Bounds, contains } from '../bounds.js';
import type { Action } from '../painter.js';
import { buttonWidth, type Layout, type Model } from './layout.js';
import { BUTTON_HEIGHT, BUTTON_MARGIN } from './regions.js';

export type ActionName = Action['name'];

export interface Button extends Pick<Action, 'name' | 'label' | 'bounds' | 'floats'> {
  /** The bounds with their margins, which is where a press counts. */
  readonly target: Bounds;
}

const NONE: readonly Button[] = Object.freeze([]);
const TARGET_HEIGHT = BUTTON_HEIGHT + 2 * BUTTON_MARGIN;

/** Discard, and Apply or Retry: where they are, and what a pointer does to them. */
export class ConfirmButtons {
  hovered: ActionName | undefined;
  focused: ActionName | undefined;
  #press: { readonly name: ActionName; readonly pointerId: number } | undefined;
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
  }

  get open(): boolean {
    return this.#model.offer !== undefined;
  }

  get pressed(): ActionName | undefined {
    return this.#press?.name;
  }

  /** The buttons in the order of Tab. Those that would float over the track keep out of a drag's way. */
  list(layout: Layout): readonly Button[] {
    const model = this.#model;
    const floats = !layout.regions.actions;
    if (!this.open || (floats && model.dragging)) return NONE;
    const area = this.#area(layout);
    const isStacked = area.height > TARGET_HEIGHT;
    const size = isStacked ? { ...area, height: area.height / 2 } : { ...area, width: area.width / 2 };
    return (['discard', 'apply'] as const).map((name, index) => {
      const target = isStacked
        ? { ...size, y: area.y + index * size.height }
        : { ...size, x: area.x + (layout.rtl ? 1 - index : index) * size.width };
      const margin = Math.min(BUTTON_MARGIN, target.height / 8);
      const { x, y, width, height } = target;
      const bounds = { x: x + margin, y: y + margin, width: width - 2 * margin, height: height - 2 * margin };
      return { name, label: word(model, (name === 'apply' && model.offer?.action) || name), bounds, target, floats };
    });
  }

  /** Follows a pointer. Returns whether the event was the buttons' own. */
  handle(event: WidgetEvent, layout: Layout): boolean {
    const press = this.#press;
    const under = this.list(layout).find(({ target }) => contains(target, event))?.name;
    const isFree = !this.#model.dragging && !this.#model.disabled;
    const hasLeft = event.type === 'pointercancel' || (event.type === 'pointerup' && event.pointerType === 'touch');
    this.hovered = isFree && !hasLeft ? under : undefined;
    if (event.type === 'pointerdown') {
      if (this.hovered && !event.button) this.#press = { name: this.hovered, pointerId: event.pointerId };
      else if (press?.pointerId === event.pointerId) this.#press = undefined;
      return this.#press?.pointerId === event.pointerId;
    }
    if (press?.pointerId !== event.pointerId) return false;
    if (event.type === 'pointermove') return true;
    this.#press = undefined;
    if (event.type === 'pointerup' && under === press.name) this.run(under, 'pointer');
    return true;
  }

  run(name: ActionName, source: EditSource): void {
    if (this.#model.disabled) return;
    if (name === 'apply') this.#model.confirm();
    else this.#model.discard(source);
  }

  /** The room of both buttons: at the end of their row, or else over the half of the track that the thumb is not in. */
  #area({ regions, track, vertical, rtl }: Layout): Bounds {
    const model = this.#model;
    const room = regions.actions ?? regions.control;
    const wanted = 2 * buttonWidth(model);
    const thumb = pointAt(track, model.fractions[model.activeThumb] ?? 0);
    const middle = pointAt(track, 0.5);
    if (!vertical) {
      const width = Math.min(wanted, regions.actions ? room.width : room.width / 2);
      const height = Math.min(TARGET_HEIGHT, room.height);
      const isLeft = regions.actions ? rtl : thumb.x > middle.x;
      return { x: room.x + (isLeft ? 0 : room.width - width), y: room.y + (room.height - height) / 2, width, height };
    }
    const { bounds } = model.options;
    const height = regions.actions?.height ?? Math.min(2 * TARGET_HEIGHT, room.height / 2);
    const width = Math.min(bounds.width, height > TARGET_HEIGHT ? wanted / 2 : wanted);
    const y = room.y + (thumb.y > middle.y ? 0 : room.height - height);
    return { x: bounds.x + (bounds.width - width) / 2, y, width, height };
  }
}
