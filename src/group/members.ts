import type { Edit } from '../core/edit/edit.js';
import type { NamedValues } from '../core/edit/history.js';
import { same } from '../core/same.js';
import type { AnyModel } from '../dom/control-view.js';
import type { GroupValues } from './types.js';

export type Control = AnyModel<unknown>;

export function toRecord(values: NamedValues): GroupValues {
  return Object.freeze(Object.fromEntries(values)) as GroupValues;
}

/** The controls of a group, and their values by name. Controls that share a name are given the same values. */
export class Members {
  readonly #byName = new Map<string, Set<Control>>();
  readonly #byEdit = new Map<Edit<unknown>, readonly [name: string, control: Control]>();
  /** Values that were set before their controls came. */
  readonly #awaited = new Map<string, unknown>();

  get all(): Control[] {
    return Array.from(this.#byEdit.values(), ([, control]) => control);
  }

  get edits(): Edit<unknown>[] {
    return [...this.#byEdit.keys()];
  }

  get shown(): NamedValues {
    return this.#read('value');
  }

  get committed(): NamedValues {
    return this.#read('committed');
  }

  /** The shown values that are not committed. */
  get draft(): NamedValues {
    return new Map([...this.#byEdit].filter(([edit]) => edit.pending).map(([edit, [name]]) => [name, edit.value]));
  }

  get pending(): boolean {
    for (const edit of this.#byEdit.keys()) if (edit.pending) return true;
    return false;
  }

  /** The names that more than one control has. */
  get sharedNames(): string[] {
    return [...this.#byName].filter(([, controls]) => controls.size > 1).map(([name]) => name);
  }

  nameOf(edit: Edit<unknown>): string | undefined {
    return this.#byEdit.get(edit)?.[0];
  }

  #named(name: string): Control[] {
    return [...(this.#byName.get(name) ?? [])];
  }

  add(control: Control, name: string): void {
    if (this.nameOf(control.edit) === name) return;
    this.delete(control);
    this.#byEdit.set(control.edit, [name, control]);
    this.#byName.set(name, new Set(this.#byName.get(name)).add(control));
    const awaited = this.#awaited.get(name);
    if (this.#awaited.delete(name)) control.write(awaited);
  }

  delete(control: Control): void {
    const name = this.nameOf(control.edit);
    if (name === undefined) return;
    const namesakes = this.#byName.get(name);
    this.#byEdit.delete(control.edit);
    namesakes?.delete(control);
    if (!namesakes?.size) this.#byName.delete(name);
  }

  /** Writes from code. */
  write(values: Iterable<readonly [string, unknown]>): void {
    for (const [name, value] of values) {
      if (!this.#byName.has(name)) this.#awaited.set(name, value);
      for (const control of this.#named(name)) control.write(value);
    }
  }

  /** Pairs values with their controls, within those controls' present limits. */
  match(values: NamedValues): (readonly [Control, unknown])[] {
    return [...values].flatMap(([name, input]) =>
      this.#named(name).flatMap((control) => {
        // The name may have passed to another kind of control.
        const value = control.tryRead('value', input);
        return value === undefined ? [] : [[control, control.fit(value)] as const];
      }),
    );
  }

  /** Whether showing these values would change any control. */
  readonly differFrom = (values: NamedValues): boolean =>
    this.match(values).some(([control, value]) => !same(value, control.edit.value));

  #read(key: 'value' | 'committed'): NamedValues {
    return new Map(Array.from(this.#byEdit, ([edit, [name]]) => [name, edit[key]]));
  }
}
