import type { Size } from './check.js';

// The headers of BMP and ICO files, which `image-dimensions` does not know.

export interface WindowsHeader extends Size {
  readonly type: 'bmp' | 'x-icon';
  /** How many bytes the file must have to hold all its pixels. */
  readonly length: number;
}

const FILE_HEADER = 14;
const OS2_HEADER = 12;
const HEADER_SIZES = [OS2_HEADER, 16, 40, 52, 56, 64, 108, 124];
/** The kinds of compression that leave plain rows: none, and the two with bit masks. */
const PLAIN_ROWS = [0, 3, 6];
const ICON_ENTRY = 16;
const PNG_HEADER = 24;

function bmp(view: DataView): WindowsHeader | undefined {
  const headerSize = view.byteLength < FILE_HEADER + 4 ? 0 : view.getUint32(FILE_HEADER, true);
  if (!HEADER_SIZES.includes(headerSize) || view.byteLength < FILE_HEADER + headerSize) return undefined;
  const isOs2 = headerSize === OS2_HEADER;
  const width = isOs2 ? view.getUint16(18, true) : view.getInt32(18, true);
  // A negative height says that the rows run downwards.
  const height = isOs2 ? view.getUint16(20, true) : Math.abs(view.getInt32(22, true));
  const rowBits = width * view.getUint16(isOs2 ? 24 : 28, true);
  const isPlain = headerSize < 40 || PLAIN_ROWS.includes(view.getUint32(30, true));
  const pixelBytes = isPlain ? Math.ceil(rowBits / 32) * 4 * height : view.getUint32(34, true);
  return { type: 'bmp', width, height, length: view.getUint32(10, true) + pixelBytes };
}

/** Each picture of an icon is a PNG or the body of a BMP, and a decoder believes its size over the directory's. */
function ico(view: DataView): WindowsHeader | undefined {
  const end = 6 + view.getUint16(4, true) * ICON_ENTRY;
  const header = { type: 'x-icon' as const, width: 1, height: 1, length: end };
  for (let at = 6; at < end && header.length <= view.byteLength; at += ICON_ENTRY) {
    const start = view.getUint32(at + 12, true);
    header.length = Math.max(header.length, start + Math.max(PNG_HEADER, view.getUint32(at + 8, true)));
    if (header.length > view.byteLength) break;
    const isPng = view.getUint8(start) === 0x89;
    // A BMP's height counts its mask as well.
    const height = isPng ? view.getUint32(start + 20) : Math.abs(view.getInt32(start + 8, true)) / 2;
    header.width = Math.max(header.width, isPng ? view.getUint32(start + 16) : view.getInt32(start + 4, true));
    header.height = Math.max(header.height, height);
  }
  return end > 6 ? header : undefined;
}

export function windowsHeader(bytes: Uint8Array): WindowsHeader | undefined {
  if (bytes.length < 6) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (view.getUint16(0) === 0x424d) return bmp(view);
  return view.getUint32(0) === 0x100 ? ico(view) : undefined;
}
