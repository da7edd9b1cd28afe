import { readFileSync } from 'node:fs';

/** The source that the manual gives for each state library, as code. */
export function sourceLines() {
  const rows = readFileSync('docs/state.md', 'utf8').matchAll(/^\| (\w+) +\| `(\{ get: .*?)`/gm);
  return Object.fromEntries(Array.from(rows, ([, library, line]) => [library, line]));
}
