import { css } from '../dom/css.js';

/** Zones, the backdrop and the preview. */
export const layersCss: string = css`
  .zone {
    position: absolute;
    inset: 0;
    margin-block: auto;
    background-color: color-mix(in srgb, currentColor 22%, transparent);
  }
  /* Neighbours stand a little apart, so that chapters can be told from each other. */
  .zone:not(.at-start) {
    --_before: -1px;
  }
  .zone:not(.at-end) {
    --_after: -1px;
  }
  .zone::before {
    min-inline-size: 1px;
  }
  .backdrop, .preview, .tooltips {
    grid-area: tips;
    align-self: end;
  }
  .backdrop {
    --dt-fill-direction: to right;
    contain: inline-size;
  }
  .preview {
    z-index: 2;
    block-size: 0;
    align-content: end;
    container-type: inline-size;
    pointer-events: none;
  }
  .backdrop slot {
    display: grid;
    grid-template-columns: 100%;
  }
  .preview slot {
    display: block;
    flex: none;
    margin: auto;
    max-width: calc(100cqi + 2 * var(--_inset));
    writing-mode: horizontal-tb;
  }
  /* A press on it is one on the track. */
  .backdrop ::slotted(*) {
    grid-area: 1 / 1;
    box-sizing: border-box;
    inline-size: 100%;
    pointer-events: none;
  }
  /* The backdrop's lines always run from min to max. */
  :host(:dir(rtl)) .backdrop, :host([inverted]) .backdrop {
    --dt-fill-direction: to left;
    direction: rtl;
  }
  :host([inverted]:dir(rtl)) .backdrop {
    --dt-fill-direction: to right;
    direction: ltr;
  }
  :host([orientation='vertical' i]) .frame {
    .backdrop, .preview {
      justify-self: end;
    }
    .backdrop {
      --dt-fill-direction: to top;
      direction: rtl;
    }
  }
  :host([orientation='vertical' i][inverted]) .frame .backdrop {
    --dt-fill-direction: to bottom;
    direction: ltr;
  }
  @media (forced-colors) {
    .frame .zone {
      block-size: 4px;
      background: CanvasText;
    }
  }
`;
