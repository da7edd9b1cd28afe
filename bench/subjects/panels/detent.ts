import 'detent/entry';
import 'detent/looks/compact';
import { addRows, START, type Subject } from '../../subject.js';

const subject: Subject = (stage, count) => {
  const sliders = addRows(stage, count, (row, index) => {
    const settings = { id: `level-${index}`, look: 'compact', label: `Level ${index}`, value: START };
    const slider = Object.assign(document.createElement('dt-slider'), settings);
    const entry = document.createElement('dt-entry');
    entry.setAttribute('for', slider.id);
    row.className = 'paired';
    row.append(slider, entry);
    return slider;
  });
  return (valueAt) => {
    for (const [index, slider] of sliders.entries()) slider.value = valueAt(index);
  };
};

export default subject;
