import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Dial and pad',
  order: 24,
  lead: 'The same edit as a slider, on an arc and in an area.',
  examples: [
    {
      file: 'synthesizer',
      title: 'A synthesizer',
      note: 'Drag a dial up or to the right. The sound follows every move, and each drag is one step of undo.',
      wide: true,
    },
    {
      file: 'colour',
      title: 'A colour picker',
      note: 'A pad with a `backdrop`, a dial with `wrap`, and an entry for each number.',
    },
  ],
};
