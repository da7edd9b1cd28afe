import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Images',
  order: 90,
  lead: 'A `Bitmap` is a picture in memory, for icons, sprites and previews. The same code runs in a page, a worker and Node.',
  examples: [
    {
      file: 'blend',
      title: 'Blend modes',
      note: 'Red, green and blue discs: drawn over a dark ground, added to it, and subtracted from a light one.',
    },
    {
      file: 'filters',
      title: 'Filters',
      note: 'A channel filter and a blur of one region, redone on a clone at each move.',
    },
    {
      file: 'sprites',
      title: 'Sprites',
      note: 'A view is a window on a sheet. It is turned and scaled as it is drawn, and no neighbour bleeds in.',
    },
    {
      file: 'icons',
      title: 'Icons',
      note: 'The pack has only dark icons, in two densities. The light ones are made from them.',
    },
  ],
};
