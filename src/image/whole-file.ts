// Decoders draw what they can of a file that was cut off, and say nothing. These walk each format to its end mark.

type Walk = (bytes: Uint8Array, view: DataView) => boolean;

const PNG_END = 0x49454e44;
const JPEG_END = 0xd9;
const GIF_IMAGE = 0x2c;
const GIF_END = 0x3b;

const png: Walk = (bytes, view) => {
  for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    if (view.getUint32(at + 4) === PNG_END) return true;
  }
  return false;
};

// Segments are skipped by their length, since the thumbnail inside one has an end mark of its own.
const jpeg: Walk = (bytes, view) => {
  for (let at = bytes.indexOf(0xff, 2); at >= 0; ) {
    const marker = bytes[at + 1] ?? 0;
    if (marker === JPEG_END) return true;
    const isRestart = marker >= 0xd0 && marker <= 0xd7;
    const hasLength = marker >= 0xc0 && marker < 0xff && !isRestart && at + 4 <= bytes.length;
    at = bytes.indexOf(0xff, at + (hasLength ? 2 + view.getUint16(at + 2) : 1));
  }
  return false;
};

const gif: Walk = (bytes) => {
  const paletteSize = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteSize(bytes[10]);
  let hasImage = false;
  while (at < bytes.length && bytes[at] !== GIF_END) {
    hasImage ||= bytes[at] === GIF_IMAGE;
    at += bytes[at] === GIF_IMAGE ? 11 + paletteSize(bytes[at + 9]) : 2;
    while (bytes[at]) at += 1 + (bytes[at] as number);
    at++;
  }
  // Some programs leave out the end mark, and no pixel is lost by that.
  return at < bytes.length || (hasImage && at === bytes.length);
};

const webp: Walk = (bytes, view) => 8 + view.getUint32(4, true) <= bytes.length;

const WALKS: Partial<Record<string, Walk>> = { png, jpeg, gif, webp };

export function isWholeFile(bytes: Uint8Array, format: string): boolean {
  return WALKS[format]?.(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.length)) ?? true;
}

/** Whether a file begins as one of those formats, even if it ends within its header. */
export function hasSignature(bytes: Uint8Array): boolean {
  return /^(\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP|BM....\0{4})/s.test(String.fromCharCode(...bytes.subarray(0, 12)));
}
