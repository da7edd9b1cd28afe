import type { Page } from '../../shell/pages.js';
import './own-controls.css';

export const page: Page = {
  title: 'Own controls',
  order: 55,
  lead: '`attachControl` and `useControl` give any element an edit, so that it joins a group as Detent’s own controls do.',
  examples: [
    {
      file: 'review',
      title: 'One Apply for all',
      note: 'Plain buttons, two Radix components, a Web Awesome switch and a slider. Change several, then discard, apply or undo.',
    },
    {
      file: 'star-rating',
      title: 'A star rating',
      note: '`show` draws a value, and `update` takes one from the user.',
    },
    {
      file: 'radix',
      title: 'Radix, with useControl',
      note: 'The hook’s `value` and `update` go where a component’s state and its setter would.',
    },
    {
      file: 'web-awesome',
      title: 'Another library’s element',
      note: 'Its own `change` event goes to `update`, and `show` sets its property.',
    },
  ],
};
