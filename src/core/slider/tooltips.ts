import type { LabelSpot } from './labels.js';

/** The first and the last of the thumbs that share a tooltip. */
export type Cluster = readonly [first: number, last: number];

/** The values that a tooltip shows: one, or those at the two ends of its cluster. */
export function valuesOf(values: readonly number[], [first, last]: Cluster): number[] {
  return [...new Set([values[first], values[last]] as number[])];
}

export function centreOf(fractions: readonly number[], [first, last]: Cluster): number {
  return ((fractions[first] as number) + (fractions[last] as number)) / 2;
}

/**
 * Gives each thumb a tooltip, and merges those that come nearer than `gap`.
 * @param lay Lays out all tooltips, and tells where they lie if it can. Its last call is the result.
 */
export function mergeTooltips(
  thumbCount: number,
  gap: number,
  lay: (clusters: readonly Cluster[]) => readonly LabelSpot[] | undefined,
): void {
  let clusters = Array.from({ length: thumbCount }, (_, index): Cluster => [index, index]);
  for (let spots = lay(clusters); spots; spots = lay(clusters)) {
    const merged: Cluster[] = [];
    for (const [index, [first, last]] of clusters.entries()) {
      const [before, spot] = [spots[index - 1], spots[index] as LabelSpot];
      const overlaps =
        before && spot.start < before.start + before.length + gap && before.start < spot.start + spot.length + gap;
      merged.push([overlaps ? (merged.pop() as Cluster)[0] : first, last]);
    }
    if (merged.length === clusters.length) return;
    clusters = merged;
  }
}
