import { clamp } from '../../core/decimal.js';
import type { Bounds } from '../bounds.js';
import type { Caption } from '../painter.js';

type Kind = Caption['kind'] | 'action';

const SIZES: Record<Kind, number> = { label: 13, value: 13, hint: 11, mark: 11, tooltip: 12, action: 12 };
const WEIGHTS: Record<Kind, number> = { label: 500, value: 400, hint: 400, mark: 400, tooltip: 500, action: 600 };

/** From here on, characters are as wide as they are high. */
const FIRST_WIDE_CHARACTER = '\u2e80';

export function fontOf(kind: Kind, family: string): string {
  return `${WEIGHTS[kind]} ${SIZES[kind]}px ${family}`;
}

/** Layout has no context to measure with, and measuring is slow. `fillText` squeezes what this underrates. */
export function estimateWidth(kind: Kind, text: string): number {
  let ems = 0;
  for (const character of text) ems += character < FIRST_WIDE_CHARACTER ? 0.6 : 1;
  return Math.ceil(ems * SIZES[kind]);
}

/** Cuts off a text that is too long to be squeezed unnoticed. */
export function elide(kind: Kind, text: string, width: number): string {
  const share = (1.2 * width) / estimateWidth(kind, text);
  if (!(share < 1)) return text;
  const characters = [...text];
  return `${characters.slice(0, Math.max(0, Math.floor(characters.length * share) - 1)).join('')}…`;
}

/** The centre nearest to `centre` at which something `size` long lies between `start` and `end`. */
export function keepWithin(centre: number, size: number, start: number, end: number): number {
  return size > end - start ? (start + end) / 2 : clamp(centre, start + size / 2, end - size / 2);
}

/** A caption in the middle of a row's height. */
export function captionIn(
  row: Bounds,
  align: Caption['align'],
  kind: Caption['kind'],
  text: string,
  family: string,
): Caption {
  const { width } = row;
  const x = row.x + width * { left: 0, center: 0.5, right: 1 }[align];
  return {
    kind,
    text: elide(kind, text, width),
    x,
    y: row.y + row.height / 2,
    align,
    width,
    font: fontOf(kind, family),
  };
}
