/** What a control needs of an `IconSet`. */
export interface IconSource {
  /** Gives null for a name that it does not have, with no warning. */
  find(name: string): Promise<unknown>;
}

interface IconRegistry {
  /** The sets that have icons, the last to be added to first. */
  sources: readonly IconSource[];
  /** Called when a set gains icons. */
  readonly watchers: Set<() => void>;
}

const KEY: unique symbol = Symbol.for('detent.icons');

/** Where icon sets and controls meet, so that neither imports the other. All copies of the library share it. */
export function iconRegistry(): IconRegistry {
  const shared = globalThis as { [KEY]?: IconRegistry };
  shared[KEY] ??= { sources: [], watchers: new Set() };
  return shared[KEY];
}
