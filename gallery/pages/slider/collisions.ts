import 'detent/slider';
import { html } from '../../html.js';

export const markup: string = html`
  <dt-slider label="Stop" collision="stop" min-gap="5"
    value="10 30 50 70 90" show-value="text"></dt-slider>
  <dt-slider label="Push" collision="push" min-gap="5"
    value="10 30 50 70 90" show-value="text"></dt-slider>
  <dt-slider label="Swap" collision="swap"
    value="10 30 50 70 90" show-value="text"></dt-slider>
`;
