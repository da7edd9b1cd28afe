import { css } from '../dom/css.js';
import { defineLook } from '../slider/index.js';
import { paletteCss } from './palette.js';

const palette = paletteCss({
  track: 'var(--_grey)',
  fill: 'var(--_accent)',
  thumb: 'var(--_accent)',
  thumbBorder: 'var(--_stroke)',
  tick: 'light-dark(#8a8a8a, #9a9a9a)',
});

/** The sizes and colours of Fluent 2. The thumb is a dot of the accent in a collar, and the dot answers the pointer. */
const fluent = css`
  :host {
    --_accent: var(--dt-accent, var(--_tint, light-dark(#0f6cbd, #479ef5)));
    --_danger: light-dark(#c50f1f, #eeacb2);
    --_focus: var(--dt-focus-color, light-dark(#000, #fff));
    --_thumb: var(--dt-thumb-size, 20px);
    --_track: var(--dt-track-size, 4px);
    --_tick-size: var(--dt-tick-size, 4px);
    --_grey: light-dark(#949494, #757575);
    --_surface: light-dark(#fff, #292929);
    --_stroke: light-dark(#d1d1d1, #666);
  }
  .rail {
    --_collar: var(--_surface);
  }
  :host(:disabled) .rail {
    --_grey: color-mix(in srgb, currentColor 18%, transparent);
  }
  .label {
    font-weight: inherit;
  }
  .thumb {
    /* The dot's share of the thumb: 12 px of 20. */
    --_dot: 0.6;
    padding: 1px;
    border-width: 1px;
    background-clip: content-box;
    box-shadow: inset 0 0 0 calc(var(--_thumb) * (1 - var(--_dot)) / 2 - 1px) var(--_collar), 0 1px 2px #00000024;
  }
  .thumb:hover {
    --_dot: 0.7;
  }
  .thumb.active {
    --_dot: 0.5;
  }
  :host(:is(:disabled, [readonly])) .thumb {
    --_dot: 0.6;
  }
  .mark {
    --_size: 1px;
    block-size: calc(var(--_track) + 8px);
  }
  .tooltip {
    padding: 0.35em 0.7em;
    border-color: light-dark(#e0e0e0, #525252);
    border-radius: 4px;
    background: var(--_surface);
    box-shadow: 0 2px 4px #00000024;
    color: light-dark(#242424, #fff);
    font-weight: inherit;
  }
  .tooltips {
    padding-block-end: 2px;
  }
  button {
    min-width: 5.5em;
    min-height: max(32px, var(--_target));
    border-radius: 4px;
    font-weight: 600;
  }
  .discard {
    border-color: var(--_stroke);
    background: var(--_surface);
    color: light-dark(#242424, #fff);
  }
  .apply {
    --_accent: var(--dt-accent, var(--_tint, light-dark(#0f6cbd, #115ea3)));
  }
  .overlay .actions {
    border-radius: 8px;
    background: var(--_surface);
  }
  @media (forced-colors) {
    .frame .rail {
      --_knob: ButtonText;
      --_collar: Canvas;
    }
  }
`;

defineLook('fluent', palette + fluent);
