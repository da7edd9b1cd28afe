import { defineLook } from 'detent/looks';
import { html } from '../../html.js';

defineLook(
  'orange',
  `
  :host {
    --dt-accent: light-dark(#c2410c, #fb923c);
    --dt-track-size: 18px;
    --dt-track-color: #f9731626;
    --dt-fill: linear-gradient(90deg, #fbbf24, #f97316);
    --dt-fill-active: linear-gradient(90deg, #fbbf24, #ef4444);
  }
  [part~='value'] {
    color: var(--dt-accent);
    font-weight: 700;
  }
  :host(:state(dragging)) [part~='fill'] {
    box-shadow: 0 2px 14px #f9731680;
  }`,
);

export const markup: string = html`
  <dt-slider look="orange" label="Heat" value="65"
    thumb-visibility="hidden" show-value="text"></dt-slider>
`;
