import { expected } from './options/read.js';

/** Deeper than this, a value most likely holds itself. */
const DEEPEST = 32;

/** A frozen copy of plain data, so that changing the original changes neither the edit nor its history. */
export function readPlainData(input: unknown, depth = 0): unknown {
  if (input === null || typeof input === 'string' || typeof input === 'boolean' || Number.isFinite(input)) return input;
  if (depth > DEEPEST) expected(`data that is nested at most ${DEEPEST} deep`);
  const read = (item: unknown): unknown => readPlainData(item, depth + 1);
  if (Array.isArray(input)) return Object.freeze(Array.from(input, read));
  // The second step also takes a record from another window.
  const isRecord =
    typeof input === 'object' && !Object.getPrototypeOf(Object.getPrototypeOf(input) ?? Object.prototype);
  if (!isRecord) expected('plain data: text, a finite number, a boolean, null, or lists and records of them');
  const fields = Object.entries(input).filter(([, item]) => item !== undefined);
  return Object.freeze(Object.fromEntries(fields.map(([name, item]) => [name, read(item)])));
}
