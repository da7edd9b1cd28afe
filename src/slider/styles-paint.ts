import { css } from '../dom/css.js';

/** How the straight track and what is on it are drawn, by the same rules as `thumbCss`. */
export const paintCss: string = css`
  /* Their boxes end where the thumbs' travel does. What is seen is their ::before, which reaches on to the edge. */
  .track, .fill, .zone {
    block-size: var(--_track);
    border-radius: 99px;
    background-clip: text !important;
  }
  .track::before, .fill::before, .zone::before {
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
  /* This keeps a move from restyling what is inside them, unless a look inherits the two. */
  .track, .span, .scale {
    --from: 0;
    --to: 1;
  }
  .seat {
    inline-size: 0;
  }
  .tick, .mark {
    inset-inline: calc(var(--at) * 100%) auto;
    inline-size: var(--_size);
    margin-inline: calc(var(--_size) / -2);
  }
  .tick {
    --_size: 1px;
    inset-block: calc(50% + var(--_track) / 2 + 4px) auto;
    block-size: var(--_tick-size);
  }
  .minor-tick {
    block-size: calc(var(--_tick-size) * 0.6);
  }
  .mark {
    --_size: 2px;
    z-index: -1;
    block-size: calc(var(--_track) + 6px);
    border-radius: 99px;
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
    print-color-adjust: exact;
  }
  .glide :is(.seat, .span, .pin), .glide .fill::before {
    transition: var(--dt-glide-duration, 0.15s) ease-out;
    transition-property: inset, margin;
  }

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
  /* These colours show whether or not the page's background is printed. Not every viewer can draw masks or shadows. */
  @media print {
    .frame .rail {
      color: #000;
    }
    .rail .track {
      background: var(--dt-track-color, #d8d8d8);
    }
    .track, .fill, .zone {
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
    .frame .track {
      block-size: 2px;
      background: GrayText;
    }
    .fill {
      min-block-size: 6px;
    }
  }
`;
