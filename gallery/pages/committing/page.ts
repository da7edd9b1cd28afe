import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Committing',
  order: 10,
  lead: 'Every movement is shown at once. One attribute says when it is written.',
  examples: [
    { file: 'policies', title: 'The five policies', note: '`input` follows the thumb, and `change` is the write.' },
    {
      file: 'filter',
      title: 'Write on Apply',
      note: 'The films are filtered only on Apply. Enter applies too, and Escape discards.',
    },
    {
      file: 'price-limit',
      title: 'A slow service',
      note: '`save` runs on release. If it fails, the thumb returns to the last limit that worked.',
    },
  ],
};
