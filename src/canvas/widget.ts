import type { WidgetEvent } from '../core/input/widget-event.js';
import type { Bounds } from './bounds.js';

/** A Canvas 2D context of a page, a worker or Node, less the members on which those differ. */
export type Context2D = Omit<
  OffscreenCanvasRenderingContext2D,
  'canvas' | 'createPattern' | 'drawImage' | 'getContextAttributes' | 'isContextLost' | 'putImageData' | 'getTransform'
> & {
  drawImage(image: unknown, ...place: number[]): void;
  getTransform(): Pick<DOMMatrix, 'a' | 'b' | 'c' | 'd' | 'e' | 'f'>;
  putImageData(data: unknown, ...place: number[]): void;
};

/** What a widget needs to know of the place where it is shown. */
export interface Environment {
  /** `forced` is the user's own high-contrast colours. */
  readonly colorScheme: 'light' | 'dark' | 'forced';
  /** Device pixels in one CSS pixel. */
  readonly pixelRatio: number;
  /** Whether the context is scaled by `pixelRatio` and no more, so that ready-made pixels stay sharp on it. */
  readonly pixelExact: boolean;
  readonly direction: 'ltr' | 'rtl';
  readonly fontFamily: string;
  /** The language that values are formatted in. */
  readonly locale: string | undefined;
  /** Whether a widget may animate, by asking for another frame as it draws. */
  readonly motion: boolean;
}

export const PLAIN_ENVIRONMENT: Environment = Object.freeze({
  colorScheme: 'light',
  pixelRatio: 1,
  pixelExact: false,
  direction: 'ltr',
  fontFamily: 'sans-serif',
  locale: undefined,
  motion: false,
});

/** One tab stop of a widget, as assistive technology meets it. */
export interface AccessibleControl {
  readonly role: 'slider' | 'button' | 'application';
  readonly name: string;
  readonly bounds: Bounds;
  readonly description?: string;
  readonly disabled?: boolean;
  readonly readonly?: boolean;
  readonly busy?: boolean;
  /** Makes a button a toggle, which is on or off. */
  readonly pressed?: boolean;
  readonly value?: number;
  /** What is spoken in place of the bare value. */
  readonly valueText?: string;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number | 'any';
  readonly orientation?: 'horizontal' | 'vertical';
}

/** What a widget puts in the accessibility tree. */
export interface Accessibility {
  readonly controls: readonly AccessibleControl[];
  /** A name for the controls together. */
  readonly group?: string;
  /** News that is spoken at once, whenever it changes. */
  readonly alert?: string;
  /** Change it to have the same alert spoken again. */
  readonly alertCount?: number;
  /** News that is spoken after a pause, whenever it changes. A live region must be there first, so give `''` ahead of it. */
  readonly status?: string;
}

/** Anything that a `Surface` can host. */
export interface Widget {
  /** Where it is. A surface clips its drawing to this, and gives it the input that lands here. */
  bounds: Bounds;
  readonly visible?: boolean;
  readonly focusable?: boolean;
  /** Its name, for assistive technology and for `debug`. */
  readonly label?: string;
  /** The CSS cursor over it. */
  readonly cursor?: string;
  /** Set by the host: whether keys go to this widget. */
  focused?: boolean;
  /** The index of the accessible control that has the focus, or would get it. Set by the host, or by the widget. */
  activeControl?: number;
  /** Set by the host, at first and whenever it changes. */
  environment?: Environment;
  /**
   * A promise that the next `draw` keeps within the bounds, and changes nothing of the context's state but colours.
   * A surface then neither clips it nor saves that state, which together cost more than a plain slider does.
   */
  readonly tidy?: boolean;

  /** @param guarded True if the host looks after the context's state, so that the widget need not. */
  draw(context: Context2D, guarded?: boolean): void;
  /** Returns true if the event was consumed. */
  handleEvent(event: WidgetEvent): boolean;
  /** @param invalidate To be called whenever the widget has to be drawn again. */
  mount?(invalidate: () => void): void;
  unmount?(): void;
  /** Commits what only waits for time. Called when the page is hidden. */
  flush?(): void;
  /** Without this, a focusable widget is one tab stop that is named by its `label`. */
  describe?(): Accessibility;
  /** Assistive technology presses one of the controls, or sets it to `value`. */
  activate?(index: number, value?: number): void;
}
