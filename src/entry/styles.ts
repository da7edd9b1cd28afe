import { controlCss } from '../dom/control-styles.js';
import { css } from '../dom/css.js';
import { Styles } from '../dom/styles.js';

const entryCss = css`
  :host {
    max-width: 100%;
  }
  :host(:is([text-width], [for])) {
    width: fit-content;
  }
  [hidden] {
    display: none !important;
  }
  .frame {
    position: relative;
    display: grid;
    /* Until the width is known, the percentage lets the field ask a table or a flex box for its least. */
    grid-template: 'label' 'field' 'below' 'hint' 'bar' / 100%;
    flex: auto;
    -webkit-tap-highlight-color: transparent;
    text-indent: 0;
  }
  .label {
    grid-area: label;
    margin-block-end: 4px;
    font-weight: 500;
    overflow-wrap: anywhere;
    cursor: default;
  }
  .number:not(.locked) .label {
    cursor: ew-resize;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }
  .field {
    --_border: var(--dt-border-color, color-mix(in srgb, currentColor 50%, transparent));
    --_ring: var(--dt-border-focus-color, var(--_focus));
    --_padding: 0.6em;
    grid-area: field;
    display: flex;
    align-items: center;
    box-sizing: border-box;
    min-height: 2.125em;
    border: 1px solid var(--_border);
    border-radius: 7px;
    background: light-dark(#fff, #ffffff0a);
    cursor: text;
    transition: border-color 0.15s, box-shadow 0.15s;
  }
  :not(.locked) > .field:hover {
    --_border: var(--dt-border-hover-color, color-mix(in srgb, currentColor 75%, transparent));
  }
  .field:focus-within {
    border-color: var(--_ring);
    outline: 1px solid var(--_ring);
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_ring) 20%, transparent);
  }
  :is(.wrong, :host(:state(failed)) .frame) .field {
    --_ring: var(--_danger);
    border-color: var(--_danger);
  }
  .locked .field {
    --_border: var(--dt-border-color, color-mix(in srgb, currentColor 25%, transparent));
    background: color-mix(in srgb, currentColor 5%, transparent);
  }
  .icon {
    flex: none;
    display: flex;
    align-items: center;
    margin-inline: var(--_padding) calc(var(--dt-icon-gap, 0.5em) - var(--_padding));
    opacity: var(--dt-icon-opacity, 0.6);
  }
  .text {
    flex: auto;
    align-self: stretch;
    display: grid;
    grid-template: 1fr 0 / 100%;
    min-width: 0;
  }
  /* Unseen sample texts set the width, since "ch" is too narrow for tabular digits. The pixels are for the caret. */
  .text::after {
    content: attr(data-samples);
    padding-inline: calc(var(--_padding) + 1px);
    contain: layout;
    visibility: hidden;
    white-space: pre-wrap;
    overflow-wrap: normal;
    word-break: normal;
  }
  input, .socket {
    box-sizing: border-box;
    width: 0;
    min-width: 100%;
    min-height: 1lh;
    margin: 0;
    padding: 0 var(--_padding);
    border: 0;
    border-radius: 6px;
    outline: 0;
    background: none;
    color: var(--dt-text-color, inherit);
    font: inherit;
    letter-spacing: inherit;
    text-align: inherit;
    text-overflow: ellipsis;
  }
  /* What the browser's own styles do for an input. */
  .socket {
    text-shadow: none;
    text-transform: none;
    word-spacing: normal;
  }
  input::placeholder, ::slotted(input)::placeholder {
    color: var(--dt-placeholder-color, color-mix(in srgb, currentColor 62%, transparent));
    opacity: 1;
  }
  .number .text {
    font-variant-numeric: tabular-nums;
  }
  /* On a right-to-left page, "-5 km" would otherwise be drawn as "km 5-". */
  .number .text > * {
    unicode-bidi: plaintext;
  }
  .number .text:dir(rtl) > * {
    text-align: right;
  }
  :host([for]) .field {
    --_padding: 0.45em;
    min-height: 1.85em;
    text-align: end;
    .text:dir(rtl) > * {
      text-align: left;
    }
  }
  :host([blink='false' i]) .text > * {
    caret-animation: manual;
  }
  :host(:state(saving)) .text > * {
    animation: saving 0.6s ease-in-out infinite alternate;
  }
  @keyframes saving {
    to {
      opacity: 0.55;
    }
  }
  .frame.disabled {
    opacity: 0.55;
    .field {
      cursor: default;
    }
  }

  /* These take the width that the field has, and add none of their own. */
  .below, .hint, .bar {
    contain: inline-size;
  }
  .below {
    grid-area: below;
    position: relative;
    container-type: inline-size;
  }
  .below:not(:empty) {
    z-index: 3;
  }
  .hint {
    grid-area: hint;
  }
  .hint, .message {
    margin-block-start: 4px;
  }
  .bar:not(.overlay) {
    grid-area: bar;
  }
  .message {
    color: var(--_danger);
    font-size: 0.85em;
    overflow-wrap: break-word;
    text-transform: none;
    white-space: normal;
  }
  /* A sentence does not fit under a narrow field, so there it floats. */
  @container (width < 9em) {
    .message {
      position: absolute;
      inset-inline-end: 0;
      box-sizing: border-box;
      width: max-content;
      max-width: min(18em, var(--_room, 70vw));
      margin-block-start: 6px;
      padding: 0.35em 0.65em;
      border: 1px solid color-mix(in srgb, currentColor 45%, transparent);
      border-radius: 7px;
      background: light-dark(#fff, #2a2d35);
      box-shadow: 0 4px 14px #0003;
      pointer-events: none;
    }
    .cramped > .message {
      position: static;
    }
  }
  @media (pointer: coarse) {
    .field, :host([for]) .field {
      min-height: 44px;
    }
  }
  @media (forced-colors: active) {
    .field:focus-within {
      outline: 2px solid Highlight;
    }
    .wrong .field {
      border-style: dashed;
    }
    .frame.disabled {
      opacity: 1;
      color: GrayText;
    }
  }
`;

export const entryStyles: Styles = new Styles(controlCss + entryCss);
