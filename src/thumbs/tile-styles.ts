import { controlCss } from '../dom/control-styles.js';
import { css } from '../dom/css.js';
import { thumbCss } from './styles.js';

const layoutCss = css`
  :host {
    --_tick-size: var(--dt-tick-size, 4px);
    display: inline-block;
    width: fit-content;
    max-width: 100%;
    vertical-align: top;
    writing-mode: horizontal-tb;
  }
  .frame {
    position: relative;
    display: flex;
    flex-direction: column;
    flex: auto;
    height: 100%;
    -webkit-tap-highlight-color: transparent;
    text-indent: 0;
  }
  /* No text makes it wider, so neighbours are of one size and nothing shifts in a drag. */
  .frame > * {
    contain: inline-size;
  }
  .label {
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .value {
    font-variant-numeric: tabular-nums;
    text-transform: none;
    white-space: nowrap;
  }
  .frame > .control {
    flex: auto;
    /* Not left to stretch, in which WebKit would take its width from its height. */
    width: calc(100% - 2 * var(--_beside, 0px));
    min-width: 0;
    min-height: 0;
    aspect-ratio: 1;
    container-type: size;
    contain: layout;
    contain-intrinsic-width: var(--_width);
    direction: ltr;
    cursor: pointer;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .rail {
    position: absolute;
    inset: 0;
    margin: auto;
  }
  .frame > .bar {
    contain: layout inline-size;
  }
  .bar:not(.overlay) .actions {
    flex-wrap: wrap;
  }
  button {
    flex: auto;
  }
  @media print {
    .rail {
      color: #000;
    }
  }
`;

/** What the dial and the pad share: a square that fills the element, with texts above and below it. */
export const tileCss: string = controlCss + layoutCss + thumbCss;
