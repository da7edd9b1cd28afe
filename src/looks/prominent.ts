import { css } from '../dom/css.js';
import { defineLook } from '../slider/index.js';
import { barCss } from './bar.js';
import { paletteCss } from './palette.js';

const palette = paletteCss({
  track: 'color-mix(in srgb, currentColor 7%, transparent)',
  fill: 'var(--_accent)',
  thumb: 'var(--_ink)',
  thumbBorder: 'var(--_knob)',
  tick: 'color-mix(in srgb, var(--_ink) 45%, transparent)',
});

const colours = css`
  :host {
    --_ink: light-dark(#0b0d12, #fff);
    --_focus: var(--dt-focus-color, var(--_ink));
    /* 1 where min is at the start of the line or at the top, else -1. */
    --_rising: 1;
  }
  :host([inverted]), :host([orientation='vertical' i]) {
    --_rising: -1;
  }
  :host([inverted][orientation='vertical' i]) {
    --_rising: 1;
  }
  .head {
    color: var(--_ink);
  }
  .value {
    font-weight: 600;
  }
  .rail {
    --_lower: var(--dt-lower-color, var(--dt-accent, var(--_tint, light-dark(#5b9dff, #2560e0))));
    --_upper: var(--dt-upper-color, var(--dt-accent, var(--_tint, light-dark(#c383ff, #8b3fd9))));
  }
  :host(:is(:disabled, :state(failed))) .rail {
    --_lower: var(--_accent);
    --_upper: var(--_accent);
  }
  :host(:state(failed)) .thumb {
    --_ring: var(--_knob);
  }
  .span {
    --from: inherit;
    --to: inherit;
  }
  .fill {
    /* The thumb's place, or the middle between several. */
    --_place: calc(var(--from) + var(--to) - var(--origin));
    --_is-upper: clamp(0, (var(--_place) - 0.5) * var(--_rising) * 1e6, 1);
    --_side: color-mix(in srgb, var(--_upper) calc(var(--_is-upper) * 100%), var(--_lower));
    /* Any colour is held to a lightness on which the label can be read. */
    --_strong: light-dark(oklch(from var(--_side) max(l, 0.68) c h), oklch(from var(--_side) min(l, 0.51) c h));
    --_fill: var(--dt-fill, var(--_second-fill, var(--_strong)));
    transition: background-color 0.15s;
  }
  :host(:state(range)) .fill {
    --_place: calc((var(--from) + var(--to)) / 2);
  }
  /* Gradients have no logical direction. This one is mirrored about min, and the bar clips the half outside it. */
  :host([gradient]) .track::after {
    content: '';
    position: absolute;
    inset: 0;
    inset-inline: calc((1 + var(--_rising)) * -50%) calc((1 - var(--_rising)) * -50%);
    background: linear-gradient(var(--_along, to right), var(--_upper), var(--_lower), var(--_upper));
    opacity: 0.28;
  }
  @media (forced-colors) {
    .fill {
      --_fill: inherit;
    }
  }
`;

defineLook('prominent', palette + barCss + colours);
