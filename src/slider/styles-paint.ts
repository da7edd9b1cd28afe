import { css } from '../dom/css.js';

/**
 * How the track and what is on it are drawn. A rule for a part at rest has one class, so that a look's `[part~=…]`
 * outweighs it. A rule for a state has more, so that it outweighs the look.
 */
export const paintCss: string = css`
  .rail {
    /* These three have no value unless a secondary colour is set. */
    --_second-fill: rgb(from var(--dt-secondary-color) r g b / var(--dt-secondary-fill-opacity, 0.7));
    --_second-thumb: rgb(from var(--dt-secondary-color) r g b / var(--dt-secondary-thumb-opacity, 1));
    --_second-tick: rgb(from var(--dt-secondary-color) r g b / var(--dt-secondary-tick-opacity, 0.6));
    --_fill: var(--dt-fill, var(--_second-fill, var(--_accent)));
    --_ring: var(--dt-thumb-border-color, var(--_second-thumb, var(--_accent)));
    --_knob: var(--dt-thumb-color, var(--_second-thumb, #fff));
    --_tick: var(--dt-tick-color, var(--_second-tick, color-mix(in srgb, currentColor 45%, transparent)));
  }
  .bed, .track, .span, .fill, .seat, .thumb, .tick, .mark, input {
    position: absolute;
    box-sizing: border-box;
    inset: 0;
    margin-block: auto;
  }
  /* Their boxes end where the thumbs' travel does. What is seen is their ::before, which reaches on to the edge. */
  .track, .fill {
    block-size: var(--_track);
    border-radius: 99px;
    background-clip: text !important;
  }
  .track::before, .fill::before {
    content: '';
    position: absolute;
    inset: 0;
    inset-inline: calc(-1 * var(--_before, 0px)) calc(-1 * var(--_after, 0px));
    border-radius: inherit;
    background: inherit;
    background-clip: border-box;
  }
  .track, .at-start {
    --_before: var(--_inset);
  }
  .track, .at-end {
    --_after: var(--_inset);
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
  /* This keeps a move from restyling what is inside them, unless a look inherits the two. */
  .track, .span, .scale {
    --from: 0;
    --to: 1;
  }
  .seat {
    inline-size: 0;
  }
  .tick, .mark, input {
    inset-inline: calc(var(--at) * 100%) auto;
    inline-size: var(--_size);
    margin-inline: calc(var(--_size) / -2);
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
  input {
    --at: 0.5;
    --_size: var(--_target);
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
  .tick {
    --_size: 1px;
    inset-block: calc(50% + var(--_track) / 2 + 4px) auto;
    block-size: var(--_tick-size);
    background: var(--_tick);
    transition: opacity 0.15s;
  }
  .minor-tick {
    block-size: calc(var(--_tick-size) * 0.6);
    background: var(--dt-minor-tick-color, color-mix(in srgb, var(--_tick) 60%, transparent));
  }
  .mark {
    --_size: 2px;
    z-index: -1;
    block-size: calc(var(--_track) + 6px);
    border-radius: 99px;
    background: var(--_tick);
  }
  .mark-label {
    color: var(--dt-tick-label-color, color-mix(in srgb, currentColor 75%, transparent));
  }
  .tooltip {
    padding: 0.25em 0.5em;
    border: 1px solid transparent;
    border-radius: 6px;
    background: light-dark(#223, #eef);
    color: light-dark(#fff, #112);
    font-weight: 500;
    font-variant-numeric: tabular-nums;
    line-height: 1.2;
  }
  .glide :is(.seat, .span, .pin), .glide .fill::before {
    transition: var(--dt-glide-duration, 0.15s) ease-out;
    transition-property: inset, margin;
  }

  :host(:state(empty)) .fill,
  :host([ticks='active' i]) .rail:not(.editing) .tick,
  :host([thumb-visibility='hover' i]:not(:hover, :focus-within)) .thumb {
    opacity: 0;
  }
  :host([thumb-visibility='hidden' i]) {
    --_inset: 0px;
  }
  /* An unseen thumb still shows the focus ring. */
  :host(:is(:state(empty), [thumb-visibility='hidden' i])) .thumb {
    border-color: transparent;
    background: none;
    box-shadow: none;
    cursor: inherit;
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
  .rail, .tooltip {
    print-color-adjust: exact;
  }
  /* These colours show whether or not the page's background is printed. Not every viewer can draw masks or shadows. */
  @media print {
    .frame .rail {
      color: #000;
    }
    .rail .track {
      background: var(--dt-track-color, #d8d8d8);
    }
    .track, .fill {
      padding-block-start: var(--_track);
      background-clip: content-box !important;
    }
    .frame .thumb, .frame .tooltip {
      box-shadow: none;
    }
    .frame .tooltip {
      border-color: #888;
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
    .frame .track {
      block-size: 2px;
      background: GrayText;
    }
    .fill {
      min-block-size: 6px;
    }
    :host(:disabled) .rail {
      --_fill: GrayText;
    }
    :host(:state(failed)) .control {
      outline: 2px dashed;
    }
  }
`;
