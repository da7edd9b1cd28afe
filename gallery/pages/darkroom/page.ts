import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Darkroom',
  order: 100,
  lead: 'A photo editor whose preview follows each drag, and whose full picture is computed only on Apply.',
  href: 'darkroom/index.html',
};
