// The entry point under the export condition `node`. No other module imports it, so no browser bundle sees it.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { NotFound, type Picture, setPlatform, web } from './platform.js';

export * from './index.js';

interface NativeCanvas {
  createCanvas(width: number, height: number): OffscreenCanvas;
  loadImage(bytes: Uint8Array): Promise<Picture>;
}

const FETCHED = /^(https?:\/\/|data:|blob:)/i;
const FILE_URL = /^file:\//i;
const BLENDS = /mix-blend-mode\s*:\s*(?!normal|in|unset|revert)[a-z]/i;

let loaded: NativeCanvas | undefined;

/** Required at first use, so that an import is harmless without the optional package. */
function native(): NativeCanvas {
  try {
    loaded ??= createRequire(import.meta.url)('@napi-rs/canvas') as NativeCanvas;
    return loaded;
  } catch (cause) {
    throw new Error('In Node, detent/image needs a canvas. Install it with: npm install @napi-rs/canvas', { cause });
  }
}

setPlatform({
  createCanvas: (width, height) => native().createCanvas(width, height),

  async decode(bytes, type) {
    if (type === 'image/svg+xml' && BLENDS.test(new TextDecoder().decode(bytes))) {
      throw new Error('the canvas of Node cannot draw its mix-blend-mode');
    }
    return native().loadImage(bytes);
  },

  async read(location) {
    if (FETCHED.test(location)) return web.read(location);
    try {
      return await readFile(FILE_URL.test(location) ? new URL(location) : location);
    } catch (cause) {
      const { code } = cause as { code?: string };
      if (code === 'ENOENT' || code === 'ENOTDIR') throw new NotFound('the file was not found (ENOENT)', { cause });
      throw code === 'EISDIR' ? new Error('it is a folder', { cause }) : cause;
    }
  },

  locate: (folder, name) => (FETCHED.test(folder) || FILE_URL.test(folder) ? web.locate : join)(folder, name),
});
