import { nativeField } from '../../members.js';
import type { ScalingSubject } from '../../scaling-stage.js';

/** The same native fields in a form with no group, to tell the browser's share. */
const subject: ScalingSubject = (stage, count) => {
  stage.innerHTML = '<form><fieldset class="column"></fieldset></form>';
  const fieldset = stage.querySelector('fieldset') as HTMLElement;
  return {
    Mount: {
      work() {
        for (let index = 0; index < count; index++) fieldset.append(nativeField(`field-${index}`, index).row);
      },
      isDone: () => fieldset.childElementCount === count,
    },
    'Remove each': {
      work() {
        for (const row of [...fieldset.children]) row.remove();
      },
      isDone: () => !fieldset.childElementCount,
    },
  };
};

export default subject;
