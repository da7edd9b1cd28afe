import { expected, type Reader, readList, readNumber, readText } from '../core/options/read.js';

/** A stretch of a slider's track, such as a chapter or what has been buffered. */
export interface Zone {
  readonly from: number;
  readonly to: number;
  /** It is spoken with a value that lies in the zone. */
  readonly label?: string;
  /** A part name of its own, besides `zone`. */
  readonly part?: string;
}

const MOST_ZONES = 1000;

export const readZones: Reader<readonly Zone[]> = /* @__PURE__ */ readList((input) => {
  const { from, to, label, part }: Partial<Zone> = Object(input);
  const zone = { from: readNumber(from), to: readNumber(to) };
  if (zone.to < zone.from) expected('each zone to have from at or below to');
  return Object.freeze({
    ...zone,
    ...(label != null && { label: readText(label) }),
    ...(part != null && { part: readText(part) }),
  });
}, MOST_ZONES);
