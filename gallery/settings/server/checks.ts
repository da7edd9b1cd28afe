import { type Conditions, DELAYS, type Patch, type Section, type Workspace } from '../protocol.js';

/** A request that the server will not carry out. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

type Check = (value: unknown) => boolean;
type Checks<T> = Readonly<Record<keyof T, Check>>;

const flag: Check = (value) => typeof value === 'boolean';
const object: Check = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const text =
  (most: number): Check =>
  (value) =>
    typeof value === 'string' && value.length <= most;
const whole =
  (least: number, most: number): Check =>
  (value) =>
    Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
const oneOf =
  (...choices: unknown[]): Check =>
  (value) =>
    choices.includes(value);
const listOf =
  (check: Check, least: number, most: number): Check =>
  (value) =>
    Array.isArray(value) && whole(least, most)(value.length) && value.every(check);

export const SECTIONS: { readonly [S in Section]: Checks<Workspace[S]> } = {
  general: {
    name: text(40),
    about: text(200),
    zone: text(40),
    digest: oneOf('never', 'daily', 'weekly'),
    mentions: flag,
    hours: listOf(whole(0, 24), 2, 2),
  },
  plan: {
    seats: whole(1, 50),
    storage: whole(100, 2000),
    extras: listOf(oneOf('backups', 'audit', 'support'), 0, 3),
    cycle: oneOf('monthly', 'yearly'),
    budget: (value) => value === null || whole(0, 10_000)(value),
    email: text(254),
  },
};

export const CONDITIONS: Checks<Conditions> = { delay: whole(0, DELAYS.length - 1), failing: flag };

const PATCH: Checks<Patch> = {
  changes: object,
  client: text(64),
  sequence: whole(0, Number.MAX_SAFE_INTEGER),
  closing: flag,
};

/** Refuses a body that is not a patch of the given fields. */
export function checkPatch(body: unknown, fields: Readonly<Record<string, Check>>): Patch {
  for (const [name, check] of Object.entries(PATCH))
    if (!check(Object(body)[name])) throw new Refusal(400, `The request has no valid "${name}".`);
  const patch = body as Patch;
  for (const [name, value] of Object.entries(patch.changes)) {
    if (!Object.hasOwn(fields, name)) throw new Refusal(422, `There is no setting "${name}".`);
    if (!fields[name]?.(value)) throw new Refusal(422, `The value of "${name}" is not allowed.`);
  }
  return patch;
}
