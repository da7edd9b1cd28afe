import { type Activity, type Conditions, DELAYS, type Patch, type Push, type Section } from '../protocol.js';
import { Refusal } from './checks.js';
import { WORKSPACES } from './workspaces.js';

const KEPT_ACTIVITY = 12;

/** One account's data, in memory, and the tabs that listen to it. */
export class Account {
  readonly workspaces: typeof WORKSPACES = structuredClone(WORKSPACES);
  readonly conditions: Conditions = { delay: 1, failing: false };
  readonly #listeners = new Set<(push: Push) => void>();
  /** For each browser and field, the sequence of the save that last wrote it. */
  readonly #sequences = new Map<string, number>();
  /** Has each save that waits look at the delay again. */
  readonly #waiting = new Set<() => void>();
  #activity: Activity[] = [];

  get state(): Required<Push> {
    return { workspaces: this.workspaces, conditions: this.conditions, activity: this.#activity };
  }

  /** Tells `listener` of everything at once, and then of each change. Returns a function that stops that. */
  listen(listener: (push: Push) => void): () => void {
    this.#listeners.add(listener);
    listener(this.state);
    return () => this.#listeners.delete(listener);
  }

  setConditions(patch: Patch): void {
    this.#merge('conditions', this.conditions, patch);
    this.#push({ conditions: this.conditions });
    for (const review of this.#waiting) review();
  }

  /** Goes on to its end even if the page that asked has gone. */
  async save(record: string, section: Section, patch: Patch): Promise<void> {
    const workspace = Object.hasOwn(this.workspaces, record) && this.workspaces[record];
    if (!workspace) throw new Refusal(404, `There is no workspace "${record}".`);
    const activity: Activity = { record, changes: patch.changes, closing: patch.closing, outcome: 'waiting' };
    this.#activity = [activity, ...this.#activity].slice(0, KEPT_ACTIVITY);
    this.#push({ activity: this.#activity });

    // A closing page sends its last save without waiting for the one before, so it can get here first. Here it always does.
    if (!patch.closing) await this.#delay();

    if (this.conditions.failing) activity.outcome = 'failed';
    else activity.outcome = this.#merge(`${record} ${section}`, workspace[section], patch) ? 'saved' : 'outdated';
    this.#push({ activity: this.#activity, ...(!this.conditions.failing && { workspaces: { [record]: workspace } }) });
    if (activity.outcome === 'failed') throw new Refusal(503, 'The server is set to fail.');
  }

  /**
   * Writes the changes that no later save has overtaken, and returns false if that is none of them. It goes field by
   * field, since a late save may hold a field that the later one does not.
   */
  #merge(place: string, values: object, { changes, client, sequence }: Patch): boolean {
    const keyOf = (name: string): string => `${place} ${name} ${client}`;
    const all = Object.entries(changes);
    const fresh = all.filter(([name]) => sequence >= (this.#sequences.get(keyOf(name)) ?? 0));
    for (const [name] of fresh) this.#sequences.set(keyOf(name), sequence);
    Object.assign(values, Object.fromEntries(fresh));
    return fresh.length > 0 || !all.length;
  }

  /** Lasts as long as the delay says, also if that is changed meanwhile. */
  #delay(): Promise<void> {
    const start = Date.now();
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const review = (): void => {
        const left = start + (DELAYS[this.conditions.delay] ?? 0) - Date.now();
        clearTimeout(timer);
        if (left > 0) timer = setTimeout(review, left).unref();
        else if (this.#waiting.delete(review)) resolve();
      };
      this.#waiting.add(review);
      review();
    });
  }

  #push(push: Push): void {
    for (const listener of this.#listeners) listener(push);
  }
}
