import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Track',
  order: 22,
  lead: 'Histograms, buffers, chapters and previews, laid along any slider.',
  examples: [
    {
      file: 'shop',
      title: 'A price filter',
      note: 'The histogram is a `backdrop`, lit by CSS alone. The prices are kept in the address, and on a phone the filter is in a drawer.',
      wide: true,
    },
    {
      file: 'player',
      title: 'A seek bar',
      note: 'The buffer and the chapters are `zones`. Hover for the `preview`. An arrow key moves 5 seconds.',
      wide: true,
    },
    { file: 'inside', title: 'Icons in the bar', note: 'With `ends="inside"`. The thumb ducks under any text.' },
  ],
};
