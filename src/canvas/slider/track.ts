import type { Point, Track } from '../../core/slider/track.js';
import type { Bounds } from '../bounds.js';
import type { PainterMetrics } from '../painter.js';

/** The track along the middle of `box`. Unless `reversed`, it runs to the right or upwards. */
export function trackIn(box: Bounds, metrics: PainterMetrics, vertical: boolean, reversed: boolean): Track {
  const length = vertical ? box.height : box.width;
  const inset = Math.min(metrics.inset, length / 4);
  const at = (distance: number): Point =>
    vertical
      ? { x: box.x + box.width / 2, y: box.y + box.height - distance }
      : { x: box.x + distance, y: box.y + box.height / 2 };
  const [start, end] = [at(inset), at(length - inset)];
  const { thumbRadius, drawnRadius } = metrics;
  return { from: reversed ? end : start, to: reversed ? start : end, thumbRadius, drawnRadius };
}
