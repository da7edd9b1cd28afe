import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Looks',
  order: 40,
  lead: 'One behaviour, any appearance. Import a look, set a few properties, or write your own in CSS.',
  examples: [
    { file: 'six', title: 'Six looks', note: 'Each is an entry point, so you load only those you use.', wide: true },
    {
      file: 'states',
      title: 'Every look in every state',
      note: 'Pick a look, then hover, press and Tab. Move the last three to see them pending, saving and failed.',
      wide: true,
    },
    { file: 'sides', title: 'Red against blue', note: 'The `prominent` fill takes the colour of the side that leads.' },
    { file: 'temperature', title: 'On a gradient', note: '`gradient` runs the two colours behind the fill.' },
    { file: 'orange', title: 'A look of your own', note: 'A name and some CSS: a gradient fill and no thumb.' },
    { file: 'badge', title: 'A badge on the thumb', note: '`state` says where the thumb is and what it is doing.' },
  ],
};
