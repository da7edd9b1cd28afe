import { css } from '../dom/css.js';
import { defineLook } from '../slider/index.js';
import { paletteCss } from './palette.js';

const palette = paletteCss({
  // A tint, so that it suits any accent. It is close to the secondary container colour.
  track: 'color-mix(in srgb, var(--_accent) 22%, transparent)',
  fill: 'var(--_accent)',
  thumb: 'var(--_accent)',
  thumbBorder: 'var(--_knob)',
  tick: 'var(--_accent)',
});

/** The sizes and baseline colours of Material 3. */
const theme = css`
  :host {
    --_accent: var(--dt-accent, var(--_tint, light-dark(#6750a4, #d0bcff)));
    --_danger: light-dark(#b3261e, #f2b8b5);
    --_thumb: var(--dt-thumb-size, 4px);
    --_track: var(--dt-track-size, 16px);
    --_tick-size: var(--dt-tick-size, 4px);
    --_breadth: max(44px, var(--_track) + 12px);
    --_inset: calc(max(var(--_thumb), var(--_track)) / 2);
    /* From a thumb's centre to the track on each side of it. */
    --_gap: calc(var(--_thumb) / 2 + 6px);
    --_inner-radius: 2px;
  }
  .rail {
    --_tick-on-fill: var(--dt-tick-color, light-dark(#fff, #381e72));
  }
  :host(:disabled) .rail {
    --_tick-on-fill: Canvas;
  }
  .labelled, .value-above > .head {
    margin-bottom: 2px;
  }
  .thumb {
    block-size: var(--_breadth);
    border-width: 1px;
    box-shadow: 0 0 0 calc(var(--_halo, 0px) * 0.6) color-mix(in srgb, var(--_ring) 12%, transparent);
  }
  /* So thin a thumb would be hard to hover over. */
  .thumb::after {
    content: '';
    position: absolute;
    inset: 0;
    inset-inline: -11px;
  }
  .thumb.active, .frame:not(.by-pointer) .thumb:focus-within {
    --_size: calc(var(--_thumb) / 2);
    --_halo: 0px;
  }
  .tooltip {
    padding: 0.5em 0.85em;
    border-radius: 99px;
    background: light-dark(#322f35, #e6e0e9);
    color: light-dark(#f5eff7, #322f35);
    font-size: 0.875em;
  }
  .tooltips {
    padding-block-end: 2px;
  }
  button {
    min-height: max(40px, var(--_target));
    padding: 0 1.5em;
    border-radius: 99px;
  }
  .discard {
    padding: 0 1em;
    background: none;
    color: var(--_accent);
  }
  .overlay .actions {
    border-radius: 99px;
    background: light-dark(#f3edf7, #211f26);
  }
`;

/** The track is in three pieces, which stand off from the thumbs: before the fill, the fill, and after it. */
const pieces = css`
  .bed {
    /* 1 if that end of the fill has a thumb, and 0 if it is the origin. */
    --_thumb-from: clamp(0, 1 - (var(--to) - var(--origin)) * 1e6, 1);
    --_thumb-to: clamp(0, 1 - (var(--origin) - var(--from)) * 1e6, 1);
  }
  .track, .span, .scale {
    --from: inherit;
    --to: inherit;
  }
  :host(:state(range)) .bed {
    --_thumb-from: 1;
    --_thumb-to: 1;
  }
  .zone {
    border-radius: var(--_inner-radius);
    background-color: color-mix(in srgb, var(--_accent) 22%, transparent);
  }
  .zone.at-start {
    border-start-start-radius: var(--_inset);
    border-end-start-radius: var(--_inset);
  }
  .zone.at-end {
    border-start-end-radius: var(--_inset);
    border-end-end-radius: var(--_inset);
  }
  .track::before {
    inset-inline: calc(-1 * var(--_inset));
  }
  :host(:not(:state(empty), [thumb-visibility='hidden' i])) {
    .track::before, .track::after, .fill::before {
      border-start-start-radius: max(var(--_inner-radius), var(--_round-start, 0) * var(--_track) / 2);
      border-end-start-radius: max(var(--_inner-radius), var(--_round-start, 0) * var(--_track) / 2);
      border-start-end-radius: max(var(--_inner-radius), var(--_round-end, 0) * var(--_track) / 2);
      border-end-end-radius: max(var(--_inner-radius), var(--_round-end, 0) * var(--_track) / 2);
    }
    .track::before {
      --_round-start: 1;
      inset-inline-end: calc((1 - var(--from)) * 100% + var(--_gap));
    }
    .track::after {
      --_round-end: 1;
      content: '';
      position: absolute;
      inset: 0;
      inset-inline: calc(var(--to) * 100% + var(--_gap)) calc(-1 * var(--_inset));
      background: inherit;
      background-clip: border-box;
    }
    .fill::before {
      --_round-start: calc(max(0, 1 - var(--from) * 1e6) * (1 - var(--_thumb-from)));
      --_round-end: calc(max(0, 1 - (1 - var(--to)) * 1e6) * (1 - var(--_thumb-to)));
      inset-inline:
        calc(var(--_thumb-from) * (var(--_gap) + 4px) - max(4px, var(--_round-start) * var(--_inset)))
        calc(var(--_thumb-to) * (var(--_gap) + 4px) - max(4px, var(--_round-end) * var(--_inset)));
    }
  }
  .glide .track::before, .glide .track::after {
    transition: inset var(--dt-glide-duration, 0.15s) ease-out;
  }
  /* The fill is one piece, so a thumb inside it is set off by a lighter band. */
  .seat ~ .seat:has(~ .seat) .thumb::before {
    content: '';
    position: absolute;
    inset: calc(50% - var(--_track) / 2);
    inset-inline: -7px;
    border-inline: 6px solid Canvas;
    opacity: 0.85;
  }
`;

/** Ticks and marks are dots on the track. They change colour on the fill, and are left out beside a thumb. */
const dots = css`
  .tick, .mark {
    --_on-fill: clamp(0, min(var(--at) - var(--from), var(--to) - var(--at)) * 1e6 + 1, 1);
    --_clearance: min(
      max(var(--at) - var(--from), var(--from) - var(--at), 1 - var(--_thumb-from)),
      max(var(--at) - var(--to), var(--to) - var(--at), 1 - var(--_thumb-to))
    );
    --_dot: var(--_tick-size);
    --_size: clamp(0px, (var(--_clearance) * 100% - var(--_gap) - 2px) * 99, var(--_dot));
    --_colour: color-mix(in srgb, var(--_tick-on-fill) calc(var(--_on-fill) * 100%), var(--_tick));
    z-index: auto;
    inset-block: 0;
    block-size: var(--_dot);
    border-radius: 99px;
    background: var(--_colour);
  }
  .minor-tick {
    --_dot: calc(var(--_tick-size) / 2);
    background: var(--dt-minor-tick-color, color-mix(in srgb, var(--_colour) 60%, transparent));
  }
  :host(:state(empty)) :is(.tick, .mark) {
    --_on-fill: 0;
    --_clearance: 1;
  }
  /* A dot also shows where an unfilled end of the track stops. */
  :host(:not(:state(empty), [thumb-visibility='hidden' i])) .bed::before,
  :host(:not(:state(empty), [thumb-visibility='hidden' i])) .bed::after {
    content: '';
    position: absolute;
    z-index: 1;
    inset-block: 0;
    inline-size: clamp(0px, (var(--_room) * 100% - var(--_gap) - 2px) * 99, var(--_tick-size));
    block-size: var(--_tick-size);
    margin-block: auto;
    border-radius: 99px;
    background: var(--_tick);
  }
  .bed::before {
    --_room: var(--from);
    inset-inline-start: calc(var(--_tick-size) / -2);
  }
  .bed::after {
    --_room: calc(1 - var(--to));
    inset-inline-end: calc(var(--_tick-size) / -2);
  }
  @media (forced-colors) {
    .frame .rail {
      --_knob: ButtonText;
      --_tick-on-fill: HighlightText;
      --dt-minor-tick-color: initial;
    }
  }
`;

defineLook('material', palette + theme + pieces + dots);
