import { quote } from '../core/options/read.js';
import { Styles } from '../dom/styles.js';

const looks = new Map<string, Styles>();

/** Sliders in the page that name a look, and so must hear when it is defined. */
export const lookWearers: Set<{ restyle(): void }> = new Set();

/** Defines a look, or replaces one. Sliders with `look="name"` add `css` to their shadow root. */
export function defineLook(name: string, css: string): void {
  if (typeof name !== 'string' || !name)
    throw new TypeError(`defineLook: name cannot use ${quote(name)}: expected text`);
  if (typeof css !== 'string') throw new TypeError(`defineLook: css cannot use ${quote(css)}: expected text`);
  looks.set(name, new Styles(css));
  for (const wearer of lookWearers) wearer.restyle();
}

export function findLook(name: string): Styles | undefined {
  return looks.get(name);
}
