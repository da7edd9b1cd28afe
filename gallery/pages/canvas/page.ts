import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Canvas',
  order: 80,
  lead: 'The same slider with no element: a painter draws it on any Canvas 2D context, in a page, a worker or Node.',
  examples: [
    {
      file: 'painters',
      title: 'Four painters',
      note: 'One canvas and one `Surface`. Tab reaches every thumb, and a screen reader can adjust it.',
    },
    {
      file: 'own-painter',
      title: 'A painter of your own',
      note: 'A painter only draws. Dragging, keys and commit policies come with the widget.',
    },
    {
      file: 'worker',
      title: 'A widget in a worker',
      note: 'The page posts its input as plain data. The worker has the slider, and draws on an `OffscreenCanvas`.',
    },
    {
      file: 'inspector',
      title: 'An inspector of events',
      note: 'Each `WidgetEvent` that no widget handled. With `debug`, the widget under the pointer is outlined and named.',
    },
  ],
};
