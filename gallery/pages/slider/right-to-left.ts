import 'detent/slider';
import { html } from '../../html.js';

export const markup: string = html`
  <div dir="rtl" lang="ar-EG">
    <dt-slider label="السطوع" value="30" show-value="text">
    </dt-slider>
  </div>
`;
