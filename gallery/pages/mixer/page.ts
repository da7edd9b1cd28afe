import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Mixer',
  order: 110,
  lead: 'A desk of 64 channels on canvas, which mixes live sound by several fingers, a keyboard or a screen reader.',
  href: 'mixer/index.html',
};
