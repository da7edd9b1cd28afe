import { css } from '../dom/css.js';
import { Styles } from '../dom/styles.js';

export const viewportStyles: Styles = new Styles(css`
  :host {
    --_size: var(--dt-scrollbar-size, 8px);
    --_offset: var(--dt-scrollbar-offset, 2px);
    --_room: calc(var(--_size) + 2 * var(--_offset));
    display: block;
    position: relative;
    /* The bars are above all of the content, and must not be above the rest of the page. */
    isolation: isolate;
    overflow: hidden auto;
    scrollbar-width: none !important;
    scroll-behavior: var(--dt-scroll-behavior);
    box-shadow: 0 calc(var(--dt-elevation) * 0.5px) calc(var(--dt-elevation) * 2px) var(--dt-shadow-color, #0004);
  }
  :host::-webkit-scrollbar {
    display: none;
  }
  :host([hidden]) {
    display: none !important;
  }
  :host([axis='x' i]) {
    overflow: auto hidden;
  }
  :host([axis='both' i]) {
    overflow: auto;
  }
  :host([smooth]) {
    scroll-behavior: smooth;
  }
  :host(:state(dragging)) {
    scroll-snap-type: none !important;
  }
  :host(:focus-visible) {
    outline: 2px solid var(--dt-focus-color, var(--dt-accent, light-dark(#2560e0, #7aa5ff)));
  }
  slot {
    --dt-elevation: initial;
  }

  /* Out of the flow, so it is no flex or grid item; contained, so what it holds adds nothing to the scrollable area. */
  .overlay {
    position: absolute;
    inset: 0;
    z-index: 2147483647;
    display: flex;
    contain: size layout;
    writing-mode: horizontal-tb;
    overflow-anchor: none;
    pointer-events: none;
  }
  /* Sticky, so the compositor holds it in place however late scripts are. */
  .frame {
    position: sticky;
    flex: none;
    width: 100%;
    height: 100%;
  }
  .gutter, .scrollbar, .thumb {
    position: absolute;
    inset: 0;
  }
  .gutter {
    --_gutter: var(--dt-scrollbar-gutter, 32px);
    --_strength: 0.4;
    opacity: 0;
    transition: opacity 0.3s;
  }
  .shown {
    opacity: 1;
    transition-duration: 0.1s;
  }
  .near {
    --_strength: 0.55;
  }
  /* The padding reaches to the edge of the box, where a pointer is easily aimed. */
  .scrollbar {
    padding: var(--_offset);
    container-type: size;
    touch-action: none;
    cursor: default;
  }
  .shown > * {
    pointer-events: auto;
  }
  .scrollbar:hover, .held {
    --_strength: 0.75;
  }
  .thumb {
    position: relative;
    height: 100%;
    border-radius: var(--_size);
    background: var(--dt-scrollbar-color, currentColor);
    opacity: var(--_strength);
    transition: opacity 0.15s;
  }
  .y {
    inset-inline-start: auto;
    width: var(--_gutter);
  }
  .y > * {
    inset-inline-start: auto;
    width: var(--_size);
  }
  .y .thumb {
    height: max(24px, var(--_share) * 100%);
    translate: 0 calc(var(--_at) * (100cqh - 100%));
  }
  .x {
    top: auto;
    height: var(--_gutter);
  }
  .x > * {
    top: auto;
    height: var(--_size);
  }
  .x .thumb {
    width: max(24px, var(--_share) * 100%);
    translate: calc(var(--_at) * (100cqw - 100%));
  }
  .both > .y {
    bottom: var(--_size);
  }
  .both > .x {
    inset-inline-end: var(--_size);
  }

  @media (forced-colors) {
    .thumb {
      background: CanvasText;
      opacity: 1;
    }
    :is(.held, :hover) > .thumb {
      background: Highlight;
    }
  }
  @media (prefers-reduced-motion) {
    :host, * {
      scroll-behavior: auto !important;
      transition: none !important;
    }
  }
`);
