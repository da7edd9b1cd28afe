import { css } from '../dom/css.js';

/**
 * The colours and states of the slider, the dial and the pad, and their thumb. A rule for a part at rest has one class,
 * so that a look's `[part~=…]` outweighs it. A rule for a state has more, so that it outweighs the look.
 */
export const thumbCss: string = css`
  .rail {
    /* These three have no value unless a secondary colour is set. */
    --_second-fill: rgb(from var(--dt-secondary-color) r g b / var(--dt-secondary-fill-opacity, 0.7));
    --_second-thumb: rgb(from var(--dt-secondary-color) r g b / var(--dt-secondary-thumb-opacity, 1));
    --_second-tick: rgb(from var(--dt-secondary-color) r g b / var(--dt-secondary-tick-opacity, 0.6));
    --_fill: var(--dt-fill, var(--_second-fill, var(--_accent)));
    --_ring: var(--dt-thumb-border-color, var(--_second-thumb, var(--_accent)));
    --_knob: var(--dt-thumb-color, var(--_second-thumb, #fff));
    --_tick: var(--dt-tick-color, var(--_second-tick, color-mix(in srgb, currentColor 45%, transparent)));
    print-color-adjust: exact;
  }
  .bed, .track, .span, .fill, .seat, .thumb, .tick, .mark, input, .socket {
    position: absolute;
    box-sizing: border-box;
    inset: 0;
    margin-block: auto;
  }
  .track {
    background: var(--dt-track-color, color-mix(in srgb, currentColor 18%, transparent));
  }
  .fill {
    background: var(--_fill);
  }
  :host(:state(dragging)) .fill {
    background: var(--dt-fill-active, var(--_fill));
  }
  .tick, .mark {
    background: var(--_tick);
  }
  .tick {
    transition: opacity 0.15s;
  }
  .minor-tick {
    background: var(--dt-minor-tick-color, color-mix(in srgb, var(--_tick) 60%, transparent));
  }
  .mark-label {
    color: var(--dt-tick-label-color, color-mix(in srgb, currentColor 75%, transparent));
  }
  .thumb {
    --_size: var(--_thumb);
    z-index: 1;
    /* Centred on its seat, whatever size the page gives it. */
    inset-inline: -999px;
    margin: auto;
    inline-size: var(--_size);
    block-size: var(--_thumb);
    border: 2px solid var(--_ring);
    border-radius: 99px;
    background: var(--_knob);
    box-shadow: 0 1px 3px #0004, 0 0 0 var(--_halo, 0px) color-mix(in srgb, var(--_ring) 20%, transparent);
    cursor: grab;
    transition: 0.15s ease-out;
    transition-property: box-shadow, opacity, scale;
  }
  .thumb:hover, .thumb:focus-within {
    --_halo: 5px;
    z-index: 2;
  }
  .thumb.active {
    --_halo: 8px;
  }
  :host(:state(dragging)) :is(.axis, .thumb) {
    cursor: grabbing;
  }
  .frame:not(.by-pointer) .thumb:focus-within {
    outline: 2px solid var(--_focus);
    outline-offset: 2px;
  }
  input, .socket {
    inset-inline: 50% auto;
    margin-inline: calc(var(--_target) / -2);
    inline-size: var(--_target);
    block-size: var(--_target);
    opacity: 0;
    appearance: none;
    z-index: 1;
    cursor: inherit;
    /* A test's click must find it, at its middle. Its whole box would reach beyond the slider. */
    clip-path: inset(calc(50% - 2px));
    /* Under a finger these two would move its own thumb, whatever a script does. */
    @supports (-moz-appearance: none) or (-webkit-touch-callout: none) {
      @media (any-pointer: coarse) {
        pointer-events: none;
      }
    }
    /* Its own unseen thumb need not be laid out. This leaves out WebKit, whose accessibility tree may use it. */
    @supports (overflow-clip-margin: 1px) {
      content-visibility: hidden;
    }
  }
  /* Chromium takes a native slider's orientation from its layout, whatever ARIA says. */
  input[aria-orientation='vertical'] {
    writing-mode: vertical-lr;
    inset: 50% auto auto 50%;
    margin: calc(var(--_target) / -2);
  }

  :host(:state(empty)) .fill, :host([ticks='active' i]) .rail:not(.editing) .tick {
    opacity: 0;
  }
  :host(:state(failed)) .rail {
    --_accent: var(--_danger);
    --_ring: var(--_danger);
    --_halo: 5px;
  }
  :host(:state(saving)) .bed {
    opacity: 0.5;
    animation: saving 0.6s infinite alternate;
  }
  @keyframes saving {
    from {
      opacity: 1;
    }
  }
  :host(:is(:disabled, [readonly])) :is(.axis, .thumb) {
    --_halo: 0px;
    cursor: default;
    touch-action: auto;
  }
  :host(:disabled) {
    .frame {
      opacity: 0.62;
    }
    .rail {
      --_accent: #889;
      --dt-fill: var(--dt-disabled-fill-color);
      --dt-thumb-color: var(--dt-disabled-thumb-color);
      --dt-track-color: var(--dt-disabled-track-color);
      --dt-thumb-border-color: initial;
      --dt-secondary-color: initial;
    }
  }
  @media (forced-colors) {
    .frame .rail {
      forced-color-adjust: none;
      --_focus: CanvasText;
      --_tick: CanvasText;
      /* The system's colour may be translucent, and would let the track show through. */
      --_fill: rgb(from Highlight r g b / 1);
      --_knob: Canvas;
      --_ring: ButtonText !important;
      --dt-fill-active: initial;
      --dt-minor-tick-color: CanvasText;
    }
    :host(:disabled) .rail {
      --_fill: GrayText;
    }
    :host(:state(failed)) .control {
      outline: 2px dashed;
    }
  }
`;
