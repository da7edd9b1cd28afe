import type { CommitPolicy } from '../edit/transaction.js';
import type { RecordKey, Save } from '../outbox/saves.js';
import { ENGLISH } from '../words.js';
import { expected, type Reader, readChoice, readFlag, readFunction, readSize, readText } from './read.js';

/** For each option, how it is read and what it is when not set. */
export type OptionTable<O> = { readonly [K in keyof O]: readonly [read: Reader<O[K]>, fallback: O[K]] };

/** What every control and a group have in common. */
export interface CommitOptions<T, Changes = T> {
  commit: CommitPolicy;
  commitDelay: number;
  applyLabel: string;
  discardLabel: string;
  retryLabel: string;
  failedLabel: string;
  actions: 'inline' | 'overlay';
  save: Save<T, Changes> | null;
  record: RecordKey | null;
  failure: 'rollback' | 'keep';
  warnUnsaved: boolean;
}

export interface ControlOptions<T> extends CommitOptions<T> {
  label: string;
  hint: string;
  disabled: boolean;
  readonly: boolean;
  required: boolean;
  constrain: ((value: T) => T) | null;
}

export const flagOption = [readFlag, false] as const;
export const textOption = [readText, ''] as const;
export const functionOption = [readFunction, null] as const;

/** An option that is one of a few words. The first is the default. */
/* @__NO_SIDE_EFFECTS__ */
export function choiceOption<const T extends string>(first: T, ...others: T[]): readonly [Reader<T>, T] {
  return [readChoice(first, ...others), first];
}

function readRecord(input: unknown): RecordKey | null {
  if (input === '') return null;
  return typeof input === 'string' || Number.isFinite(input) ? (input as RecordKey) : expected('text or a number');
}

export const commitOptions = {
  commit: choiceOption('release', 'live', 'debounce', 'throttle', 'confirm'),
  commitDelay: [readSize, 300],
  applyLabel: [readText, ENGLISH.apply],
  discardLabel: [readText, ENGLISH.discard],
  retryLabel: [readText, ENGLISH.retry],
  failedLabel: [readText, ENGLISH.failed],
  actions: choiceOption('inline', 'overlay'),
  save: functionOption,
  record: [readRecord, null],
  failure: choiceOption('rollback', 'keep'),
  warnUnsaved: flagOption,
} as const;

export const controlOptions = {
  ...commitOptions,
  label: textOption,
  hint: textOption,
  disabled: flagOption,
  readonly: flagOption,
  required: flagOption,
  constrain: functionOption,
} as const;

/** A table together with its defaults, which all controls of a kind share as a prototype. */
export interface OptionSchema<O> {
  readonly table: OptionTable<O>;
  readonly defaults: O;
}

export function optionSchema<O>(table: OptionTable<O>): OptionSchema<O> {
  const names = Object.keys(table) as (keyof O)[];
  return { table, defaults: Object.fromEntries(names.map((name) => [name, table[name][1]])) as O };
}
