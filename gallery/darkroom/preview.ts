import { Bitmap } from 'detent/image';
import { type Settings, toneFilter } from './develop.js';
import type { Opened } from './lab-worker.js';

/** So many pixels can be redone within a frame. A drag shows no more, however large the photo is. */
const DRAFT_PIXELS = 350_000;

/** A small copy of the photo. It keeps its last blur, the slow step, for while another slider moves. */
class Copy {
  readonly plain: Bitmap;
  readonly #fullWidth: number;
  #blurred: { readonly radius: number; readonly picture: Bitmap } | undefined;

  constructor(plain: Bitmap, fullWidth: number) {
    this.plain = plain;
    this.#fullWidth = fullWidth;
  }

  develop(settings: Settings): Bitmap {
    const radius = (settings.blur * this.plain.width) / this.#fullWidth;
    if (this.#blurred?.radius !== radius) {
      this.#blurred?.picture.dispose();
      this.#blurred = { radius, picture: this.plain.clone().blur(radius) };
    }
    return this.#blurred.picture.clone().filter(toneFilter(settings));
  }
}

export interface PreviewState {
  /** Nothing for the photo as it was opened. */
  readonly settings: Settings | undefined;
  readonly dragging: boolean;
}

/** Shows the photo with the values that the sliders have now, at most once a frame. */
export class Preview {
  readonly #canvas: HTMLCanvasElement;
  readonly #drawn: (picture: Bitmap) => void;
  #copies: { readonly sharp: Copy; readonly draft: Copy } | undefined;
  #state: PreviewState = { settings: undefined, dragging: false };
  #frame = 0;

  constructor(canvas: HTMLCanvasElement, drawn: (picture: Bitmap) => void) {
    this.#canvas = canvas;
    this.#drawn = drawn;
  }

  open({ width, height, proxy }: Opened): void {
    const sharp = new Bitmap(proxy.width, proxy.height).paint((context) => context.putImageData(proxy, 0, 0));
    const share = Math.min(1, Math.sqrt(DRAFT_PIXELS / (sharp.width * sharp.height)));
    const draft = sharp.scale({ width: sharp.width * share });
    this.#copies = { sharp: new Copy(sharp, width), draft: new Copy(draft, width) };
    this.#canvas.style.setProperty('--ratio', String(width / height));
    this.#draw();
  }

  show(state: PreviewState): void {
    if (JSON.stringify(state) === JSON.stringify(this.#state)) return;
    this.#state = state;
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  #draw(): void {
    const { settings, dragging } = this.#state;
    const copy = dragging ? this.#copies?.draft : this.#copies?.sharp;
    const context = this.#canvas.getContext('2d');
    if (!copy || !context) return;
    const picture = settings ? copy.develop(settings) : copy.plain.clone();
    Object.assign(this.#canvas, { width: picture.width, height: picture.height });
    picture.draw(context);
    this.#drawn(picture);
    picture.dispose();
  }
}
