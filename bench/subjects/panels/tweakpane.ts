import { Pane } from 'tweakpane';
import { START, type Subject } from '../../subject.js';

const subject: Subject = (stage, count) => {
  const pane = new Pane({ container: stage });
  const rows = Array.from({ length: count }, (_, index) => {
    const row = { level: START };
    pane.addBinding(row, 'level', { label: `Level ${index}`, min: 0, max: 100, step: 1 });
    return row;
  });
  return (valueAt) => {
    for (const [index, row] of rows.entries()) row.level = valueAt(index);
    pane.refresh();
  };
};

export default subject;
