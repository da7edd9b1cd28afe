import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'State',
  order: 50,
  lead: 'Tie a control to your own signal or store, or make a whole panel one transaction with undo.',
  examples: [
    {
      file: 'panel',
      title: 'A panel with undo',
      note: '`<dt-group>` gives its controls one Apply bar and one history. Ctrl+Z and ⌘Z work too.',
    },
    {
      file: 'shared',
      title: 'One signal, two controls',
      note: 'Each commit goes to the signal, and from there to the other control.',
    },
    {
      file: 'whole-numbers',
      title: 'Whole numbers behind a smooth slider',
      note: '`mapBinding` rounds on the way in. Let go, and the thumb settles on what the model kept.',
    },
    {
      file: 'optional',
      title: 'An optional value',
      note: '`withDefault` gives the slider something to show while the value is null.',
    },
    {
      file: 'device',
      title: 'A value that a device also changes',
      note: 'Reports from the lamp fire no `change`, so only your moves are sent, and they never fight your drag.',
    },
    { file: 'typewriter', title: 'A typewriter', note: 'The line starts again whenever its bound text changes.' },
  ],
};
