import { checkSize, completeSize, type Size } from './check.js';

const PIXELS_IN: Partial<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
  ex: 8,
};

/** What CSS gives a picture that has no size of its own. */
const DEFAULT_SIZE = { width: 300, height: 150 };

const DECLARATION = /^\s*<\?xml\s[^>]*>/;
const PROLOG_ITEM = /\s*(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/isy;
const ROOT_NAME = /\s*<(?:[\w.-]+:)?svg(?=[\s/>])/y;
const ATTRIBUTE = /\s+([^\s=<>]+)\s*=\s*("[^"]*"|'[^']*')/y;

/** The text of an XML file, in the encoding that its first bytes or its declaration give. */
function decodeXml(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = head.match(DECLARATION)?.[0].match(/encoding\s*=\s*["'](?!utf)([\w-]+)/i)?.[1];
  return new TextDecoder(declared).decode(bytes);
}

/** Matches a sticky pattern from `start` for as long as it will, and gives where that ends. */
function scan(text: string, start: number, pattern: RegExp, found?: (match: RegExpExecArray) => void): number {
  let end = start;
  pattern.lastIndex = start;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    found?.(match);
    end = pattern.lastIndex;
  }
  return end;
}

function pixels(quoted = ''): number | undefined {
  const [, number, unit = ''] = quoted.match(/^.\s*(\+?[\d.]+(?:e[-+]?\d+)?)([a-z]*)\s*.$/i) ?? [];
  const length = Number(number) * (PIXELS_IN[unit.toLowerCase()] ?? Number.NaN);
  return Number.isNaN(length) ? undefined : length;
}

function naturalSize(attributes: Map<string, string>): Size {
  const [width, height] = [pixels(attributes.get('width')), pixels(attributes.get('height'))];
  const box =
    attributes
      .get('viewBox')
      ?.slice(1, -1)
      .trim()
      .split(/[\s,]+/) ?? [];
  const shape = { width: Number(box[2]), height: Number(box[3]) };
  if (shape.width > 0 && shape.height > 0) return completeSize(shape, width, height);
  return { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
}

/**
 * An SVG file again in UTF-8, with its size in pixels at a density written on the root. Each engine would otherwise
 * choose its own size for a file that has only a `viewBox`. Gives nothing if the bytes are not SVG.
 */
export function sizedSvg(bytes: Uint8Array, density: number): Uint8Array<ArrayBuffer> | undefined {
  const text = decodeXml(bytes).replace(DECLARATION, '');
  ROOT_NAME.lastIndex = scan(text, 0, PROLOG_ITEM);
  if (!ROOT_NAME.test(text)) return undefined;
  const start = ROOT_NAME.lastIndex;
  const attributes = new Map<string, string>();
  const end = scan(text, start, ATTRIBUTE, ([, name, quoted]) => attributes.set(name as string, quoted as string));
  const rest = text.slice(end);
  if (!/^\s*\/>|<\/(?:[\w.-]+:)?svg\s*>/.test(rest)) throw new Error('the file is cut off');

  const natural = naturalSize(attributes);
  const { width, height } = checkSize(natural.width * density, natural.height * density);
  attributes.set('width', `"${width}"`).set('height', `"${height}"`);
  if (!attributes.has('viewBox')) attributes.set('viewBox', `"0 0 ${natural.width} ${natural.height}"`);
  // Markup that was copied out of a page declares no namespaces.
  if (!attributes.has('xmlns')) attributes.set('xmlns', '"http://www.w3.org/2000/svg"');
  if (!attributes.has('xmlns:xlink')) attributes.set('xmlns:xlink', '"http://www.w3.org/1999/xlink"');
  const written = [...attributes].map(([name, quoted]) => ` ${name}=${quoted}`).join('');
  return new TextEncoder().encode(text.slice(0, start) + written + rest);
}
