import 'detent/group';
import type { GroupElement } from 'detent/group';
import type { ScalingSubject } from './scaling-stage.js';

export interface Member {
  /** The row that it is in. */
  readonly row: HTMLElement;
  /** Gives it, from code, a value that is not its default. */
  set(): void;
}

/** Makes one member, which is not yet in the page. */
export type MakeMember = (name: string, index: number) => Member;

/** A member whose `property` is set to `value`. The markup's last field is the one that is set. */
export function fromMarkup(markup: string, property: string, value: unknown): Member {
  const row = Object.assign(document.createElement('div'), { innerHTML: markup });
  return { row, set: () => Reflect.set(row.lastElementChild as Element, property, value) };
}

const NATIVE_FIELDS: readonly MakeMember[] = [
  (name) => fromMarkup(`<input name="${name}" value="one">`, 'value', 'two'),
  (name) => fromMarkup(`<input name="${name}" type="checkbox">`, 'checked', true),
  (name) => fromMarkup(`<input name="${name}" type="number" value="50">`, 'value', '70'),
  (name) => fromMarkup(`<select name="${name}"><option>one<option>two</select>`, 'value', 'two'),
  (name) =>
    fromMarkup(
      `<input name="${name}" type="radio" value="one" checked><input name="${name}" type="radio" value="two">`,
      'checked',
      true,
    ),
];

/** Five kinds in turn. */
export const nativeField: MakeMember = (name, index) =>
  (NATIVE_FIELDS[index % NATIVE_FIELDS.length] as MakeMember)(name, index);

/** The steps for members in a fieldset in a group in a form, with a subscriber that reads all values. */
export function groupOf(make: MakeMember, { isFormField = true } = {}): ScalingSubject {
  return (stage, count) => {
    stage.innerHTML = `<form><button type="reset">Reset</button>
      <dt-group native-fields><fieldset class="column"></fieldset></dt-group></form>`;
    const group = stage.querySelector('dt-group') as GroupElement;
    const fieldset = stage.querySelector('fieldset') as HTMLFieldSetElement;
    const members: Member[] = [];
    let seen: unknown[] = [];
    let defaults: unknown[] = [];
    group.subscribe((state) => {
      seen = Object.values(state.values);
    });
    const changed = (): number => seen.filter((value, index) => value !== defaults[index]).length;
    const add = (index: number): void => {
      const member = make(`field-${index}`, index);
      members.push(member);
      fieldset.append(member.row);
    };
    const setEach = (): void => {
      for (const member of members) member.set();
    };
    const removeEach = (): void => {
      for (const { row } of members.splice(0)) row.remove();
    };
    const enable = (): void => fieldset.removeAttribute('disabled');
    const isMounted = (): boolean => seen.length === count;
    const isAtDefaults = (): boolean => isMounted() && !changed();
    const isAllSet = (): boolean => changed() === count;

    return {
      Mount: {
        work() {
          for (let index = 0; index < count; index++) add(index);
        },
        isDone: isMounted,
      },
      'Set each': { prepare: () => (defaults = seen), work: setEach, isDone: isAllSet },
      'reset()': { work: () => group.reset(), isDone: isAtDefaults },
      'undo()': { work: () => group.undo(), isDone: isAllSet },
      'Disable the fieldset': {
        work: () => fieldset.setAttribute('disabled', ''),
        isDone: () => fieldset.disabled && isAllSet(),
      },
      ...(isFormField && {
        'form.reset()': { prepare: enable, work: () => fieldset.form?.reset(), isDone: isAtDefaults },
        'Click a reset button': {
          prepare: setEach,
          work: stage.querySelector('button') as HTMLElement,
          isDone: isAtDefaults,
        },
      }),
      'Remove each': { prepare: enable, work: removeEach, isDone: () => !seen.length },
      // The parser lets microtasks run between one custom element and the next.
      'Mount as a parser does': {
        prepare: () => stage.append(group),
        async work() {
          for (let index = 0; index < count; index++) await add(index);
        },
        isDone: isMounted,
      },
      'Remove each, with no form': { work: removeEach, isDone: () => !seen.length },
    };
  };
}
