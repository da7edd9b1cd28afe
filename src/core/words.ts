import { causeOf, expected, quote, readText } from './options/read.js';

/** Every word of Detent's own. A name in braces is filled in. */
export const ENGLISH = {
  apply: 'Apply',
  discard: 'Discard',
  retry: 'Retry',
  failed: 'Not saved',
  saved: 'Saved',
  waiting: 'Waiting for {apply}',
  applied: 'Applied',
  discarded: 'Discarded',
  undone: 'Undone: {changes}',
  redone: 'Redone: {changes}',
  change: '{name}, {value}',
  more: 'and {count} more',
  empty: 'Not answered',
  blank: 'blank',
  on: 'on',
  off: 'off',
  minimum: '{name} minimum',
  maximum: '{name} maximum',
  thumb: '{name} {number}',
  xAxis: '{name} X',
  yAxis: '{name} Y',
  mark: '{value}, {label}',
  notNumber: 'Not a number. Write it like {example}.',
  separators: 'A separator is out of place. Write it like {example}.',
  tooLong: 'Too many digits to hold exactly.',
  tooLow: 'Too low. The minimum is {min}.',
  tooHigh: 'Too high. The maximum is {max}.',
  offStep: 'Off the step. Try {below} or {above}.',
  several: 'More than one value. Enter a single number.',
  noAnswer: 'This has no finite answer.',
  tooComplex: 'Too long or too deeply nested to work out.',
};

export type Word = keyof typeof ENGLISH;

/** Any of Detent's own words, in one language. */
export type Words = { readonly [W in Word]?: string };

type Fields = Readonly<Record<string, string | number>>;

/** A control or a group, as far as words go. */
export interface Speaker {
  readonly options: object;
  readonly locale?: string;
  refresh(option: string): void;
}

const ANY_LANGUAGE = '*';
const LANGUAGE_TAG = /^(\*|[a-z]{2,8}(-[a-z\d]{1,8})*)$/i;

const languages = new Map<string, Words>();

// Only those that have used a word are redrawn for new ones, so a plain slider costs nothing.
const speakers = new Set<WeakRef<Speaker>>();
const known = new WeakSet<Speaker>();
const departures = /* @__PURE__ */ new FinalizationRegistry<WeakRef<Speaker>>((gone) => speakers.delete(gone));

/**
 * Sets Detent's own words for every control in a language, now and later. Words that are left out stay as they were.
 *
 * @param language A tag such as `de` or `pt-BR`, or `*` for any language.
 */
export function setWords(language: string, words: Words): void {
  check('the language', language, () => LANGUAGE_TAG.test(readText(language)) || expected('a tag such as pt-BR, or *'));
  check('the words', words, () => (Object(words) === words && !Array.isArray(words)) || expected('a record'));
  for (const [name, text] of Object.entries(words)) {
    check(
      'the word',
      name,
      () => Object.hasOwn(ENGLISH, name) || expected(`one of ${Object.keys(ENGLISH).join(', ')}`),
    );
    check(`for ${name}`, text, () => readText(text ?? ''));
  }
  const tag = language.toLowerCase();
  languages.set(tag, { ...languages.get(tag), ...words });
  for (const speaker of [...speakers]) speaker.deref()?.refresh('words');
}

function check(what: string, input: unknown, read: () => unknown): void {
  try {
    read();
  } catch (error) {
    throw new TypeError(`setWords: cannot use ${what} ${quote(input)}: ${causeOf(error)}`);
  }
}

/** The word that the page has set for a speaker's language. `de-CH` falls back on `de`, and that on `*`. */
export function pageWord(speaker: Speaker, name: Word): string | undefined {
  if (!known.has(speaker)) {
    const reference = new WeakRef(speaker);
    known.add(speaker);
    speakers.add(reference);
    departures.register(speaker, reference);
  }
  for (let tag = speaker.locale?.toLowerCase(); tag; tag = tag.replace(/-?[^-]*$/, '')) {
    const text = languages.get(tag)?.[name];
    if (text != null) return text;
  }
  return languages.get(ANY_LANGUAGE)?.[name];
}

/** A word as a speaker says it: its own option, such as `applyLabel` for `apply`, or the page's word, or English. */
export function word(speaker: Speaker, name: Word, fields: Fields = {}): string {
  const option = `${name}Label`;
  if (Object.hasOwn(speaker.options, option)) return Reflect.get(speaker.options, option);
  return fill(pageWord(speaker, name) ?? ENGLISH[name], fields);
}

export function fill(text: string, fields: Fields): string {
  return String(text)
    .replace(/\{(\w+)\}/g, (field, name: string) => (Object.hasOwn(fields, name) ? String(fields[name]) : field))
    .trim();
}
