import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Settings form',
  order: 30,
  lead: 'Sliders are form controls: they are named, submitted and reset like native ones.',
  examples: [
    { file: 'sound', title: 'Sound', note: 'Each slider has its own colour, and speaks its value with the unit.' },
  ],
};
