// What the page and the server say to each other.

export const API = '/settings-api';

/** The stops of the server's delay, in milliseconds. */
export const DELAYS: readonly number[] = [0, 500, 2000, 5000, 30_000];

export interface General {
  name: string;
  about: string;
  zone: string;
  digest: string;
  mentions: boolean;
  hours: readonly number[];
}

export interface Plan {
  seats: number;
  storage: number;
  extras: readonly string[];
  cycle: string;
  budget: number | null;
  email: string;
}

/** One record. Each of its sections is one group in the page. */
export interface Workspace {
  general: General;
  plan: Plan;
}

export type Section = keyof Workspace;

export interface Conditions {
  /** An index into `DELAYS`. */
  delay: number;
  failing: boolean;
}

/** The body of a PATCH. */
export interface Patch {
  readonly changes: object;
  /** Names the browser. Sequences come from its clock, so those of two browsers cannot be compared. */
  readonly client: string;
  readonly sequence: number;
  readonly closing: boolean;
}

export interface Activity {
  readonly record: string;
  readonly changes: object;
  readonly closing: boolean;
  outcome: 'waiting' | 'saved' | 'outdated' | 'failed';
}

/** What the server pushes. The first push has all of it, and later ones what has changed. */
export interface Push {
  readonly workspaces?: Readonly<Record<string, Workspace>>;
  readonly conditions?: Conditions;
  readonly activity?: readonly Activity[];
}
