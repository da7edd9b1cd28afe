import { css } from '../dom/css.js';

/** What `compact` and `prominent` share: one bar that is all track, with the label and the value inside it. */
export const barCss: string = css`
  :host {
    --_thumb: var(--dt-thumb-size, 3px);
    --_track: var(--dt-track-size, max(var(--_target), 1.25em));
    --_tick-size: var(--dt-tick-size, 4px);
    --_inset: 0px;
    --_breadth: var(--_track);
    --_radius: min(var(--_track) / 4, 8px);
  }
  .rail {
    /* 1 while the user attends to the slider, which brings out the thumb and the scale. */
    --_awake: 0;
  }
  :host(:not(:disabled)) .control:hover .rail,
  :host(:state(dragging)) .rail,
  .frame:not(.by-pointer) .rail:focus-within {
    --_awake: 1;
  }

  /* The text lies over the bar but under the page's own layers. Only buttons that float rise above those. */
  .frame {
    z-index: 0;
  }
  .head {
    font-size: 0.85em;
  }
  :where(.frame:not(.value-above)) > .head {
    grid-area: control;
    z-index: 1;
    display: flex;
    flex-wrap: nowrap;
    align-items: center;
    justify-content: end;
    padding-inline: calc(var(--_radius) + 3px);
    overflow: clip;
    contain: size;
    pointer-events: none;
  }
  :where(.frame:not(.value-above)) > .labelled {
    justify-content: space-between;
  }
  :where(.frame:not(.value-above)) .label {
    flex: initial;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :where(.frame:not(.value-above)) .value {
    flex: none;
  }
  .value-above > .head {
    margin-bottom: 2px;
  }
  :host([ends='inside' i]) .frame:not(.ends-below) {
    .axis {
      grid-column: 1 / 4;
    }
    .start, .end {
      z-index: 1;
      margin: 0;
      font-size: 0.85em;
      pointer-events: none;
    }
    ::slotted(:is(a, button, input, [tabindex])) {
      pointer-events: auto;
    }
  }
  :host([ends='inside' i]:not([orientation='vertical' i])) .frame:not(.ends-below) :is(.start, .end) {
    /* On the side of the bar's end. The label and the value keep their own distance. */
    margin-inline: calc(var(--_first, 0) * (var(--_radius) + 3px)) calc((1 - var(--_first, 0)) * (var(--_radius) + 3px));
  }
  :host(:not([inverted])) .start, :host([inverted]) .end {
    --_first: 1;
  }
  :host([ends='inside' i][orientation='vertical' i]) .frame:not(.ends-below) {
    .axis {
      grid-row: 2 / 5;
      grid-column: 3;
    }
    .control, .start, .end {
      grid-column: 2;
    }
    .tooltips, .backdrop, .preview {
      grid-column: 1;
    }
    .start, .end {
      margin-block: 5px;
    }
  }
  .hint {
    margin-top: 3px;
  }
  .labels {
    margin-block-start: calc(var(--dt-tick-label-gap, 4px) + var(--_slack));
  }
  .tooltips {
    padding-block-end: 2px;
  }

  .bed {
    block-size: var(--_track);
    border-radius: var(--_radius);
    overflow: clip;
  }
  .track, .fill, .zone {
    border-radius: 0;
  }
  .zone {
    background-color: color-mix(in srgb, currentColor 9%, transparent);
  }
  .thumb {
    block-size: calc(var(--_track) - var(--_radius) * 4 / 3);
    border-width: 1px;
    box-shadow: none;
    opacity: max(var(--_awake), var(--_steady, 0));
    cursor: inherit;
  }
  .thumb.active {
    block-size: var(--_track);
  }
  /* Under a text, the line is only a notch at each edge of the bar, and the focus ring goes round the bar. */
  .frame .rail .ducked .thumb {
    inset-block: calc(50% + var(--_track) / 2 - 3px) auto;
    block-size: 3px;
    border: 0;
    border-radius: 0;
    outline: none !important;
  }
  .ducked .thumb::before {
    content: '';
    position: absolute;
    inset: 0;
    inset-block: calc(3px - var(--_track)) calc(var(--_track) - 3px);
    background: inherit;
  }
  .frame:not(.by-pointer) .rail:has(.ducked:focus-within) .bed {
    outline: 2px solid var(--_focus);
    outline-offset: 2px;
  }
  /* The fill cannot show where an inner thumb is. */
  .seat ~ .seat:has(~ .seat) .thumb,
  :host([thumb-visibility='always' i]) .thumb {
    --_steady: 1;
  }
  :host(:state(failed)) .bed {
    outline: 1.5px solid var(--_ring);
    outline-offset: -1px;
  }

  /* One at either end would be a speck in the rounded corner. */
  .tick, .mark {
    z-index: auto;
    max-inline-size: calc(min(var(--at), 1 - var(--at)) * 1e6px);
  }
  .tick {
    inset-block: 0 auto;
  }
  .mark {
    inset-block: auto 0;
    block-size: var(--_tick-size);
    border-radius: 0;
  }
  /* Without ticks, the scale is a ruler of tenths and fiftieths. */
  :host(:not([ticks])) .bed::before, :host(:not([ticks])) .bed::after {
    content: '';
    position: absolute;
    z-index: 1;
    inset: 0;
    block-size: var(--_tick-size);
    background: var(--_tick);
    mask: repeating-linear-gradient(var(--_along, to right), #000 0 1px, transparent 0 var(--_pitch, 10%));
    opacity: var(--_awake);
    transition: opacity 0.15s;
  }
  :host(:not([ticks])) .bed::after {
    --_pitch: 2%;
    block-size: calc(var(--_tick-size) / 2);
    background: var(--dt-minor-tick-color, color-mix(in srgb, var(--_tick) 45%, transparent));
  }

  .actions {
    gap: 4px;
    margin-top: 4px;
  }
  button {
    min-height: var(--_target);
    border-radius: var(--_radius);
    font-size: 0.8em;
  }

  :host([orientation='vertical' i]) {
    --_along: to bottom;
    .frame .head {
      flex-direction: row;
      margin: 0;
      writing-mode: vertical-lr;
      writing-mode: sideways-lr;
    }
    .frame .head > * {
      margin: 0;
      text-align: start;
    }
    .frame .head .value {
      text-align: end;
    }
  }

  @media print {
    .frame:not(.value-above) > .head {
      color: #000;
    }
  }

  /* Text on a fill of the system's colour could not be read, so the fill is a strip below it. */
  @media (forced-colors) {
    .frame .rail {
      --_knob: ButtonText;
    }
    /* Or the browser would put a plate behind the text, which hides the thumb. */
    .frame .head {
      forced-color-adjust: none;
      color: CanvasText;
    }
    .bed {
      outline: 1px solid GrayText;
      outline-offset: -1px;
    }
    .frame .zone {
      inset-block: 0 auto;
      block-size: 2px;
    }
    .frame :is(.track, .fill) {
      inset-block: auto 0;
      block-size: 0;
    }
    .fill {
      min-block-size: 4px;
    }
    .thumb {
      --_steady: 1;
    }
  }
`;
