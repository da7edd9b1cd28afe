import { type IconSource, iconRegistry } from '../core/icon-registry.js';
import { causeOf, quote } from '../core/options/read.js';
import { Bitmap } from './bitmap.js';
import { finite, isA, positive } from './check.js';
import { Frame } from './frame.js';
import { checkStyle, type IconStyle, INK, styleOrDefault } from './icon-style.js';
import { loadLocation, searchPaths } from './load.js';
import { NotFound, platform } from './platform.js';

/** One picture on a sheet. Entries that differ only in density make one icon. */
export interface IconEntry {
  readonly name: string;
  /** The place on the sheet, in true pixels. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** By default, the width. */
  readonly height?: number;
  /** What follows the colon in `get('error:large')`. By default `medium`. */
  readonly size?: string | number;
  /** Left out for an icon in colours of its own, which is never recoloured. */
  readonly style?: IconStyle;
  /** By default, the sheet's. */
  readonly density?: number;
}

interface Styled {
  readonly style: IconStyle | undefined;
}

interface Packed extends Styled {
  readonly name: string;
  readonly size: string;
  readonly frame: Frame;
}

/** An icon, or else the places where it was looked for. */
type Search = Bitmap | string[];

const DEFAULT_SIZE = 'medium';
const EXTENSION = /\.(png|jpe?g|webp|gif|svg)$/i;

/** Those of the wanted style first, then those with none, then those that must be recoloured. */
function byStyle<T extends Styled>(items: readonly T[], wanted: IconStyle): T[] {
  const rank = ({ style }: Styled): number => (style === wanted ? 0 : style ? 2 : 1);
  return [...items].sort((a, b) => rank(a) - rank(b));
}

function readEntry(sheet: Bitmap, entry: IconEntry): Packed {
  const { name, x, y, width, height = width, size = DEFAULT_SIZE, style, density = sheet.density } = entry ?? {};
  if (typeof name !== 'string') throw new TypeError(`An icon's name is ${quote(name)}: expected text`);
  const of = (property: string): string => `${property} of the icon "${name}"`;
  const region = {
    x: finite(of('x'), x),
    y: finite(of('y'), y),
    width: Math.round(positive(of('width'), width)),
    height: Math.round(positive(of('height'), height)),
  };
  const frame = sheet.frame.part(region, positive(of('density'), density));
  if (frame?.width !== region.width || frame.height !== region.height) {
    throw new RangeError(`The icon "${name}" reaches outside its sheet of ${sheet.width} × ${sheet.height}`);
  }
  return { name, size: String(size), style: checkStyle(style), frame };
}

/** Finds icons by name, on sheets and in folders, in the style that suits the page. */
export class IconSet {
  readonly #packed = new Map<string, Packed[]>();
  readonly #folders: (Styled & { readonly folder: string })[] = [];
  readonly #cache = new Map<string, Promise<Search>>();
  readonly #warned = new Set<string>();
  readonly #source: IconSource = {
    find: async (name) => {
      const found = await this.#search(name, styleOrDefault(undefined));
      return found instanceof Bitmap ? found : null;
    },
  };

  /** Adds a folder of icons: a URL or, in Node, a path. `Bitmap.load` tries relative names there too. */
  addSearchPath(url: string | URL, style?: IconStyle): this {
    if (typeof url !== 'string' && !isA(URL, url)) {
      throw new TypeError(`url is ${quote(url)}: expected a URL or a path`);
    }
    this.#folders.push({ folder: String(url), style: checkStyle(style) });
    searchPaths.add(String(url));
    return this.#grown();
  }

  /** Adds the icons of a sheet. They replace earlier ones of the same name, size, style and density. */
  addPack(bitmap: Bitmap, entries: readonly IconEntry[]): this {
    if (!(bitmap instanceof Bitmap)) throw new TypeError(`bitmap is ${quote(bitmap)}: expected a Bitmap`);
    if (!Array.isArray(entries)) throw new TypeError(`entries is ${quote(entries)}: expected a list`);
    for (const icon of entries.map((entry) => readEntry(bitmap, entry))) {
      this.#packed.set(icon.name, [...(this.#packed.get(icon.name) ?? []), icon]);
    }
    return this.#grown();
  }

  /** The icon `name` or `name:size`, or null with one warning. All callers share it, so clone it before a change. */
  async get(name: string, options: { readonly style?: IconStyle } = {}): Promise<Bitmap | null> {
    if (typeof name !== 'string') throw new TypeError(`name is ${quote(name)}: expected text`);
    const found = await this.#search(name, styleOrDefault(options.style));
    if (found instanceof Bitmap) return found;
    if (!this.#warned.has(name)) console.warn(`The icon "${name}" was not found. Looked in ${found.join(', ')}`);
    this.#warned.add(name);
    return null;
  }

  /** Forgets what was found, and tells the controls that name an icon. */
  #grown(): this {
    const registry = iconRegistry();
    this.#cache.clear();
    registry.sources = [...new Set([this.#source, ...registry.sources])];
    for (const lookUp of registry.watchers) lookUp();
    return this;
  }

  #search(name: string, style: IconStyle): Promise<Search> {
    const key = `${style} ${name}`;
    const icon = this.#cache.get(key) ?? this.#find(name, style);
    this.#cache.set(key, icon);
    return icon;
  }

  async #find(request: string, style: IconStyle): Promise<Search> {
    const [, name = request, size] = (!this.#packed.has(request) && request.match(/^(.+):([^:]+)$/)) || [];
    const packed = this.#fromPacks(name, size, style);
    if (packed) return packed;

    const sizes = new Set(this.#packed.get(name)?.map((icon) => icon.size));
    const tried = [sizes.size > 0 ? `the packs (which have it in ${[...sizes].join(', ')})` : 'the packs'];
    const file = name.replace(EXTENSION, '') + (size ? `-${size}` : '') + (name.match(EXTENSION)?.[0] ?? '.png');
    for (const { folder, style: found } of byStyle(this.#folders, style)) {
      const location = platform.locate(folder, file);
      try {
        const { context, path } = await loadLocation(location, 1);
        const icon = new Bitmap([Frame.of(context, 1)], path);
        return found && found !== style ? icon.recolor(INK[style]) : icon;
      } catch (error) {
        tried.push(error instanceof NotFound ? location : `${location} (${causeOf(error)})`);
      }
    }
    return tried;
  }

  #fromPacks(name: string, size: string | undefined, style: IconStyle): Bitmap | undefined {
    const named = byStyle(this.#packed.get(name) ?? [], style);
    const best = named.find((icon) => icon.size === (size ?? DEFAULT_SIZE)) ?? (size ? undefined : named[0]);
    if (!best) return undefined;
    const variants = named.filter((icon) => icon.size === best.size && icon.style === best.style);
    const newest = new Map(variants.map(({ frame }) => [frame.density, frame]));
    const icon = new Bitmap([...newest.values()].sort((a, b) => a.density - b.density));
    return best.style && best.style !== style ? icon.clone().recolor(INK[style]) : icon;
  }
}
