import type { ThumbModel } from '../../core/slider/thumb-model.js';
import { VIEW } from '../../dom/control-element.js';
import type { ControlView } from '../../dom/control-view.js';
import type { EntryModel } from '../model.js';
import { PairedThumb } from './paired-thumb.js';

type SliderView = ControlView<unknown> & { readonly model: ThumbModel };

const ARRIVALS: MutationObserverInit = { subtree: true, childList: true, attributeFilter: ['id'] };

/** Known by shape, since it may come from another copy of the library. */
function sliderViewOf(element: Element | null): SliderView | undefined {
  const view = (element as { [VIEW]?: SliderView } | null)?.[VIEW];
  return view && 'lineOf' in view.model ? view : undefined;
}

/** Keeps an entry tied to the slider that its `for` names, whenever that is defined, added, renamed or removed. */
export class Pairing {
  slider: SliderView | undefined;
  readonly #host: HTMLElement;
  readonly #model: EntryModel;
  readonly #release: () => void;
  /** Watches the page, but only while the slider is missing. */
  readonly #observer = new MutationObserver(() => this.update());
  #awaitedTag = '';

  /** @param release Ends the entry's gesture, before the slider is let go. */
  constructor(host: HTMLElement, model: EntryModel, release: () => void) {
    this.#host = host;
    this.#model = model;
    this.#release = release;
  }

  /** Looks for the slider, and redraws the entry if it is another than before. */
  update(): void {
    const model = this.#model;
    const { for: id, thumb } = model.options;
    const root = id && this.#host.isConnected ? (this.#host.getRootNode() as Document) : undefined;
    const target = root?.getElementById(id) ?? null;
    if (target) customElements.upgrade(target);
    const slider = sliderViewOf(target);
    if (root && !slider) this.#await(root, target);
    else this.#observer.disconnect();
    if (slider === this.slider && (!slider || thumb === model.thumb?.index)) return;

    this.slider?.followers?.delete(this.#follow);
    this.slider = slider;
    this.#release();
    if (slider) {
      slider.followers ??= new Set();
      slider.followers.add(this.#follow);
      model.thumb = new PairedThumb(slider.model, thumb);
    } else {
      model.unpair();
    }
    model.refresh('');
  }

  readonly #follow = (option?: string): void => {
    if (option === 'id' || !this.slider?.host.isConnected) this.update();
    this.#model.refresh(option);
  };

  #await(root: Document, target: Element | null): void {
    this.#observer.observe(root, ARRIVALS);
    const tag = target?.localName ?? '';
    if (tag.includes('-') && !customElements.get(tag)) {
      if (tag !== this.#awaitedTag) void customElements.whenDefined(tag).then(() => this.update());
      this.#awaitedTag = tag;
    } else {
      // The slider may be next in line, so it is given until the next frame.
      requestAnimationFrame(() => this.#warnIfMissing(root));
    }
  }

  #warnIfMissing(root: Document): void {
    const id = this.#model.options.for;
    const { ownerDocument, isConnected } = this.#host;
    if (this.slider || !id || !isConnected || ownerDocument.readyState === 'loading') return;
    if (root.getElementById(id)?.matches(':defined') !== false) this.#model.warn('for', id, 'no slider has that id');
  }
}
