import { css } from '../dom/css.js';
import { defineLook } from '../slider/index.js';
import { barCss } from './bar.js';
import { paletteCss } from './palette.js';

const palette = paletteCss({
  track: 'color-mix(in srgb, currentColor 7%, transparent)',
  fill: 'color-mix(in srgb, var(--_tinted) calc(var(--_awake) * 100%), var(--_resting))',
  thumb: 'var(--_accent)',
  thumbBorder: 'var(--_knob)',
  tick: 'color-mix(in srgb, currentColor 38%, transparent)',
});

const colours = css`
  .rail {
    --_resting: color-mix(in srgb, currentColor 10%, transparent);
    --_tinted: color-mix(in srgb, var(--_accent) 26%, transparent);
    /* Text lies on the fill, so a secondary colour is fainter here. */
    --_second-fill: rgb(from var(--dt-secondary-color) r g b / var(--dt-secondary-fill-opacity, 0.26));
  }
  /* In a dense panel, the colour shows which bar has a change that is not yet kept. */
  :host(:is(:state(pending), :state(saving), :state(failed))) .rail {
    --_resting: var(--_tinted);
  }
  .fill {
    transition: background-color 0.15s;
  }
`;

defineLook('compact', palette + barCss + colours);
