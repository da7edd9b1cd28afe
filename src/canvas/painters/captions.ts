import { type Bounds, snap, unite } from '../bounds.js';
import type { Action, Caption, SliderPaintState } from '../painter.js';
import type { Context2D } from '../widget.js';
import type { Palette } from './palette.js';

const TOOLTIP_HEIGHT = 20;
/** Laid over a button under the pointer. It is a mid grey, which shows on any colour. */
const HOVER = '#88888822';
/** The share of its width down to which a label still reads well. */
const MOST_SQUEEZE = 0.85;
const LABEL_MARGINS = 4;
/** Whether the first letter, or a mark of direction before it, is from the right. */
const STARTS_FROM_RIGHT = /^[^\p{L}\u200e]*[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc]/u;
/** The strokes of a tick and of a cross, from a button's centre. */
const SIGNS = {
  apply: [
    [-4.5, 0.5, -1.5, 3.5],
    [-1.5, 3.5, 4.5, -3.5],
  ],
  discard: [
    [-3.5, -3.5, 3.5, 3.5],
    [-3.5, 3.5, 3.5, -3.5],
  ],
} as const;

/** Adds a rounded box to a new path, on device pixels. A positive `grow` makes it larger on every side. */
function trace(context: Context2D, box: Bounds, radius: number, grow: number, ratio: number): void {
  const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((size) => snap(size, ratio)) as [
    number,
    number,
    number,
    number,
  ];
  context.beginPath();
  context.roundRect(x - grow, y - grow, width + 2 * grow, height + 2 * grow, Math.max(0, radius + grow));
}

function plate(context: Context2D, box: Bounds, radius: number, ratio: number, fill: string, outline?: string): void {
  trace(context, box, radius, 0, ratio);
  context.fillStyle = fill;
  context.fill();
  if (!outline) return;
  trace(context, box, radius, -0.5, ratio);
  context.strokeStyle = outline;
  context.lineWidth = 1;
  context.stroke();
}

function write(context: Context2D, caption: Omit<Caption, 'kind'>, color: string): void {
  context.font = caption.font;
  // On a right-to-left page, "-10 dB" would otherwise be drawn as "dB 10-".
  context.direction = STARTS_FROM_RIGHT.test(caption.text) ? 'rtl' : 'ltr';
  context.textAlign = caption.align;
  context.textBaseline = 'middle';
  context.fillStyle = color;
  context.fillText(caption.text, caption.x, caption.y, caption.width);
}

/** The label, the value, the hint, the labels of marks and the tooltips. */
export function paintCaptions(context: Context2D, state: SliderPaintState, palette: Palette, radius: number): void {
  for (const caption of state.captions) {
    const { kind, x, y, width } = caption;
    if (kind === 'tooltip') {
      const box = { x: x - width / 2, y: y - TOOLTIP_HEIGHT / 2, width, height: TOOLTIP_HEIGHT };
      plate(context, box, radius, state.environment.pixelRatio, palette.tooltip, palette.outline);
    }
    const muted = kind === 'hint' || kind === 'mark';
    write(context, caption, kind === 'tooltip' ? palette.tooltipText : muted ? palette.mutedText : palette.text);
  }
}

function labelFits(context: Context2D, { label, font, bounds }: Action): boolean {
  context.font = font;
  return context.measureText(label).width * MOST_SQUEEZE <= bounds.width - LABEL_MARGINS;
}

function paintLabel(context: Context2D, { label, font, bounds }: Action, color: string): void {
  const middle = { x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2 + 0.5 };
  write(context, { ...middle, text: label, font, align: 'center', width: bounds.width - LABEL_MARGINS }, color);
}

function paintSign(context: Context2D, { name, bounds }: Action, color: string): void {
  const [x, y] = [bounds.x + bounds.width / 2, bounds.y + bounds.height / 2];
  context.beginPath();
  for (const [fromX, fromY, toX, toY] of SIGNS[name]) {
    context.moveTo(x + fromX, y + fromY);
    context.lineTo(x + toX, y + toY);
  }
  context.strokeStyle = color;
  context.lineWidth = 2;
  context.lineCap = 'round';
  context.stroke();
}

function paintButton(context: Context2D, action: Action, palette: Palette, radius: number, ratio: number): void {
  const { name, bounds } = action;
  plate(context, bounds, radius, ratio, palette[name], name === 'discard' ? palette.outline : undefined);
  if (action.hovered) plate(context, bounds, radius, ratio, HOVER);
  if (action.pressed) plate(context, bounds, radius, ratio, HOVER);
  if (!action.focused) return;
  trace(context, bounds, radius, 3, ratio);
  context.strokeStyle = palette.focusRing;
  context.lineWidth = 2;
  context.stroke();
}

/** Discard and Apply. Where they float, one plate under both hides the track. */
export function paintActions(context: Context2D, state: SliderPaintState, palette: Palette, radius: number): void {
  const [first, second] = state.actions;
  const { pixelRatio } = state.environment;
  if (first?.floats && second) {
    const corner = Math.min(radius, first.bounds.width / 2, first.bounds.height / 2);
    trace(context, unite(first.bounds, second.bounds), corner, 3, pixelRatio);
    context.fillStyle = palette.surface;
    context.fill();
  }
  // If either label would be squeezed out of shape, both give way to signs.
  const paintFace = state.actions.every((action) => labelFits(context, action)) ? paintLabel : paintSign;
  for (const action of state.actions) {
    paintButton(context, action, palette, radius, pixelRatio);
    paintFace(context, action, palette[`${action.name}Text`]);
  }
}
