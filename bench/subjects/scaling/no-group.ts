import { nativeField } from '../../members.js';
import type { ScalingSubject } from '../../scaling-stage.js';

/** The same native fields in a form with no group, to tell the browser's share. */
const subject: ScalingSubject = (stage, count) => {
  const form = stage.appendChild(Object.assign(document.createElement('form'), { className: 'column' }));
  return {
    Mount: {
      work() {
        for (let index = 0; index < count; index++) form.append(nativeField(`field-${index}`, index).row);
      },
      isDone: () => form.childElementCount === count,
    },
    'Remove each': {
      work() {
        for (const row of [...form.children]) row.remove();
      },
      isDone: () => !form.childElementCount,
    },
  };
};

export default subject;
