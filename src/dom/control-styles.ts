import { css } from './css.js';

/** What controls and groups share: the accent, the hint, and the confirm bar. */
export const controlCss: string = css`
  :host {
    --_tint: initial;
    --_accent: var(--dt-accent, var(--_tint, light-dark(#2560e0, #7aa5ff)));
    --_danger: light-dark(#c62f2f, #ff8f87);
    --_focus: var(--dt-focus-color, var(--_accent));
    /* The least size of anything that takes the pointer. */
    --_target: 24px;
    display: block;
  }
  :host([hidden]) {
    display: none !important;
  }
  /* Tells the script when one of these changes, or may have changed while the control was hidden. */
  .frame {
    outline-color: light-dark(#000, #fff);
    transition: 1ms step-start allow-discrete !important;
    transition-property: accent-color, color, outline-color !important;
  }
  @starting-style {
    .watched {
      color: transparent;
    }
  }
  /* A slot is left out, since what the page has put there is the page's. */
  .dark > div {
    color-scheme: dark;
  }
  .light > div {
    color-scheme: light;
  }
  .frame.raised {
    z-index: 2;
  }
  .sunk {
    z-index: 0 !important;
  }
  .hint {
    color: color-mix(in srgb, currentColor 75%, transparent);
    font-size: 0.85em;
  }

  .bar {
    display: grid;
    grid-template-rows: 0fr;
    /* Its buttons overflow while it grows, and a scrollbar for them would shift the page under a drag. */
    contain: layout;
    visibility: hidden;
    opacity: 0;
    transition: 0.15s ease-out;
    transition-property: grid-template-rows, visibility, opacity;
  }
  .bar.open {
    grid-template-rows: 1fr;
    visibility: inherit;
    opacity: 1;
    /* Tab reaches it at once, and not a frame later. */
    transition-property: grid-template-rows, opacity;
  }
  .bar.leaving {
    visibility: inherit;
    pointer-events: none;
  }
  .bar > div {
    min-height: 0;
  }
  .bar.overlay {
    position: absolute;
    z-index: 2;
    inset: 100% 0 auto;
    /* So that only its buttons take the pointer. */
    height: 0;
  }
  .actions {
    display: flex;
    gap: 8px;
    width: fit-content;
    margin: 6px 0 2px;
    margin-inline: auto 0;
  }
  /* Where room is short, the message goes above the buttons, which stay together. */
  .actions:has(.failure) {
    flex-wrap: wrap;
    justify-content: end;
    slot {
      display: flex;
      gap: inherit;
    }
  }
  .failure {
    order: -1;
    align-self: center;
    margin-inline-end: 4px;
    color: var(--_danger);
    font-size: 0.85em;
    font-weight: 500;
  }
  .overlay .actions {
    padding: 6px;
    border-radius: 12px;
    background: light-dark(#fff, #2a2d35);
    outline: 1px solid #8883;
    box-shadow: 0 6px 18px #0003;
  }
  button {
    min-height: max(2.1em, var(--_target));
    padding: 0 max(1em, var(--_target) * 0.4);
    border: 1px solid transparent;
    border-radius: 6px;
    background: color-mix(in srgb, currentColor 9%, transparent);
    color: inherit;
    font: inherit;
    font-size: 0.85em;
    font-weight: 500;
    cursor: pointer;
  }
  .apply {
    print-color-adjust: exact;
    background: var(--_accent);
    /* Black on a light accent and white on a dark one. */
    color: lch(from var(--_accent) calc((50 - l) * 1e6) 0 0);
  }
  button[aria-disabled] {
    opacity: 0.45;
    cursor: default;
  }
  button:not([aria-disabled]):hover {
    box-shadow: inset 0 0 0 2em #8882;
  }
  /* The page's input takes every style from its slot. Only what is important here outweighs the page's own rules. */
  .socket {
    display: contents;
  }
  .socket::slotted(*) {
    all: inherit !important;
    display: block !important;
    unicode-bidi: inherit !important;
  }
  button:focus-visible {
    outline: 2px solid var(--_focus);
    outline-offset: 2px;
  }
  @media print {
    .frame > div {
      color-scheme: light;
    }
  }
  @media (pointer: coarse) {
    :host {
      --_target: 44px;
    }
  }
  @media (prefers-reduced-motion) {
    *, ::before, ::after {
      transition: none !important;
      animation: none !important;
    }
  }
`;
