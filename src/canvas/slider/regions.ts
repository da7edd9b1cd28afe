import { clamp } from '../../core/decimal.js';
import type { Bounds, Size } from '../bounds.js';
import type { PainterMetrics } from '../painter.js';

/** How wide each optional piece of a slider would like to be. Zero stands for one that it does not have. */
export interface Wishes {
  readonly label: number;
  readonly value: number;
  readonly hint: number;
  readonly markLabels: number;
  readonly tooltips: number;
  /** Both buttons, side by side. */
  readonly actions: number;
}

/** Where the pieces go. One for which the bounds have no room is left out. */
export type Regions = { readonly control: Bounds } & { readonly [Piece in keyof Wishes]?: Bounds };

export const BUTTON_HEIGHT = 26;
/** Around each button, for its focus ring. */
export const BUTTON_MARGIN = 4;

const ROWS: Wishes = {
  label: 18,
  value: 18,
  hint: 16,
  markLabels: 12,
  tooltips: 22,
  actions: BUTTON_HEIGHT + 2 * BUTTON_MARGIN,
};
const GAP = 4;
/** No piece may leave a vertical track shorter than this. */
const LEAST_LENGTH = 60;

function withGap(wanted: number): number {
  return wanted && wanted + GAP;
}

/** Hands out room in the order of asking. Gives the size, or 0 if it is not wanted or does not fit. */
function budget(room: number): (wanted: number, size?: number) => number {
  let left = room;
  return (wanted, size = wanted) => {
    if (!wanted || size > left) return 0;
    left -= size;
    return size;
  };
}

/** Cuts rows off the top of `box`, one after another, starting at `top`. */
function rowsFrom(box: Bounds, top: number): (height: number) => Bounds | undefined {
  let y = top;
  return (height) => {
    y += height;
    return height ? { x: box.x, y: y - height, width: box.width, height } : undefined;
  };
}

/** The track keeps to the middle of the box for as long as what lies to either side of it fits. */
function trackStart(start: number, size: number, thickness: number, before: number, after: number): number {
  return clamp(start + (size - thickness) / 2, start + before, start + size - after - thickness);
}

export function horizontalRegions(box: Bounds, metrics: PainterMetrics, wishes: Wishes, rtl: boolean): Regions {
  const thickness = Math.min(metrics.thickness, box.height);
  const take = budget(box.height - thickness);
  const [actions, markLabels, tooltips, head, hint] = (
    ['actions', 'markLabels', 'tooltips', 'label', 'hint'] as const
  ).map((piece) => take(wishes[piece], ROWS[piece])) as [number, number, number, number, number];
  const top = trackStart(box.y, box.height, thickness, head + tooltips, markLabels + hint + actions);
  const row = rowsFrom(box, top - tooltips - head);

  // The value is at the end of the label's row, or with no such row at the end of the track.
  const valueWidth = Math.min(withGap(wishes.value), box.width / 2);
  const rest = box.width - valueWidth;
  const leading = (full: Bounds): Bounds => ({ ...full, x: full.x + (rtl ? valueWidth : 0), width: rest });
  const trailing = (full: Bounds): Bounds => ({ ...full, x: full.x + (rtl ? 0 : rest), width: valueWidth });
  const besideTrack = (full?: Bounds): Bounds | undefined => (full && !head ? leading(full) : full);

  const [headRow, tooltipRow, controlRow = box] = [row(head), row(tooltips), row(thickness)];
  return {
    label: headRow && leading(headRow),
    value: valueWidth ? trailing(headRow ?? controlRow) : undefined,
    tooltips: besideTrack(tooltipRow),
    control: besideTrack(controlRow) as Bounds,
    markLabels: besideTrack(row(markLabels)),
    hint: row(hint),
    actions: row(actions),
  };
}

export function verticalRegions(box: Bounds, metrics: PainterMetrics, wishes: Wishes): Regions {
  const takeRow = budget(box.height - LEAST_LENGTH);
  const actions = takeRow(wishes.actions, ROWS.actions * (wishes.actions > box.width ? 2 : 1));
  const [value, label, hint] = (['value', 'label', 'hint'] as const).map((piece) =>
    takeRow(wishes[piece], ROWS[piece]),
  ) as [number, number, number];
  const row = rowsFrom(box, box.y);
  const [labelRow, middle = box] = [row(label), row(box.height - label - value - hint - actions)];

  const thickness = Math.min(metrics.thickness, box.width);
  const takeColumn = budget(box.width - thickness);
  const [markLabels, tooltips] = [takeColumn(withGap(wishes.markLabels)), takeColumn(wishes.tooltips)];
  const left = trackStart(box.x, box.width, thickness, tooltips, markLabels);
  const column = (x: number, width: number): Bounds | undefined => (width ? { ...middle, x, width } : undefined);
  return {
    label: labelRow,
    tooltips: column(left - tooltips, tooltips),
    control: column(left, thickness) ?? middle,
    markLabels: column(left + thickness + GAP, markLabels && wishes.markLabels),
    value: row(value),
    hint: row(hint),
    actions: row(actions),
  };
}

/** The size at which every piece fits, around a track's box of the given length. */
export function naturalSize(vertical: boolean, length: number, metrics: PainterMetrics, wishes: Wishes): Size {
  const { thickness } = metrics;
  if (vertical) {
    // Equal room on both sides keeps the track under its label.
    const sides = 2 * Math.max(withGap(wishes.markLabels), wishes.tooltips);
    return {
      width: Math.max(thickness + sides, wishes.label, wishes.value, wishes.hint, Math.ceil(wishes.actions / 2)),
      height: length,
    };
  }
  const rows = ['label', 'tooltips', 'markLabels', 'hint', 'actions'] as const;
  return { width: length, height: rows.reduce((sum, piece) => sum + (wishes[piece] && ROWS[piece]), thickness) };
}
