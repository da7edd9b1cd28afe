import { expected, readList, readNumber, readText } from '../../core/options/read.js';
import { type NativeField, setNative } from '../../dom/native-input.js';

/** How the value of one kind of native field is read, limited and shown. A field may be several elements. */
export interface Kind {
  /** What the elements hold, or with `byDefault`, what a form's reset would leave in them. */
  get(elements: readonly NativeField[], byDefault?: boolean): unknown;
  set(elements: readonly NativeField[], value: unknown): void;
  /** Checks the type of outside input. */
  read(input: unknown): unknown;
  /** What the elements would make of a value. */
  fit(elements: readonly NativeField[], value: unknown): unknown;
  /** What a form is given for a value. */
  entries(elements: readonly NativeField[], value: unknown): string[];
}

type Choice = HTMLInputElement | HTMLOptionElement;

const MOST_CHOICES = 100_000;
const readTexts = readList(readText, MOST_CHOICES);

export function choicesOf(elements: readonly NativeField[]): readonly Choice[] {
  return elements.flatMap<Choice>((each) => ('options' in each ? [...each.options] : (each as HTMLInputElement)));
}

function isChosen(choice: Choice, byDefault?: boolean): boolean {
  if ('selected' in choice) return byDefault ? choice.defaultSelected : choice.selected;
  return byDefault ? choice.defaultChecked : choice.checked;
}

function chosen(elements: readonly NativeField[], byDefault?: boolean): string[] {
  return choicesOf(elements).flatMap((choice) => (isChosen(choice, byDefault) ? choice.value : []));
}

function choose(elements: readonly NativeField[], values: readonly unknown[]): void {
  const wanted = new Set(values);
  for (const choice of choicesOf(elements))
    setNative(choice, 'selected' in choice ? 'selected' : 'checked', wanted.has(choice.value));
}

function available(elements: readonly NativeField[], values: readonly unknown[]): Choice[] {
  const wanted = new Set(values);
  return choicesOf(elements).filter((choice) => wanted.has(choice.value));
}

function submitted(elements: readonly NativeField[], value: unknown): string[] {
  return available(elements, [value].flat()).flatMap((choice) => (choice.matches(':disabled') ? [] : choice.value));
}

/** Several checkboxes of one name, or a `<select multiple>`. */
const many: Kind = {
  get: (elements, byDefault) => Object.freeze(chosen(elements, byDefault)),
  set: (elements, value) => choose(elements, value as string[]),
  read: (input) => (input === null ? [] : readTexts(input)),
  fit: (elements, value) => Object.freeze(available(elements, [value].flat()).map((choice) => choice.value)),
  entries: submitted,
};

const checkbox: Kind = {
  get: (elements, byDefault) => chosen(elements, byDefault).length > 0,
  set: ([box], value) => setNative(box as Element, 'checked', value),
  // A list is for boxes of this name that are yet to come.
  read: (input) =>
    Array.isArray(input)
      ? readTexts(input)
      : typeof input === 'boolean'
        ? input
        : input !== null && expected('true or false'),
  fit: (elements, value) => (Array.isArray(value) ? available(elements, value).length > 0 : value === true),
  entries: (elements, value) => (value ? submitted(elements, elements[0]?.value) : []),
};

const radios: Kind = {
  get: (elements, byDefault) => chosen(elements, byDefault).at(-1) ?? null,
  set: (elements, value) => choose(elements, [value]),
  read: (input) => (input === null ? null : readText(input)),
  fit: (elements, value) => available(elements, [value])[0]?.value ?? null,
  entries: (elements, value) => submitted(elements, value).slice(0, 1),
};

const select: Kind = {
  get(elements, byDefault) {
    if (!byDefault) return elements[0]?.value;
    const first =
      (elements[0] as HTMLSelectElement).size > 1 ? undefined : choicesOf(elements).find((each) => !each.disabled);
    return chosen(elements, true).at(-1) ?? first?.value ?? '';
  },
  set: ([element], value) => setNative(element as Element, 'value', value),
  read: (input) => readText(input ?? ''),
  fit: (elements, value) => available(elements, [value])[0]?.value ?? '',
  entries: radios.entries,
};

/** The text that a field would hold if it were given some, after the browser's own cleaning. */
function cleaned(field: NativeField, text: string): string {
  if (text === field.value) return text;
  const probe = field.cloneNode() as NativeField;
  probe.value = text;
  return probe.value;
}

function textual(read: Kind['read'], fromText: (text: string) => unknown): Kind {
  const toText = (value: unknown): string => String(value ?? '');
  return {
    get(elements, byDefault) {
      const field = elements[0] as HTMLInputElement;
      return fromText(byDefault ? cleaned(field, field.defaultValue) : field.value);
    },
    set: ([field], value) => setNative(field as Element, 'value', toText(value)),
    read,
    fit: ([field], value) => fromText(cleaned(field as NativeField, toText(value))),
    entries: ([field], value) => (field?.matches(':disabled') ? [] : [toText(value)]),
  };
}

const text = textual(select.read, String);
const number = textual(
  (input) => (input === null || input === '' ? null : readNumber(input)),
  (shown) => (shown === '' ? null : Number(shown)),
);

export function kindOf(elements: readonly NativeField[]): Kind {
  const type = elements[0]?.type ?? '';
  if (type === 'checkbox') return elements.length > 1 ? many : checkbox;
  return { radio: radios, 'select-one': select, 'select-multiple': many, number, range: number }[type] ?? text;
}
