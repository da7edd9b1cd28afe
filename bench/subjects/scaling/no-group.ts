import { nativeField } from '../../members.js';
import type { ScalingSubject, Step } from '../../scaling-stage.js';

/** The same native fields in a form with no group, to tell the browser's share. */
const subject: ScalingSubject = (stage, count) => {
  stage.innerHTML = '<form><fieldset class="column"></fieldset></form>';
  const fieldset = stage.querySelector('fieldset') as HTMLElement;
  const mount = (): void => {
    for (let index = 0; index < count; index++) fieldset.append(nativeField(`field-${index}`, index).row);
  };
  const removeEach: Step = {
    work() {
      for (const row of [...fieldset.children]) row.remove();
    },
    isDone: () => !fieldset.childElementCount,
  };
  return {
    Mount: { work: mount, isDone: () => fieldset.childElementCount === count },
    'Remove each': removeEach,
    'Remove each, with no form': {
      ...removeEach,
      prepare() {
        stage.append(fieldset);
        mount();
      },
    },
  };
};

export default subject;
