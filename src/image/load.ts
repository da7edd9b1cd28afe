import { imageDimensionsFromData } from 'image-dimensions';
import { causeOf, quote } from '../core/options/read.js';
import { createContext } from './canvas.js';
import { checkSize, isA, type Size } from './check.js';
import { type Context, NotFound, type Picture, platform } from './platform.js';
import { sizedSvg } from './svg.js';
import { hasSignature, isWholeFile } from './whole-file.js';
import { windowsHeader } from './windows-formats.js';

/** A URL or, in Node, a path; a file or its bytes; or a canvas, `ImageBitmap` or loaded image element. */
export type BitmapSource = string | URL | Blob | ArrayBuffer | ArrayBufferView | Size;

export interface Loaded {
  readonly context: Context;
  readonly path: string | null;
  /** The density that the source gives itself. */
  readonly density?: number;
}

type Bytes = Uint8Array<ArrayBuffer>;

/** The folders of all icon sets, in the order they were added. */
export const searchPaths = new Set<string>();

const ABSOLUTE = /^([a-z][a-z\d+.-]*:|[/\\])/i;

/** A new canvas with all of a picture. */
export function copyPicture(picture: Picture): Context {
  // The `width` of an image element is the one it is laid out at.
  const { naturalWidth = picture.width, naturalHeight = picture.height } = picture as Partial<HTMLImageElement>;
  const size = checkSize(naturalWidth, naturalHeight);
  const context = createContext(size);
  context.drawImage(picture, 0, 0, size.width, size.height);
  return context;
}

/** An image element gives its size divided by the density that `srcset` names, so its file is opened afresh. */
async function loadPicture(picture: Picture): Promise<Loaded> {
  const { srcset, parentElement, currentSrc, crossOrigin, referrerPolicy, naturalWidth, ownerDocument } =
    picture as HTMLImageElement;
  if (naturalWidth && (srcset || parentElement?.localName === 'picture')) {
    const file = Object.assign(ownerDocument.createElement('img'), { crossOrigin, referrerPolicy, src: currentSrc });
    // An object URL may have been revoked since, and then the element is all there is.
    await file.decode().catch(() => {});
    if (file.naturalWidth) return { context: copyPicture(file), path: null, density: file.naturalWidth / naturalWidth };
  }
  return { context: copyPicture(picture), path: null };
}

/** Tells the format from the content, and refuses what should never reach a decoder. */
function inspect(bytes: Bytes, density: number): { bytes: Bytes; type: string } {
  if (bytes.length === 0) throw new Error('the file is empty');
  const header = windowsHeader(bytes) ?? imageDimensionsFromData(bytes);
  if (header) {
    checkSize(header.width, header.height);
    const isWhole = 'length' in header ? header.length <= bytes.length : isWholeFile(bytes, header.type);
    if (!isWhole) throw new Error('the file is cut off');
    return { bytes, type: `image/${header.type}` };
  }
  if (hasSignature(bytes)) throw new Error('the file is cut off or damaged in its header');
  const svg = sizedSvg(bytes, density);
  if (!svg) throw new Error('it is not an image in a known format (PNG, JPEG, WebP, GIF, BMP, ICO or SVG)');
  return { bytes: svg, type: 'image/svg+xml' };
}

async function decode(file: Bytes, density: number): Promise<Context> {
  const { bytes, type } = inspect(file, density);
  const picture = await platform.decode(bytes, type).catch((cause: unknown) => {
    throw new Error(`it could not be decoded as ${type}: ${causeOf(cause)}`, { cause });
  });
  try {
    return copyPicture(picture);
  } finally {
    picture.close?.();
  }
}

export async function loadLocation(location: string, density: number): Promise<Loaded> {
  return { context: await decode(await platform.read(location), density), path: location };
}

/** Any failure moves on to the next folder, since many servers answer a missing file with a page. */
async function search(name: string, density: number): Promise<Loaded> {
  const folders = ABSOLUTE.test(name) ? [] : [...searchPaths];
  const failures: unknown[] = [];
  for (const location of [name, ...folders.map((folder) => platform.locate(folder, name))]) {
    try {
      return await loadLocation(location, density);
    } catch (failure) {
      failures.push(failure);
    }
  }
  const telling = failures.find((failure) => !(failure instanceof NotFound));
  if (telling || folders.length === 0) throw telling ?? failures[0];
  throw new NotFound(`${causeOf(failures[0])}, also in ${folders.join(', ')}`);
}

function bytesOf(source: unknown): Bytes | undefined {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice();
  return isA(ArrayBuffer, source) ? new Uint8Array(source).slice() : undefined;
}

/** What to call a source in a message, and how to read it. */
function opener(source: BitmapSource, density: number): [name: string, open: () => Promise<Loaded>] {
  if (typeof source === 'string' || isA(URL, source)) {
    const name = String(source);
    return [`"${name.startsWith('data:') ? `${name.slice(0, 40)}…` : name}"`, () => search(name, density)];
  }
  if (isA(Blob, source)) {
    const path = (source as Partial<File>).name ?? null;
    const open = async (): Promise<Loaded> => ({
      context: await decode(new Uint8Array(await source.arrayBuffer()), density),
      path,
    });
    return [path === null ? `a Blob of ${source.size} bytes` : `"${path}"`, open];
  }
  const bytes = bytesOf(source);
  if (bytes) return [`${bytes.length} bytes`, async () => ({ context: await decode(bytes, density), path: null })];
  if (typeof (source as Partial<Size> | null)?.width === 'number') {
    return ['the canvas or image', () => loadPicture(source as Picture)];
  }
  throw new TypeError(`source is ${quote(source)}: expected a URL, a path, a Blob, bytes or a canvas`);
}

export async function load(source: BitmapSource, density: number): Promise<Loaded> {
  const [name, open] = opener(source, density);
  try {
    return await open();
  } catch (cause) {
    const Failure = cause instanceof RangeError ? RangeError : Error;
    throw new Failure(`Cannot load ${name}: ${causeOf(cause)}`, { cause });
  }
}
