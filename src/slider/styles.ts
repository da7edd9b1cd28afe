import { controlCss } from '../dom/control-styles.js';
import { css } from '../dom/css.js';
import { Styles } from '../dom/styles.js';

// Everything on the track is placed with logical properties, and a vertical slider turns its writing mode.
// So one set of rules serves left to right, right to left and vertical.

const layout = css`
  :host {
    --_thumb: var(--dt-thumb-size, 18px);
    /* The room at each end of the track, for half a thumb. */
    --_inset: calc(var(--_thumb) / 2);
    --_target: 24px;
  }
  .frame {
    position: relative;
    display: grid;
    grid-template:
      'head head head head'
      '. tips . .'
      'start control end value'
      '. labels . .'
      'hint hint hint hint'
      'bar bar bar bar' / auto minmax(0, 1fr) auto auto;
    -webkit-tap-highlight-color: transparent;
  }
  .head {
    display: contents;
  }
  .labelled {
    grid-area: head;
    display: flex;
    align-items: baseline;
    gap: 0 1em;
  }
  .label {
    order: -1;
    flex: 1;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .value {
    grid-area: value;
    align-self: center;
    margin-inline-start: 0.6em;
    font-variant-numeric: tabular-nums;
    text-align: end;
    white-space: pre;
  }
  .value::after {
    content: attr(data-samples);
    display: block;
    height: 0;
    overflow: hidden;
  }
  .start, .end {
    grid-area: start;
    display: flex;
    align-items: center;
    margin-inline: 0 0.5em;
  }
  .end {
    grid-area: end;
    margin-inline: 0.5em 0;
  }
  :host([inverted]) .start {
    grid-area: end;
    margin-inline: 0.5em 0;
  }
  :host([inverted]) .end {
    grid-area: start;
    margin-inline: 0 0.5em;
  }
  .hint {
    grid-area: hint;
  }
  .bar:not(.overlay) {
    grid-area: bar;
  }
  .axis {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding-inline: var(--_inset);
    cursor: pointer;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }
  .control {
    grid-area: control;
    align-self: center;
    block-size: max(var(--_target), var(--_thumb), var(--dt-track-size, 0px));
    contain: size;
    contain-intrinsic-inline-size: 182px;
    /* Off screen it is not rendered. That clips it, so only where the clip can be moved clear of the halo. */
    @supports (overflow-clip-margin: 1px) {
      content-visibility: auto;
      overflow-clip-margin: 64px;
    }
  }
  .rail {
    position: relative;
  }
  .labels {
    grid-area: labels;
    margin-block-start: var(--dt-tick-label-gap, 2px);
  }
  .tooltips {
    grid-area: tips;
    min-block-size: 1.5em;
    padding-block-end: 2px;
    margin-block-end: calc(12px - var(--_target) / 2);
  }
  /* A box that reaches equally far to both sides of its place, as far as the nearer end of the slider. */
  .pin {
    grid-area: 1 / 1;
    display: flex;
    margin-inline:
      calc(max(0, 2 * var(--at) - 1) * 100% - var(--_inset))
      calc(max(0, 1 - 2 * var(--at)) * 100% - var(--_inset));
  }
  .far {
    flex-direction: row-reverse;
  }
  .pin > * {
    flex: none;
    margin: auto;
    font-size: 0.8em;
    white-space: nowrap;
    writing-mode: horizontal-tb;
    unicode-bidi: plaintext;
  }

  :host([orientation='vertical' i]) {
    display: inline-block;
    height: 12em;
    vertical-align: top;
    .frame {
      height: 100%;
      grid-template:
        'head head head'
        'end end end'
        'tips control labels' minmax(0, 1fr)
        'start start start'
        'value value value'
        'hint hint hint' / 1fr auto 1fr;
      text-align: center;
    }
    .labelled {
      flex-direction: column;
      align-items: center;
      margin-bottom: 4px;
    }
    .frame :is(.start, .end, .value) {
      justify-content: center;
      margin: 2px 0;
      text-align: center;
    }
    .axis {
      align-self: stretch;
      writing-mode: vertical-lr;
      direction: ltr;
      touch-action: pan-x pinch-zoom;
    }
    .mark-label {
      margin-left: 2px;
    }
    .tooltip {
      margin-right: 0;
    }
    /* In the flow it would shorten the track in the middle of a drag. */
    .frame .bar {
      grid-area: auto;
      position: absolute;
      z-index: 2;
      inset: 100% auto auto 50%;
      translate: -50%;
    }
  }
  @media (pointer: coarse) {
    :host {
      --_target: 44px;
    }
    .labels {
      margin-block-start: calc(var(--dt-tick-label-gap, 2px) - 10px);
    }
  }
`;

const appearance = css`
  .rail {
    /* These three have no value, and so give way to their fallbacks, unless a secondary colour is set. */
    --_second-fill: color-mix(in srgb, var(--dt-secondary-color) calc(var(--dt-secondary-fill-opacity, 0.7) * 100%), transparent);
    --_second-thumb: color-mix(in srgb, var(--dt-secondary-color) calc(var(--dt-secondary-thumb-opacity, 1) * 100%), transparent);
    --_second-tick: color-mix(in srgb, var(--dt-secondary-color) calc(var(--dt-secondary-tick-opacity, 0.6) * 100%), transparent);
    --_fill: var(--dt-fill, var(--_second-fill, var(--_accent)));
    --_tick: var(--dt-tick-color, var(--_second-tick, color-mix(in srgb, currentColor 45%, transparent)));
  }
  .bed, .track, .fill, .thumb, .tick, .mark, input {
    position: absolute;
    box-sizing: border-box;
    inset-block: 0;
    margin-block: auto;
  }
  .bed, .track {
    inset-inline: 0;
  }
  .track, .fill {
    block-size: var(--dt-track-size, 4px);
    border-radius: 99px;
  }
  .track {
    background: var(--dt-track-color, color-mix(in srgb, currentColor 18%, transparent));
  }
  .fill {
    inset-inline: calc(var(--from) * 100%) calc((1 - var(--to)) * 100%);
    background: var(--_fill);
  }
  :host(:state(dragging)) .fill {
    background: var(--dt-fill-active, var(--_fill));
  }
  .thumb, .tick, .mark {
    inset-inline-start: calc(var(--at) * 100%);
    inline-size: var(--_size);
    margin-inline-start: calc(var(--_size) / -2);
  }
  .thumb {
    --_size: var(--_thumb);
    --_ring: var(--dt-thumb-border-color, var(--_second-thumb, var(--_accent)));
    z-index: 1;
    block-size: var(--_thumb);
    border: 2px solid var(--_ring);
    border-radius: 50%;
    background: var(--dt-thumb-color, var(--_second-thumb, #fff));
    box-shadow: 0 1px 3px #0004, 0 0 0 var(--_halo, 0px) color-mix(in srgb, var(--_ring) 20%, transparent);
    cursor: grab;
    transition: box-shadow 0.15s, opacity 0.15s;
  }
  .thumb:is(:hover, :focus-within) {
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
    inset-inline-start: 50%;
    inline-size: var(--_target);
    block-size: var(--_target);
    margin-inline: calc(var(--_target) / -2);
    opacity: 0;
    appearance: none;
    pointer-events: none;
  }
  .tick {
    --_size: 1px;
    --_length: var(--dt-tick-size, 5px);
    inset-block: calc(50% + var(--dt-track-size, 4px) / 2 + 4px) auto;
    block-size: var(--_length);
    background: var(--_tick);
    transition: opacity 0.15s;
  }
  .minor-tick {
    block-size: calc(var(--_length) * 0.6);
    background: var(--dt-minor-tick-color, color-mix(in srgb, var(--_tick) 60%, transparent));
  }
  .mark {
    --_size: 2px;
    block-size: calc(var(--dt-track-size, 4px) + 6px);
    border-radius: 1px;
    background: var(--_tick);
  }
  .mark-label {
    color: var(--dt-tick-label-color, color-mix(in srgb, currentColor 75%, transparent));
  }
  .tooltip {
    padding: 0.3em 0.55em;
    border-radius: 6px;
    background: light-dark(#22252d, #e9ebf1);
    color: light-dark(#fff, #16181d);
    font-weight: 500;
    font-variant-numeric: tabular-nums;
    line-height: 1.25;
  }
  .glide :is(.thumb, .fill, .pin) {
    transition: 0.18s cubic-bezier(0.2, 0, 0, 1);
    transition-property: inset, margin, box-shadow, opacity;
  }

  :host([ticks='active' i]) .rail:not(.editing) .tick,
  :host([thumb-visibility='hover' i]:not(:hover, :focus-within)) .thumb {
    opacity: 0;
  }
  /* An unseen thumb still shows the focus ring. */
  :host(:is(:state(empty), [thumb-visibility='hidden' i])) .thumb {
    border-color: transparent;
    background: none;
    box-shadow: none;
    cursor: inherit;
  }
  :host(:state(failed)) .thumb {
    --_ring: var(--_danger);
    --_halo: 5px;
  }
  :host(:state(saving)) .fill {
    animation: saving 0.6s ease-in-out infinite alternate;
  }
  @keyframes saving {
    to {
      opacity: 0.45;
    }
  }
  :host(:is(:disabled, [readonly])) :is(.axis, .thumb) {
    --_halo: 0px;
    cursor: default;
    touch-action: auto;
  }
  :host(:disabled) {
    --_accent: var(--dt-disabled-fill-color, #8b8f99);
    .frame {
      opacity: 0.55;
    }
    .rail {
      --_fill: var(--_accent);
      --_second-thumb: initial;
      --dt-thumb-border-color: initial;
      --dt-thumb-color: var(--dt-disabled-thumb-color);
      --dt-track-color: var(--dt-disabled-track-color);
    }
  }
  @media (forced-colors: active) {
    .rail {
      forced-color-adjust: none;
      --_focus: CanvasText !important;
      --_tick: CanvasText !important;
      --_fill: Highlight !important;
      --dt-fill-active: Highlight;
      --dt-track-color: GrayText !important;
      --dt-thumb-color: Canvas !important;
      --dt-thumb-border-color: ButtonText !important;
    }
    .track {
      block-size: 2px;
    }
    .fill {
      min-block-size: 6px;
    }
    .tooltip {
      outline: 1px solid;
    }
    :host(:disabled) .rail {
      --_fill: GrayText !important;
      --dt-thumb-border-color: GrayText !important;
    }
  }
`;

export const sliderStyles: Styles = new Styles(controlCss + layout + appearance);
