import { Settings } from '../core/options/settings.js';
import {
  defineOptions,
  ElementBase,
  type Listeners,
  setOptionFromAttribute,
  upgradeProperties,
} from '../dom/element.js';
import { AXES, extentOf } from './extent.js';
import { extendGlide } from './glide.js';
import type { ScrollDetail } from './offset.js';
import { type ScrollbarMode, viewportSchema } from './options.js';
import { attachView } from './view.js';

/** The events of a viewport, besides the native ones. */
export interface ViewportEventMap {
  /** A new offset is about to be accepted. It can be cancelled or redirected. */
  beforescroll: CustomEvent<ScrollDetail>;
  /** A new offset was accepted. */
  scrolled: CustomEvent<Readonly<ScrollDetail>>;
}

type ScrollArguments = [options?: ScrollToOptions] | [left: number, top: number];

/**
 * A native scroller with overlay scrollbars.
 *
 * @slot - What is scrolled.
 * @csspart scrollbar - Each bar.
 * @csspart thumb - The thumb of each bar.
 */
export class ViewportElement extends ElementBase {
  /** @internal */
  static readonly observedAttributes: string[] = defineOptions(
    this.prototype,
    viewportSchema.table,
    (element) => element.#settings,
  );

  readonly #settings = new Settings('dt-viewport', viewportSchema);
  readonly #moved = attachView(this, this.#settings);

  declare addEventListener: Listeners<this, ViewportEventMap, AddEventListenerOptions>;
  declare removeEventListener: Listeners<this, ViewportEventMap, EventListenerOptions>;

  /** When the bars show, and whether room is kept for them. */
  declare scrollbar: ScrollbarMode;
  /** The mode of the horizontal bar, or null to follow `scrollbar`. */
  declare scrollbarX: ScrollbarMode | null;
  /** The mode of the vertical bar, or null to follow `scrollbar`. */
  declare scrollbarY: ScrollbarMode | null;
  /** Where the content may outgrow the box and scroll. */
  declare axis: 'x' | 'y' | 'both';
  /** Whether scrolling from code is animated. */
  declare smooth: boolean;

  /** Whether there is content out of view on an axis that scrolls. */
  get scrollable(): boolean {
    return AXES.some((axis) => extentOf(this, axis).overflows);
  }

  /** As on any element, but a smooth call lets one that is under way finish on the axis that it leaves out. */
  override scrollTo(...call: ScrollArguments): ReturnType<Element['scrollTo']> {
    const options = optionsOf(call);
    return super.scrollTo(extendGlide(this, options) ?? options);
  }

  /** Another name for `scrollTo`. */
  override scroll(...call: ScrollArguments): ReturnType<Element['scroll']> {
    return this.scrollTo(...call);
  }

  /** As on any element, but smooth calls add up. */
  override scrollBy(...call: ScrollArguments): ReturnType<Element['scrollBy']> {
    const options = optionsOf(call);
    const goal = extendGlide(this, options, true);
    return goal ? super.scrollTo(goal) : super.scrollBy(options);
  }

  /** @internal */
  connectedCallback(): void {
    upgradeProperties(this);
    this.#moved();
  }

  /** @internal `moveBefore` keeps the offset and the focus, and there is nothing to do. */
  connectedMoveCallback(): void {}

  /** @internal */
  disconnectedCallback(): void {
    this.#moved();
  }

  /** @internal */
  attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    setOptionFromAttribute(this.#settings, name, text);
  }
}

function optionsOf(call: ScrollArguments): ScrollToOptions {
  return call.length === 2 ? { left: call[0], top: call[1] } : (call[0] ?? {});
}
