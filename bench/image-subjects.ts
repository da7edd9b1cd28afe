import { Bitmap } from 'detent/image';
import { Jimp } from 'jimp';

/** A picture in a library's own form, and the work that is compared. Each call is finished when it returns. */
export interface Picture {
  /** `deviation` is that of the Gaussian, in pixels. */
  blur(deviation: number): void;
  scale(width: number): void;
  brighten(factor: number): void;
  dispose(): void;
}

/** A canvas only records what is drawn on it. Reading any pixel makes it carry out all of that. */
function finish(bitmap: Bitmap): Bitmap {
  bitmap.view(0, 0, 1, 1).pixels();
  return bitmap;
}

function detent(bytes: Uint8Array, width: number, height: number): Picture {
  const bitmap = new Bitmap(width, height).paint((context) => {
    const image = context.createImageData(width, height);
    image.data.set(bytes);
    context.putImageData(image, 0, 0);
  });
  finish(bitmap);
  return {
    blur: (deviation) => finish(bitmap.blur(deviation)),
    scale: (width) => finish(bitmap.scale({ width })).dispose(),
    brighten: (factor) => finish(bitmap.filter({ multiply: [factor, factor, factor, 1] })),
    dispose: () => bitmap.dispose(),
  };
}

function jimp(bytes: Uint8Array, width: number, height: number): Picture {
  const image = new Jimp({ width, height, data: Buffer.from(bytes) });
  return {
    // Its fast blur is two boxes of the given radius, which have about this deviation. `gaussian` is far slower.
    blur: (deviation) => image.blur(Math.round(deviation * Math.sqrt(1.5) - 0.5)),
    scale: (width) => image.resize({ w: width }),
    brighten: (factor) => image.brightness(factor),
    dispose() {},
  };
}

export const subjects: Readonly<Record<string, typeof detent>> = { detent, jimp };

/** Opaque RGBA bytes with detail everywhere. */
export function pattern(width: number, height: number): Uint8Array {
  return new Uint8Array(width * height * 4).map((_, index) => (index % 4 === 3 ? 255 : index * 7 + (index >> 9)));
}
