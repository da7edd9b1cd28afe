import { css } from '../dom/css.js';
import { defineLook } from '../slider/index.js';
import { paletteCss } from './palette.js';

const palette = paletteCss({
  track: 'var(--_grey)',
  fill: 'var(--_accent)',
  thumb: '#fff',
  // Darker than on iOS, where a white thumb on a white page falls short of a contrast of 3:1.
  thumbBorder: 'light-dark(#848488, #fff)',
  tick: 'light-dark(#aeaeb2, #7c7c80)',
});

/** The sizes and colours of iOS: a large white thumb that floats on its shadow. */
const cupertino = css`
  :host {
    --_accent: var(--dt-accent, var(--_tint, light-dark(#007aff, #0a84ff)));
    --_danger: light-dark(#ff3b30, #ff453a);
    --_thumb: var(--dt-thumb-size, 28px);
    --_track: var(--dt-track-size, 4px);
    --_tick-size: var(--dt-tick-size, 3px);
    --_breadth: max(var(--_thumb) + 4px, var(--_track) + 2 * var(--_tick-size) + 8px);
    --_grey: light-dark(#78788033, #7878805c);
  }
  .labelled, .value-above > .head {
    margin-bottom: 2px;
  }
  .label {
    font-weight: inherit;
  }
  .value {
    color: color-mix(in srgb, currentColor 70%, transparent);
  }
  .thumb {
    /* One pixel of the screen, at any density up to 3. */
    border-width: 0.5px;
    box-shadow: 0 3px 8px #00000026, 0 1px 1px #0000000f;
  }
  .thumb:hover {
    box-shadow: 0 3px 10px #00000038, 0 1px 1px #0000000f;
  }
  .thumb.active {
    box-shadow: 0 5px 14px #00000040, 0 1px 1px #0000000f;
    scale: 1.1;
  }
  :host(:disabled) .thumb {
    box-shadow: none;
  }
  :host(:state(failed)) .thumb {
    border-width: 2px;
  }
  .tick {
    --_size: var(--_tick-size);
    border-radius: 99px;
  }
  .minor-tick {
    --_size: calc(var(--_tick-size) * 0.6);
    margin-block-start: calc(var(--_tick-size) * 0.2);
  }
  .tooltip {
    padding: 0.4em 0.75em;
    border-radius: 99px;
    background: light-dark(#fff, #3a3a3c);
    box-shadow: 0 0 0 0.5px #0000001f, 0 2px 8px #00000024;
    color: light-dark(#000, #fff);
    font-weight: 600;
  }
  .tooltips {
    padding-block-end: 2px;
  }
  button {
    min-height: max(34px, var(--_target));
    padding: 0 1.15em;
    border-radius: 99px;
    background: var(--_grey);
    font-weight: 600;
  }
  button:active {
    opacity: 0.7;
  }
  .apply {
    /* White text needs a darker blue than the track's. */
    --_accent: var(--dt-accent, var(--_tint, #0069e0));
  }
  .overlay .actions {
    border-radius: 99px;
    background: light-dark(#fff, #2c2c2e);
  }
  @media (forced-colors) {
    .thumb {
      border-width: 2px;
    }
  }
`;

defineLook('cupertino', palette + cupertino);
