import { attachControl } from 'detent/control';
import { groupOf } from '../../members.js';

export default groupOf(
  (name) => {
    const row = document.createElement('div');
    const control = attachControl(row, { name, value: 'one', show: (text) => row.replaceChildren(text) });
    return { row, set: () => Object.assign(control, { value: 'two' }) };
  },
  { isFormField: false },
);
