/** Turns outside input into a usable value, or throws an error that gives the cause. */
export type Reader<T> = (input: unknown) => T;

const HTML_NUMBER = /^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i;

export function expected(what: string): never {
  throw new TypeError(`expected ${what}`);
}

/** A finite number, or a string that HTML would take for one. */
export function readNumber(input: unknown): number {
  const number = typeof input === 'string' && HTML_NUMBER.test(input) ? Number(input) : input;
  return Number.isFinite(number) ? (number as number) + 0 : expected('a finite number');
}

export function readSize(input: unknown): number {
  const number = readNumber(input);
  return number < 0 ? expected('a number of 0 or more') : number;
}

/** The empty string is true, as for an attribute that is present. */
export function readFlag(input: unknown): boolean {
  return input === '' || Boolean(input);
}

export function readText(input: unknown): string {
  return typeof input === 'string' || typeof input === 'number' ? String(input) : expected('text');
}

export function readFunction<F>(input: unknown): F {
  return typeof input === 'function' ? (input as F) : expected('a function');
}

export function readChoice<const T extends string>(...choices: T[]): Reader<T> {
  return (input) =>
    choices.find((choice) => typeof input === 'string' && choice === input.toLowerCase()) ??
    expected(`one of ${choices.join(', ')}`);
}

/** Attributes carry lists and records as JSON. */
export function parseIfText(input: unknown): unknown {
  return typeof input === 'string' ? JSON.parse(input) : input;
}

export function readList<T>(readItem: Reader<T>, limit: number): Reader<readonly T[]> {
  return (input) => {
    const list = parseIfText(input);
    if (!Array.isArray(list)) expected('a list');
    if (list.length > limit) expected(`at most ${limit} items`);
    return Object.freeze(Array.from(list, readItem));
  };
}

/** A short, safe rendering of any input, for messages. */
export function quote(input: unknown): string {
  if (Array.isArray(input)) {
    return input.length > 8 || input.some(Array.isArray)
      ? `a list of ${input.length}`
      : `[${input.map(quote).join(', ')}]`;
  }
  try {
    return (typeof input === 'object' || typeof input === 'string' ? JSON.stringify(input) : String(input)).slice(
      0,
      80,
    );
  } catch {
    return 'an object';
  }
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : quote(error);
}
