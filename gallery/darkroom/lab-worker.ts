// The full picture lives here, so that no work on it holds up the page.
import { Bitmap } from 'detent/image';
import { develop, type Settings } from './develop.js';
import { drawScene } from './scene.js';

const SCENE_WIDTH = 2400;
const JPEG_QUALITY = 0.92;

export interface Opened {
  readonly width: number;
  readonly height: number;
  /** The photo, reduced for the screen. */
  readonly proxy: ImageData;
}

let original: Bitmap | undefined;
let developed: { readonly key: string; readonly picture: Bitmap } | undefined;
let renders = 0;

function pictureFor(settings: Settings): Bitmap {
  if (!original) throw new Error('No photo is open');
  const key = JSON.stringify(settings);
  if (developed?.key !== key) {
    developed?.picture.dispose();
    developed = undefined;
    developed = { key, picture: develop(original, settings) };
    renders++;
  }
  return developed.picture;
}

const jobs = {
  /** With no file, it opens the built-in photo. A failure leaves the open photo as it is. */
  async open(file: File | undefined, proxySide: number): Promise<Opened> {
    const photo = file ? await Bitmap.load(file) : drawScene(SCENE_WIDTH);
    const { width, height } = photo;
    const small = photo.scale({ width: width * Math.min(1, proxySide / Math.max(width, height)) });
    const proxy = new ImageData(small.pixels(), small.width);
    for (const bitmap of [small, original, developed?.picture]) bitmap?.dispose();
    original = photo;
    developed = undefined;
    renders = 0;
    return { width, height, proxy };
  },

  /** Gives the number of times that the open photo has been computed in full. */
  async develop(settings: Settings): Promise<number> {
    pictureFor(settings);
    return renders;
  },

  async export(settings: Settings, type: string): Promise<Blob> {
    const picture = pictureFor(settings);
    if (type !== 'image/jpeg') return picture.encode(type);
    // JPEG has no alpha, and would show black through the clear parts.
    const flat = new Bitmap(picture.width, picture.height).clear('white').blit(picture);
    return flat.encode(type, JPEG_QUALITY).finally(() => flat.dispose());
  },
};

export type Jobs = typeof jobs;

export type Reply = { readonly result: unknown } | { readonly error: string };

addEventListener('message', async ({ data }: MessageEvent<{ job: keyof Jobs; inputs: unknown[] }>) => {
  const reply: Reply = await (Reflect.apply(jobs[data.job], jobs, data.inputs) as Promise<unknown>).then(
    (result) => ({ result }),
    (error: Error) => ({ error: error.message }),
  );
  postMessage(reply);
});
