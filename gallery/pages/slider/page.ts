import type { Page } from '../../shell/pages.js';

export const page: Page = {
  title: 'Slider',
  order: 20,
  lead: 'One thumb or many, on any scale, in any direction.',
  examples: [
    { file: 'speed', title: 'Steps', note: 'Speed in fives, with a tooltip. Hold Shift to drag finely.' },
    { file: 'hours', title: 'A range', note: 'Two thumbs, at least an hour apart. Drag the fill to move both.' },
    { file: 'centre', title: 'Fill from the centre', note: 'The middle catches the pointer. Double click to reset.' },
    { file: 'levels', title: 'Named steps', note: 'A screen reader says the name, and not the number.' },
    { file: 'collisions', title: 'When thumbs meet', note: 'Drag one thumb into the others under each rule.' },
    { file: 'fader', title: 'Vertical', note: 'With `wheel`, the wheel steps the fader once it has focus.' },
    { file: 'frequency', title: 'Logarithmic', note: 'Each octave takes the same length of track.' },
    { file: 'right-to-left', title: 'Right to left', note: 'Direction and digits follow the page around it.' },
    { file: 'survey', title: 'Not answered yet', note: 'No thumb suggests an answer, and `required` insists on one.' },
  ],
};
