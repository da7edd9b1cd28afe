import type { ReactElement, RefAttributes } from 'react';
import type { ViewportSettings } from '../markup/settings.js';
import type { Handler } from '../markup/tags.js';
import type { ViewportEventMap } from '../viewport/element.js';
import { ViewportElement } from '../viewport/index.js';
import type { ElementKind, ElementProps } from './props.js';
import { component, useElement } from './use-element.js';

interface ViewportHandlers {
  /** A new offset is about to be accepted. It can be cancelled or redirected. */
  onBeforeScroll?: Handler<ViewportElement, ViewportEventMap['beforescroll']>;
  /** A new offset was accepted. */
  onScrolled?: Handler<ViewportElement, ViewportEventMap['scrolled']>;
}

export type ViewportProps = ElementProps<ViewportElement, ViewportSettings & ViewportHandlers>;

const kind: ElementKind = { tag: 'dt-viewport', element: ViewportElement, handlers: ['onBeforeScroll', 'onScrolled'] };

/** `<dt-viewport>`: a native scroller with overlay scrollbars. */
export const Viewport: (props: ViewportProps & RefAttributes<ViewportElement>) => ReactElement =
  component<ViewportElement>(function Viewport(props, ref) {
    return useElement(kind, props, ref);
  });
