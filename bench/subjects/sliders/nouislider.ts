import { create } from 'nouislider';
import 'nouislider/dist/nouislider.css';
import { addRows, START, type Subject } from '../../subject.js';

const subject: Subject = (stage, count) => {
  const sliders = addRows(stage, count, (row) =>
    create(row.appendChild(document.createElement('div')), {
      start: START,
      step: 1,
      range: { min: 0, max: 100 },
      connect: 'lower',
      animate: false,
      handleAttributes: [{ 'aria-label': 'Level' }],
    }),
  );
  return (valueAt) => {
    for (const [index, slider] of sliders.entries()) slider.set(valueAt(index), false);
  };
};

export default subject;
