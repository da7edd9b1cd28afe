export type Context = OffscreenCanvasRenderingContext2D;

/** Something that a context can draw, with its size in pixels. */
export type Picture = CanvasImageSource & { readonly width: number; readonly height: number; close?(): void };

/** All that differs between a browser and Node. */
export interface Platform {
  createCanvas(width: number, height: number): OffscreenCanvas;
  decode(bytes: Uint8Array<ArrayBuffer>, type: string): Promise<Picture>;
  /** Rejects with a `NotFound` if nothing is there. */
  read(location: string): Promise<Uint8Array<ArrayBuffer>>;
  /** The location of a file in a folder. */
  locate(folder: string, name: string): string;
}

export class NotFound extends Error {}

async function decodeSvg(blob: Blob): Promise<Picture> {
  if (typeof Image === 'undefined') throw new Error('browsers decode SVG only in a page, not in a worker');
  const image = new Image();
  const text = await blob.text();
  // Chromium lets no one read the pixels of a `foreignObject` that came by an object URL.
  const isForeign = text.includes('foreignObject');
  image.src = isForeign ? `data:${blob.type},${encodeURIComponent(text)}` : URL.createObjectURL(blob);
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export const web: Platform = {
  createCanvas(width, height) {
    if (typeof OffscreenCanvas === 'undefined') throw new Error('detent/image needs OffscreenCanvas');
    return new OffscreenCanvas(width, height);
  },

  decode(bytes, type) {
    const blob = new Blob([bytes], { type });
    return type === 'image/svg+xml' ? decodeSvg(blob) : createImageBitmap(blob);
  },

  async read(url) {
    const response = await fetch(url);
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
    const Failure = response.status === 404 ? NotFound : Error;
    throw new Failure(`the server answered ${response.status} ${response.statusText}`.trim());
  },

  locate: (folder, name) => folder.replace(/[^/]$/, '$&/') + name.split('/').map(encodeURIComponent).join('/'),
};

export let platform: Platform = web;

export function setPlatform(replacement: Platform): void {
  platform = replacement;
}
