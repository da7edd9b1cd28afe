import { quote } from '../core/options/read.js';
import { editorOf } from './editors.js';

/**
 * Edits a control as a user would: takes the focus, makes one gesture that ends at `value`, and lets go. The control
 * fires its events and follows its policy, so under `confirm` the value waits for `apply()`, and under `debounce`
 * for its timer. One that is disabled or read-only stays as it is.
 *
 * @param control An element, an input of one, a native field, a canvas slider, or a group with a value for each name.
 */
export async function userEdit(control: object | null, value: unknown): Promise<void> {
  // A control hears in a microtask of the inputs that have just been put in it.
  await passMicrotasks();
  const edit = editorOf(control);
  if (!edit) throw new TypeError(`userEdit: ${whyNot(control)}`);
  edit(value);
  await settle();
}

function whyNot(control: object | null): string {
  const tag = (control as Element | null)?.localName;
  if (!tag) return `expected a control, and got ${quote(control)}`;
  const isUndefined = tag.includes('-') && !customElements.get(tag);
  return isUndefined ? `<${tag}> is not defined; import its module` : `<${tag}> is not a control`;
}

/** More than the longest chain of promises between a commit and the render or the rollback that follows it. */
const MICROTASK_TURNS = 50;

async function passMicrotasks(): Promise<void> {
  for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
}

/** Lets frameworks render, and saves that need no time settle. It never waits for a timer that a test has stopped. */
async function settle(): Promise<void> {
  await passMicrotasks();
  const areTimersFake = 'clock' in setTimeout || '_isMockFunction' in setTimeout;
  if (!areTimersFake) await new Promise((resolve) => setTimeout(resolve, 0));
}
