import { expected, quote, readNumber } from '../core/options/read.js';
import type { SliderModel } from '../core/slider/model.js';
import { VIEW } from '../dom/control-element.js';
import type { AnyModel } from '../dom/control-view.js';
import { isAdopted } from '../dom/native-input.js';
import { GROUP } from '../dom/participant.js';
import type { EntryView } from '../entry/view.js';
import { fillField, isField, typeInto } from './fields.js';

type Editor = (value: unknown) => void;

/** What the insides of all controls have in common. */
interface Inside {
  readonly model: AnyModel<unknown>;
  readonly memberName?: string | null;
  focus?(): void;
}

function insideOf(control: unknown): Inside | undefined {
  return (control as { [VIEW]?: Inside } | null | undefined)?.[VIEW];
}

/** The way in which a user edits a thing, if it is a control. */
export function editorOf(control: object | null): Editor | undefined {
  if (Object(control) !== control) return undefined;
  const element = control as HTMLElement;
  if (GROUP in element) return (values) => editGroup(element, values);
  const inside = insideOf(control) ?? (isField(element) ? ownerOf(element) : undefined);
  if (!inside && !isField(element)) return undefined;
  return (value) => {
    // A simulated DOM does not tell a control of its fieldset.
    if (element.closest?.('fieldset[disabled] > :not(legend)') || inside?.model.editable === false) return;
    if (!inside) fillField(element as HTMLInputElement, value);
    else if ('editor' in inside) type(inside as unknown as EntryView, value);
    else if (isField(element) && typeof value === 'number') moveThumb(inside, element, value);
    else move(inside, value);
  };
}

/** The control whose input this is. */
function ownerOf(input: HTMLElement): Inside | undefined {
  const parent = isAdopted(input) ? insideOf(input.parentElement) : undefined;
  return parent ?? insideOf((input.getRootNode() as ShadowRoot).host);
}

function editGroup(group: HTMLElement, values: unknown): void {
  if (Object(values) !== values || Array.isArray(values)) checked(values, () => expected('a value for each name'));
  const named = [...group.querySelectorAll(':not([slot=form])')].filter(editorOf);
  const edits = Object.entries(values as object).map(([name, value]) => {
    const namesakes = named.filter(
      (control) => (insideOf(control)?.memberName ?? control.getAttribute('name')) === name,
    );
    const control = namesakes.find((each) => each.matches('[type=radio]') && each.getAttribute('value') === value);
    const edit = editorOf(control ?? namesakes[0] ?? null);
    if (!edit) throw new TypeError(`userEdit: the group has no control with the name ${quote(name)}`);
    return () => edit(control ? true : value);
  });
  for (const edit of edits) edit();
}

function move(inside: Inside, input: unknown): void {
  const { model } = inside;
  const { edit } = model;
  const value = checked(input, () => {
    // biome-ignore lint/complexity/useLiteralKeys: The reader is protected, and its public form only warns.
    const read = input === undefined ? expected('a value') : model['read'](input);
    const shape = shapeOf(edit.value);
    // A user moves thumbs, and adds none.
    return !('activeThumb' in model) || edit.value === null || read === null || shapeOf(read) === shape
      ? read
      : expected(shape);
  });
  inside.focus?.();
  inGesture(inside, () => model.propose(model.fit(value), 'pointer'));
}

/** Moves the one thumb that an input belongs to. */
function moveThumb(inside: Inside, input: HTMLElement, value: number): void {
  const model = inside.model as unknown as Pick<SliderModel, 'activeThumb' | 'moveTo'>;
  const target = checked(value, () => readNumber(value));
  const around = isAdopted(input) ? input.parentElement : input.getRootNode();
  input.focus();
  model.activeThumb = [...(around as ParentNode).querySelectorAll<HTMLElement>('[type=range]')].indexOf(input);
  inGesture(inside, () => model.moveTo(target, 'pointer'));
}

function inGesture({ model: { edit } }: Inside, change: () => void): void {
  edit.end();
  edit.begin('pointer');
  // A handler of `editstart` may have ended it.
  if (edit.gesture) change();
  edit.end();
}

function shapeOf(value: unknown): string {
  return Array.isArray(value) ? `a list of ${value.length}` : `a ${typeof value}`;
}

function type(entry: EntryView, value: unknown): void {
  const { model } = entry;
  const text = checked(value, () => {
    if (value === null || typeof value === 'string') return value ?? '';
    if (!Number.isFinite(value)) return expected('text, a number or null');
    if (!model.numeric) return String(value);
    model.numbers.keepDigitsOf(value as number);
    return model.numbers.writeForEditing(value as number);
  });
  entry.focus();
  typeInto(entry.input, text);
  entry.editor.end();
}

/** Gives what `read` gives, or throws its complaint as one about `input`. */
function checked<T>(input: unknown, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new TypeError(`userEdit cannot use ${quote(input)}: ${(cause as Error).message}`, { cause });
  }
}
