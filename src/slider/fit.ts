// Fits a slider's texts to its width. CSS can do neither of these jobs: it cannot tell when one box is over another.

import { arrangeLabels, centredStart } from '../core/slider/labels.js';
import { layoutObserver } from '../dom/simulated.js';
import { requestUpdate, type Update } from '../dom/updates.js';

/** The least shares of the slider's width that the other texts must leave to the track, and to the label. */
const TRACK_SHARE = 0.45;
const LABEL_SHARE = 0.35;
/** A thumb that is this many pixels from a text would touch it. */
const TEXT_MARGIN = 3;
/** A label is wrapped to no more lines than about this. */
const MOST_LINES = 3;
/** The classes of the frame that give texts a row of their own, in the order in which they are tried. */
const ARRANGEMENTS: string[][] = [[], ['value-above'], ['ends-below'], ['value-above', 'ends-below']];

const fits = new WeakMap<Element, Update>();
/** One serves all sliders, since each observer is costly to make. */
let observer: ResizeObserver | undefined;

/**
 * Fits before the next paint, and again whenever one of some boxes changes its size. Fitting changes the slider's
 * height, so in the observer's own turn it would be an error to the page's observers.
 */
export function keepFitted(fit: Update, boxes: readonly (Element | undefined)[]): void {
  for (const box of boxes) {
    if (!box || fits.has(box)) continue;
    observer ??= new (layoutObserver('ResizeObserver', box))((entries) => {
      for (const { target } of entries) requestUpdate(fits.get(target) as Update);
    });
    fits.set(box, fit);
    observer.observe(box);
  }
  requestUpdate(fit);
}

/** Where they would crush the track or the label, gives the value and the texts at the ends rows of their own. */
export function* fitSides(frame: HTMLElement): Generator<void, void> {
  for (const classes of ARRANGEMENTS) {
    yield;
    for (const name of ARRANGEMENTS.at(-1) as string[]) frame.classList.toggle(name, classes.includes(name));
    yield;
    if (!isCrushed(frame)) return;
  }
}

function isCrushed(frame: HTMLElement): boolean {
  const [control, label, value] = ['.control', '.label', '.value'].map((name) =>
    frame.querySelector<HTMLElement>(name),
  );
  const width = frame.offsetWidth;
  if (!control || isUpright(control)) return false;
  if (control.offsetWidth < width * TRACK_SHARE) return true;
  // The rest is for looks whose texts lie in the bar, on one line.
  if (!value || frame.matches('.value-above')) return false;
  return label
    ? label.offsetWidth < Math.min(label.scrollWidth - 1, width * LABEL_SHARE)
    : value.offsetWidth > width * 0.9;
}

/** The longest stretch of the track that no text lies on, as places from its inline start. Undefined if none does. */
export function findClearing(frame: HTMLElement): readonly [number, number] | undefined {
  const control = frame.querySelector('.control') as HTMLElement;
  const shares = (
    box: HTMLElement,
    start: 'offsetLeft' | 'offsetTop',
    size: 'offsetWidth' | 'offsetHeight',
  ): number[] =>
    [-TEXT_MARGIN, box[size] / 2, box[size] + TEXT_MARGIN].map(
      (at) => (box[start] + at - control[start]) / control[size],
    );
  const isReversed = getComputedStyle(control).direction === 'rtl';
  const edges = [...frame.querySelectorAll<HTMLElement>('.label, .value, .start, .end')].flatMap((text) => {
    const both = [shares(text, 'offsetLeft', 'offsetWidth'), shares(text, 'offsetTop', 'offsetHeight')];
    const [from = 0, , to = 0] = both[Number(isUpright(control))] as number[];
    const isOnTrack = both.every(([, centre = 0]) => centre > 0 && centre < 1);
    return isOnTrack ? [isReversed ? [1 - to, 1 - from] : [from, to]] : [];
  }) as [number, number][];
  if (!edges.length) return undefined;
  edges.sort(([a], [b]) => a - b).push([1, 1]);
  const gaps = edges.map(([from], index) => [edges[index - 1]?.[1] ?? 0, from] as const);
  return gaps.sort((a, b) => b[1] - b[0] - (a[1] - a[0]))[0];
}

function isUpright(axis: Element): boolean {
  return getComputedStyle(axis).writingMode === 'vertical-lr';
}

/** Wraps the labels of marks, and leaves out those that still have no room. */
export function* fitLabels(row: HTMLElement): Generator<void, void> {
  const pins = [...row.children] as HTMLElement[];
  const labelOf = (pin: HTMLElement): HTMLElement => pin.firstChild as HTMLElement;
  const isVertical = isUpright(row);
  const lengthOf = (box: HTMLElement): number => box[isVertical ? 'offsetHeight' : 'offsetWidth'];
  const [room, inset] = [lengthOf(row), Number.parseFloat(getComputedStyle(row).paddingInlineStart)];
  if (!room) return;
  // Lines have room between them of their own.
  const gap = isVertical ? 0 : Number.parseFloat(getComputedStyle(row).fontSize) * 0.4;

  const lengths: number[][] = [];
  for (const width of isVertical ? [''] : ['', 'min-content']) {
    yield;
    for (const pin of pins) {
      pin.hidden = false;
      labelOf(pin).style.width = width;
    }
    yield;
    // Whole pixels are rounded, and a box that is a hair too narrow would wrap.
    lengths.push(pins.map((pin) => lengthOf(labelOf(pin)) + Number(!isVertical)));
  }
  const labels = pins.map((pin, index) => {
    const [most = 0, least = most] = lengths.map((each) => each[index]);
    const at = inset + Number(pin.style.getPropertyValue('--at')) * (room - 2 * inset);
    return { pin, at, most, least: Math.max(least, most / MOST_LINES) };
  });
  const [startSide, endSide] = getComputedStyle(row).direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const spots = arrangeLabels(labels, room, gap);

  yield;
  for (const label of labels) {
    const { pin, at, most } = label;
    const { start = 0, length = 0 } = spots.get(label) ?? {};
    pin.hidden = !length;
    pin.style.insetInlineStart = `${start - centredStart(at, length, room)}px`;
    const wraps = length < most && !isVertical;
    // Centred, the lines of a label at an end would stand under its neighbour's place.
    const side = start < 1 ? startSide : start + length > room - 1 ? endSide : '';
    Object.assign(labelOf(pin).style, { width: wraps ? `${length}px` : '', textAlign: wraps ? side : '' });
  }
}
