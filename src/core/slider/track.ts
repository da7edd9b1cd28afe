export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Where a view has put its track, in the coordinates of the events that it passes on. */
export interface Track {
  /** The centre of a thumb at `min`. */
  readonly from: Point;
  /** The centre of a thumb at `max`. */
  readonly to: Point;
  /** How far from a thumb's centre, along the track, a press is still on it. */
  readonly thumbRadius: number;
  /** How far from its centre a thumb is drawn, if that is less. */
  readonly drawnRadius?: number;
}

export interface TrackPosition {
  /** 0 at `min` and 1 at `max`, and beyond those past the ends. */
  readonly fraction: number;
  /** Pixels to the side of the track. */
  readonly across: number;
  /** The track's length in pixels. */
  readonly length: number;
}

export function locate({ from, to }: Track, point: Point): TrackPosition {
  const [trackX, trackY] = [to.x - from.x, to.y - from.y];
  const [x, y] = [point.x - from.x, point.y - from.y];
  const length = Math.hypot(trackX, trackY) || 1;
  return { fraction: (x * trackX + y * trackY) / length ** 2, across: (y * trackX - x * trackY) / length, length };
}

export function pointAt({ from, to }: Track, fraction: number): Point {
  return { x: from.x + (to.x - from.x) * fraction, y: from.y + (to.y - from.y) * fraction };
}

/** The two ends of the fill in order: from the origin to one thumb, or from the first to the last of several. */
export function fillBetween(fractions: readonly number[], origin: number): readonly [number, number] {
  const first = fractions[0] ?? origin;
  const other = fractions.length > 1 ? (fractions.at(-1) as number) : origin;
  return [Math.min(first, other), Math.max(first, other)];
}
