import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Entry',
  order: 60,
  lead: 'One line of text or a number, with the same policies, events and forms as the slider.',
  examples: [
    { file: 'search', title: 'A search box', note: 'It searches when you pause. Escape clears it.' },
    {
      file: 'address',
      title: 'Three fields, one debounce',
      note: 'A group has one timer, so tabbing through the fields is still one write.',
    },
    {
      file: 'locales',
      title: 'Numbers as people write them',
      note: 'All four hold one value. Try `7,5`, `1 234`, `٤٢` or `1e3`, and then `4,5,6`.',
    },
    {
      file: 'paired',
      title: 'A slider with its field',
      note: '`for` makes the two one control. Type, use the arrow keys, or drag the label of a field.',
    },
    { file: 'calls', title: 'Editing from code', note: 'The calls share one undo history with your typing.' },
  ],
};
