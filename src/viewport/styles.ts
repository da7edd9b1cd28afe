import { css } from '../dom/css.js';
import { Styles } from '../dom/styles.js';

export const viewportStyles: Styles = new Styles(css`
  :host {
    --_size: var(--dt-scrollbar-size, 8px);
    --_offset: var(--dt-scrollbar-offset, 2px);
    display: block;
    position: relative;
    overflow: hidden auto;
    scrollbar-width: none !important;
    scroll-behavior: var(--dt-scroll-behavior);
    outline-color: var(--dt-focus-color, var(--dt-accent, revert));
    box-shadow: 0 calc(var(--dt-elevation) * 0.5px) calc(var(--dt-elevation) * 2px) var(--dt-shadow-color, #0004);
  }
  :host::-webkit-scrollbar {
    display: none;
  }
  :host([hidden]) {
    display: none !important;
  }
  :host([axis=x i]) {
    overflow: auto hidden;
  }
  :host([axis=both i]) {
    overflow: auto;
  }
  :host([smooth]) {
    scroll-behavior: smooth;
  }
  slot {
    --dt-elevation: initial;
  }

  div, [part]::before {
    position: absolute;
    inset: 0;
    transition: opacity 0.2s;
  }
  /* Out of the flow, so it is no flex or grid item; contained, so what it holds adds nothing to the scrollable area. */
  #overlay {
    contain: layout;
    writing-mode: horizontal-tb;
    pointer-events: none;
  }
  /* Firefox lets a positioned child escape containment, and misplaces what is sticky if one box has both kinds. */
  #overlay > * {
    position: relative;
    height: 100%;
    container-type: size;
  }
  /* Sticky in a copy of the scrollable area, so the compositor holds it in place however late scripts are. */
  #frame {
    position: sticky;
    width: 100cqw;
    height: 100cqh;
    /* Else a moving thumb makes Firefox measure the content again, and lose a grid's end padding. */
    overflow: clip;
  }
  .scrollbar {
    margin: var(--_offset);
    container-type: size;
    opacity: 0;
    touch-action: none;
  }
  /* A bar is hit up to the edge of the box, where a pointer is easily aimed. */
  [part]::before {
    content: '';
    inset: calc(-1 * var(--_offset));
  }
  .always > *, .active .scrollbar {
    opacity: 1;
    pointer-events: auto;
  }
  .near {
    --_strength: 0.55;
  }
  .scrollbar:hover {
    --_strength: 0.75;
  }
  .thumb {
    border-radius: var(--_size);
    background: var(--dt-scrollbar-color, currentColor);
    opacity: var(--_strength, 0.4);
  }
  .y, .y > * {
    inset-inline-start: auto;
    width: var(--dt-scrollbar-gutter, 32px);
  }
  .y > * {
    width: var(--_size);
  }
  .y .thumb {
    height: max(24px, var(--_share) * 100%);
    translate: 0 calc(var(--_at) * (100cqh - 100%));
  }
  .x, .x > * {
    top: auto;
    height: var(--dt-scrollbar-gutter, 32px);
  }
  .x > * {
    height: var(--_size);
  }
  .x .thumb {
    right: auto;
    width: max(24px, var(--_share) * 100%);
    translate: calc(var(--_at) * (100cqw - 100%));
  }
  /* The corner belongs to the vertical bar. */
  :has(> .y) > .x {
    inset-inline-end: var(--_size);
  }

  @media (forced-colors) {
    .thumb {
      background: CanvasText;
      opacity: 1;
    }
  }
  @media (prefers-reduced-motion) {
    :host {
      scroll-behavior: auto !important;
    }
  }
`);
