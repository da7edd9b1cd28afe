import { quote } from '../core/options/read.js';
import { Styles } from '../dom/styles.js';

interface Look {
  readonly styles: Styles;
  /** Whether it works out shapes or colours from the ends of the fill. Telling it those restyles the whole track. */
  readonly readsFill: boolean;
}

const looks = new Map<string, Look>();

/** Sliders in the page that name a look, and so must hear when it is defined. */
export const lookWearers: Set<{ lookChanged(): void }> = new Set();

/** Defines a look, or replaces one. Sliders with `look="name"` add `css` to their shadow root. */
export function defineLook(name: string, css: string): void {
  if (typeof name !== 'string' || !name)
    throw new TypeError(`defineLook: name cannot use ${quote(name)}: expected text`);
  if (typeof css !== 'string') throw new TypeError(`defineLook: css cannot use ${quote(css)}: expected text`);
  looks.set(name, { styles: new Styles(css), readsFill: /var\(\s*--(from|to|origin)\b/.test(css) });
  for (const wearer of lookWearers) wearer.lookChanged();
}

export function findLook(name: string): Look | undefined {
  return looks.get(name);
}
