import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Viewport',
  order: 70,
  lead: 'The browser’s own scrolling, with overlay bars that look the same everywhere.',
  examples: [
    {
      file: 'modes',
      title: 'Four kinds of bar',
      note: '`hover` lies over the content. `auto` and `always` keep room for the bar. `never` still scrolls.',
    },
    {
      file: 'both-axes',
      title: 'Both axes',
      note: 'Sticky headings work as in any scroller. Press a button several times: smooth calls add up.',
    },
    {
      file: 'reorder',
      title: 'Scrolling during a drag',
      note: 'Drag a step by its handle to an edge, or past it. The arrow keys move a focused handle too.',
    },
    {
      file: 'refused',
      title: 'A scroll that is refused',
      note: '`beforescroll` can cancel an offset or change it, whether it comes from a wheel, a key, a bar or code.',
    },
    {
      file: 'virtual',
      title: '100,000 rows',
      note: 'The element is the scroller, so TanStack Virtual needs no adapter.',
    },
  ],
};
