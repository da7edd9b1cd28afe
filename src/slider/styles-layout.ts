import { css } from '../dom/css.js';

/**
 * Where the slider's boxes go. Everything on the track is placed with logical properties, and a vertical slider
 * turns its writing mode. So one set of rules serves left to right, right to left and vertical.
 */
export const layoutCss: string = css`
  :host {
    --_thumb: var(--dt-thumb-size, 18px);
    --_track: var(--dt-track-size, 4px);
    --_tick-size: var(--dt-tick-size, 5px);
    /* The room beyond each end of the thumbs' travel. */
    --_inset: calc(var(--_thumb) / 2);
    /* The room across the track for what is drawn. */
    --_breadth: max(24px, var(--_thumb), var(--_track) + 2 * var(--_tick-size) + 8px);
    /* Text keeps close to what is drawn, however large the target is. */
    --_slack: min(0px, var(--_breadth) - var(--_target)) / 2;
    /* In vertical text too, only its orientation turns it. */
    writing-mode: horizontal-tb;
  }
  /* It asks a table or a flex box for 96 px, since a percentage is zero then. Given any width, it takes none. */
  :host(:not([orientation='vertical' i]))::after {
    content: '';
    display: block;
    padding-left: max(0px, 96px - 99999%);
  }
  .frame {
    position: relative;
    display: grid;
    grid-template:
      'head head head head'
      '. tips . .'
      'start control end value'
      '. labels . .'
      'ends ends ends ends'
      'hint hint hint hint'
      'bar bar bar bar' / auto minmax(0, 1fr) auto auto;
    flex: auto;
    -webkit-tap-highlight-color: transparent;
    text-indent: 0;
  }
  .head {
    display: contents;
  }
  .labelled, :where(.value-above) > .head {
    grid-area: head;
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: end;
  }
  .label {
    order: -1;
    flex: auto;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .value {
    grid-area: value;
    align-self: center;
    margin-inline: 0.5em 0;
    font-variant-numeric: tabular-nums;
    text-align: end;
    white-space: pre-line;
    overflow-wrap: break-word;
    min-width: 0;
  }
  .value::after {
    white-space: pre;
    content: attr(data-samples);
    display: block;
    block-size: 0;
    overflow: hidden;
  }
  .start, .end {
    display: flex;
    align-items: center;
  }
  .start, :host([inverted]) .end {
    grid-area: start;
    justify-self: start;
    margin-inline: 0 0.5em;
    text-align: start;
  }
  .end, :host([inverted]) .start {
    grid-area: end;
    justify-self: end;
    margin-inline: 0.5em 0;
    text-align: end;
  }
  .frame.ends-below > :is(.start, .end) {
    grid-area: ends;
    align-self: start;
    max-width: 48%;
    margin: 0;
    overflow-wrap: anywhere;
  }
  .hint {
    grid-area: hint;
    margin-top: calc(var(--_slack));
  }
  .bar:not(.overlay) {
    grid-area: bar;
  }
  .axis {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding-inline: var(--_inset);
    cursor: pointer;
    /* With pinch-zoom too, the browser would take two fingers on two sliders for a pinch. */
    touch-action: pan-y;
    -webkit-user-select: none;
  }
  .control {
    grid-area: control;
    align-self: center;
    display: block;
    block-size: max(var(--_target), var(--_breadth));
    /* Not on the rail. Chromium would lay each rail out alone, and copy all its ancestors' rows of children for each. */
    contain: size layout;
    contain-intrinsic-inline-size: 182px;
  }
  .rail {
    position: relative;
    block-size: 100%;
  }
  .labels {
    grid-area: labels;
    contain: inline-size layout;
    margin-block: calc(var(--dt-tick-label-gap, 2px) + var(--_slack)) calc(-1 * var(--_slack));
  }
  .tooltips {
    grid-area: tips;
    container-type: inline-size;
    contain: layout;
    min-block-size: 1.5em;
    margin-block-end: calc(2px + var(--_slack));
  }
  /* A box that reaches equally far to both sides of its place, as far as the nearer end of the slider. */
  .pin {
    grid-area: 1 / 1;
    position: relative;
    display: flex;
    margin-inline:
      calc(max(0, 2 * var(--at) - 1) * 100% - var(--_inset))
      calc(max(0, 1 - 2 * var(--at)) * 100% - var(--_inset));
  }
  .pin[hidden] {
    display: none;
  }
  .far {
    flex-direction: row-reverse;
  }
  .mark-label, .tooltip {
    flex: none;
    box-sizing: border-box;
    width: max-content;
    margin: auto;
    font-size: 0.8em;
    text-align: center;
    overflow-wrap: break-word;
    /* Above the other pins, which would take its presses. */
    z-index: 1;
    writing-mode: horizontal-tb;
    unicode-bidi: plaintext;
  }
  .mark-label {
    margin-top: 0;
    white-space: normal;
  }
  /* In capitals, 5 mW would be 5 MW. */
  .value, .tooltip {
    text-transform: none;
  }
  .value, .tooltip, .mark-label {
    word-break: normal;
  }
  .tooltip {
    max-width: calc(100cqi + 2 * var(--_inset));
    white-space: pre-line;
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
      direction: ltr;
    }
    /* The length of the track where the slider's height is auto. */
    .frame::before {
      content: '';
      grid-area: control;
      height: calc(182px + 2 * var(--_inset));
      max-height: 100%;
    }
    .labelled {
      flex-flow: column;
      align-items: center;
    }
    .frame :is(.label, .start, .end, .value, .hint) {
      justify-content: center;
      justify-self: auto;
      margin: 2px 0;
      text-align: center;
      unicode-bidi: plaintext;
    }
    .axis {
      align-self: start;
      /* Not left to stretch, which WebKit forgets when a neighbour is laid out again. */
      box-sizing: border-box;
      height: 0;
      min-height: 100%;
      writing-mode: vertical-lr;
      touch-action: pan-x;
    }
    /* Of a fixed width, or a longer text would move the track in the middle of a drag. */
    .tooltips {
      width: max(3em, var(--_characters, 0) * 0.875ch + 1.3em);
      margin-left: auto;
      container-type: normal;
      align-content: end;
    }
    .mark-label {
      margin: auto auto auto 2px;
    }
    .tooltip {
      max-width: none;
      margin-right: 0;
    }
    /* In the flow it would shorten the track in the middle of a drag. */
    .frame .bar {
      grid-area: auto;
      position: absolute;
      z-index: 2;
      inset: 100% 0 auto;
      justify-content: center;
    }
  }
`;
