import { css } from '../dom/css.js';
import { Styles } from '../dom/styles.js';
import { tileCss } from '../thumbs/tile-styles.js';

const dialCss = css`
  .head {
    display: contents;
  }
  .label, .value, .hint {
    contain: inline-size;
    font-size: 0.85em;
    text-align: center;
  }
  .label {
    margin-bottom: 2px;
  }
  .value {
    order: 1;
    display: flex;
    justify-content: center;
  }
  .hint {
    order: 2;
  }
  .bar {
    order: 3;
  }
  .bar.overlay {
    justify-content: center;
  }
  .bar:not(.overlay) .actions {
    margin-inline: auto;
  }

  .frame > .control {
    --_width: 5em;
    cursor: grab;
  }
  .frame > .control:has(.mark-label) {
    --_beside: 2.2em;
    margin: 1.15em var(--_beside) 0;
  }
  .rail {
    --_track: var(--dt-track-size, clamp(2px, 5cqmin, 10px));
    --_thumb: var(--dt-thumb-size, clamp(2px, 5cqmin, 8px));
    --_knob: var(--dt-thumb-color, var(--_ring));
    /* The room outside the arc. */
    --_rim: 1px;
    width: 100cqmin;
    height: 100cqmin;
  }
  .rail:has(.tick, .mark) {
    --_rim: calc(var(--_tick-size) + 3px);
  }
  .bed {
    inset: var(--_rim);
  }
  /* An arc is a mask, so that it takes any background: its two round ends, and a wedge of a ring. */
  .track, .fill {
    --_half: calc(var(--_track) / 2);
    --_end: #000 calc(var(--_half) - 0.4px), transparent calc(var(--_half) + 0.4px);
    --_radius: (50% - var(--_half) - 0.5px);
    mask:
      radial-gradient(circle at calc(50% + var(--_radius) * sin(var(--at))) calc(50% - var(--_radius) * cos(var(--at))), var(--_end)),
      radial-gradient(circle at calc(50% + var(--_radius) * sin(var(--to))) calc(50% - var(--_radius) * cos(var(--to))), var(--_end)),
      conic-gradient(from var(--at), #000 calc(var(--to) - var(--at)), transparent 0),
      radial-gradient(closest-side, transparent calc(100% - var(--_track) - 0.9px), #000 calc(100% - var(--_track) - 0.1px) calc(100% - 0.9px), transparent calc(100% - 0.1px));
    mask-composite: add, add, intersect, add;
  }
  .knob, .seat {
    position: absolute;
    inset: calc(var(--_rim) + var(--_track) + 7cqmin);
    border-radius: 50%;
  }
  .knob {
    background: light-dark(#fff, #3b3f49);
    box-shadow:
      0 0 0 1px light-dark(#0000001f, #ffffff1f),
      0 1px 3px #0004,
      0 0 0 min(var(--_glow, 0px), 7cqmin) color-mix(in srgb, var(--_ring) 22%, transparent);
    transition: box-shadow 0.15s ease-out;
  }
  :host(:not(:disabled, [readonly])) .control:is(:hover, :focus-within) .knob, :host(:state(failed)) .knob {
    --_glow: 4px;
  }
  :host(:state(dragging)) .frame .control .knob {
    --_glow: 99px;
  }
  .frame:not(.by-pointer) .rail:focus-within .knob {
    outline: 2px solid var(--_focus);
    outline-offset: 1px;
  }
  .seat, .tick, .mark {
    rotate: var(--at);
  }
  .thumb {
    inset-block: 9% auto;
    block-size: 30%;
    border: 1px solid var(--dt-thumb-border-color, var(--_knob));
    box-shadow: none;
    outline: none !important;
    cursor: inherit;
  }
  :host(:state(empty)) .thumb {
    opacity: 0;
  }
  .tick, .mark {
    inset: 0 0 auto;
    margin: 0 auto;
    width: 1px;
    height: var(--_tick-size);
    transform-origin: 50% 50cqmin;
  }
  .minor-tick {
    border-top: calc(var(--_tick-size) * 0.4) solid transparent;
    background-clip: content-box;
  }
  .mark {
    width: 2px;
    border-radius: 1px;
  }
  /* The side that faces the dial touches a circle around it. */
  .mark-label {
    position: absolute;
    left: calc(50% + (50% + 3px) * sin(var(--at)));
    top: calc(50% - (50% + 1px) * cos(var(--at)));
    translate: calc(clamp(-1, 1.5 * sin(var(--at)), 1) * 50% - 50%) calc(cos(var(--at)) * -50% - 50%);
    width: max-content;
    max-width: 5em;
    font-size: 0.7em;
    line-height: 1.2;
    text-align: center;
  }

  @media print {
    .knob {
      background: #fff;
      box-shadow: none;
      border: 1px solid #888;
    }
  }
  @media (forced-colors) {
    .frame .rail {
      --_knob: ButtonText;
      --dt-thumb-border-color: initial;
    }
    /* The system's two colours may be much alike, so the widths differ too. */
    .track {
      --_track: 1.5px;
      inset: 2.5cqmin;
      background: GrayText;
    }
    .knob {
      background: Canvas;
      box-shadow: 0 0 0 1px ButtonText;
    }
    .mark-label {
      color: CanvasText;
    }
    :host(:disabled) .rail {
      --_knob: GrayText;
    }
  }
`;

export const dialStyles: Styles = new Styles(tileCss + dialCss);
