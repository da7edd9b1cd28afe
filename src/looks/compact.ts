import { css } from '../dom/css.js';
import { defineLook } from '../slider/index.js';
import { barCss } from './bar.js';

const colours = css`
  .rail {
    --_resting: color-mix(in srgb, currentColor 12%, transparent);
    --_tinted: color-mix(in srgb, var(--_accent) 26%, transparent);
    --_own-fill: color-mix(in srgb, var(--_tinted) calc(var(--_awake) * 100%), var(--_resting));
    --_own-thumb: var(--_accent);
    /* Text lies on the fill, so a secondary colour is fainter here. */
    --_second-fill: color-mix(in srgb, var(--dt-secondary-color) calc(var(--dt-secondary-fill-opacity, 0.26) * 100%), transparent);
  }
  .fill {
    transition: background-color 0.15s;
  }
`;

defineLook('compact', barCss + colours);
