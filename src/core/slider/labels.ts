/** A label of a mark or a step, in pixels along the slider. */
export interface LabelSize {
  /** The place that it names. */
  readonly at: number;
  /** Its length when wrapped as far as it can be, and on one line. */
  readonly least: number;
  readonly most: number;
}

export interface LabelSpot {
  readonly start: number;
  readonly length: number;
}

/** The share of its length by which a label may step aside for its neighbours. */
const MOST_NUDGE = 0.25;

/** Where something of this length starts when it is centred on `at`, or as near as it can be within `room`. */
export function centredStart(at: number, length: number, room: number): number {
  return Math.max(0, Math.min(room - length, at - length / 2));
}

/**
 * Gives each label a spot clear of the others: on one line, or else wrapped. Where that fails, some get none.
 * @param gap The least room between two. Those that are left by thinning have twice that.
 */
export function arrangeLabels<L extends LabelSize>(labels: readonly L[], room: number, gap: number): Map<L, LabelSpot> {
  const all = [...labels].sort((a, b) => a.at - b.at);
  const isRoomy = spotsFor(all, room, gap, 0) !== undefined;
  const between = isRoomy ? gap : 2 * gap;
  const shown = isRoomy ? all : thin(all, (some) => spotsFor(some, room, between, 0));
  let spots: LabelSpot[] | undefined;
  for (let limit = room; !spots && limit; limit = Math.floor(limit * 0.9))
    spots = spotsFor(shown, room, between, limit);
  spots ??= spotsFor(shown, room, between, 0) as LabelSpot[];
  return new Map(shown.map((label, index) => [label, spots[index] as LabelSpot]));
}

/** Undefined if they do not fit when each is wrapped to `limit`. */
function spotsFor(labels: readonly LabelSize[], room: number, gap: number, limit: number): LabelSpot[] | undefined {
  let end = -gap;
  const spots = labels.map(({ at, least, most }) => {
    const length = Math.min(room, Math.max(least, Math.min(most, limit)));
    const wanted = centredStart(at, length, room);
    const start = Math.max(wanted, end + gap);
    end = start + length;
    return { start, length, wanted };
  });
  let next = room + gap;
  for (const spot of [...spots].reverse()) next = spot.start = Math.min(spot.start, next - gap - spot.length);
  const fits =
    next > -0.01 && spots.every(({ start, length, wanted }) => Math.abs(start - wanted) <= length * MOST_NUDGE);
  return fits ? spots : undefined;
}

/** Keeps the ends, and between them every second, third … label. Of unevenly spaced ones it keeps each that fits. */
function thin<L extends LabelSize>(labels: readonly L[], fits: (some: readonly L[]) => unknown): readonly L[] {
  const [first, last] = [labels[0], labels.at(-1)] as [L, L];
  const steps = labels.length - 1;
  if (!fits([first, last])) return [first];
  const isEven = labels.every(({ at }, index) => Math.abs(at - first.at - ((last.at - first.at) * index) / steps) < 1);
  for (let stride = 2; isEven && stride <= steps; stride++) {
    const some = [...labels.filter((_, index) => !(index % stride) && index + stride <= steps), last];
    if (fits(some)) return some;
  }
  const kept = [first];
  for (const label of labels.slice(1, -1)) if (fits([...kept, label, last])) kept.push(label);
  return [...kept, last];
}

/** Of more than `most` places, keeps both ends and one in each of that many parts of the track. The rest could not show. */
export function spreadOut<P extends { readonly fraction: number }>(places: readonly P[], most: number): readonly P[] {
  if (places.length <= most) return places;
  const sorted = places.toSorted((a, b) => a.fraction - b.fraction);
  const partOf = (index: number): number => Math.floor((sorted[index]?.fraction ?? -1) * most);
  return sorted.filter((_, index) => index === sorted.length - 1 || partOf(index) !== partOf(index - 1));
}
