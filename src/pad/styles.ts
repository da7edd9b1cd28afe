import { css } from '../dom/css.js';
import { Styles } from '../dom/styles.js';
import { tileCss } from '../thumbs/tile-styles.js';

const padCss = css`
  :host {
    --_thumb: var(--dt-thumb-size, 18px);
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: end;
    gap: 0 0.5em;
  }
  .head:not(:empty) {
    margin-bottom: 4px;
  }
  .label {
    order: -1;
    flex: auto;
  }
  .hint {
    margin-top: 4px;
  }
  /* The rim has room for the thumb at any edge. */
  .frame > .control {
    --_width: 12em;
    border-radius: calc(var(--_thumb) / 2 + 4px);
    background: color-mix(in srgb, currentColor 5%, transparent);
  }
  .rail {
    inset: calc(var(--_thumb) / 2);
    border-radius: 4px;
  }
  :host([shape='circle' i]) {
    .control {
      border-radius: 50%;
      background: radial-gradient(circle closest-side, color-mix(in srgb, currentColor 5%, transparent) calc(100% - 1px), transparent);
    }
    .rail {
      width: calc(100cqmin - var(--_thumb));
      height: calc(100cqmin - var(--_thumb));
      border-radius: 50%;
    }
  }
  .bed, .track, .crosshair, slot[name='backdrop'] {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    overflow: clip;
  }
  .track {
    background: var(--dt-track-color, color-mix(in srgb, currentColor 4%, transparent));
  }
  .track::before {
    --_line: var(--dt-tick-color, var(--_second-tick, color-mix(in srgb, currentColor 8%, transparent)));
    content: '';
    position: absolute;
    inset: -1px 0 0 -1px;
    background:
      linear-gradient(to right, var(--_line) 1px, transparent 0) 0 0 / 25% 100%,
      linear-gradient(var(--_line) 1px, transparent 0) 0 0 / 100% 25%;
  }
  slot[name='backdrop'] {
    display: grid;
    grid-template: 100% / 100%;
    pointer-events: none;
  }
  ::slotted([slot='backdrop']) {
    grid-area: 1 / 1;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
  }
  .crosshair {
    color: var(--_fill);
    background:
      linear-gradient(currentColor 0 0) var(--x) 0 / 1px 100% no-repeat,
      linear-gradient(currentColor 0 0) 0 var(--y) / 100% 1px no-repeat;
    opacity: 0.6;
  }
  :host(:state(dragging)) .crosshair {
    color: var(--dt-fill-active, var(--_fill));
    opacity: 1;
  }
  .backed .crosshair, .backed .track::before, :host(:state(empty)) .crosshair {
    display: none;
  }
  .seat {
    inset: var(--y) auto auto var(--x);
  }
  .thumb {
    inset: -999px;
  }
  /* An unseen thumb still shows the focus ring. */
  :host(:state(empty)) .thumb {
    border-color: transparent;
    background: none;
    box-shadow: none;
    cursor: inherit;
  }
  /* A backdrop may have any colour, and would hide a ring that had only one. */
  .backed:not(.by-pointer) .thumb:focus-within {
    box-shadow: 0 0 0 6px light-dark(#fff, #000);
  }
  :host(:disabled) slot[name='backdrop'] {
    filter: grayscale(1);
  }
  @media (forced-colors) {
    .track {
      background: Canvas;
      box-shadow: inset 0 0 0 1px CanvasText;
    }
    .track::before {
      display: none;
    }
    .crosshair {
      opacity: 1;
    }
  }
`;

export const padStyles: Styles = new Styles(tileCss + padCss);
