import { same } from '../same.js';
import { Account, type Commit, type Matcher, remember } from './account.js';

/** Values by name. A lone control has one. */
export type Values = ReadonlyMap<string, unknown>;

/** Hands values over. It fails by throwing or rejecting, and takes its time by returning a promise. */
export type Deliver = (values: Values, changes: Values) => unknown;

export interface Entry {
  readonly value: unknown;
  readonly account: Account;
}

/** What one call will carry. Commits join it for as long as it waits and is not sealed. */
export interface Letter {
  entries: Map<string, Entry>;
  /** The values that go along with the changed ones. */
  others: Map<string, unknown>;
  deliver: Deliver;
  /** The owner's note of how things stood before its first commit. */
  mark: unknown;
  /** Letters of one series go to one place, so a later one can stand in for one that failed. */
  readonly series: object;
  /** Whether its record has been put away. */
  past?: boolean;
  sent?: { readonly values: Values; readonly answer: PromiseLike<unknown> | undefined };
}

export interface Failure {
  readonly outbox: Outbox;
  readonly letter: Letter;
  readonly error: unknown;
  /** The names that nothing has overtaken, and that no later letter carries. */
  readonly unsaved: ReadonlySet<string>;
}

export interface OutboxOwner {
  /** The letter that waits is about to go: the last chance to `revise` it. */
  sending?(outbox: Outbox): void;
  /** A letter has failed, and none stands in for it. */
  letterFailed(failure: Failure): void;
  /** Nothing is on its way any more. */
  settled(outbox: Outbox): void;
}

/**
 * For one record at one destination: what the other side holds, what is on its way and what waits.
 * It sends one letter at a time, and it alone tells an echo from news.
 */
export class Outbox {
  readonly #owner: OutboxOwner;
  /** The first is on its way. */
  readonly #letters: Letter[] = [];
  /** Only for values that nothing from outside has overtaken. */
  readonly #accounts = new Map<string, Account>();
  /** What has been committed for each name. After news it is an echo again only once the user has committed anew. */
  readonly #sent = new Map<string, unknown[]>();
  /** All that this series has sent, changed or not. */
  #delivered: Values[] = [];
  #series: object = {};

  constructor(owner: OutboxOwner) {
    this.#owner = owner;
  }

  get busy(): boolean {
    return this.#letters.length > 0;
  }

  /** The letter that later commits join. */
  get waiting(): Letter | undefined {
    const last = this.#letters.at(-1);
    return last && !last.sent && last.series === this.#series ? last : undefined;
  }

  /** The accounts that are open, by name. */
  get accounts(): ReadonlyMap<string, Account> {
    return this.#accounts;
  }

  post(commits: ReadonlyMap<string, Commit>, deliver: Deliver, others: Values, mark?: unknown): void {
    const wasBusy = this.busy;
    const letter = this.waiting ?? { entries: new Map(), others: new Map(), deliver, mark, series: this.#series };
    if (letter !== this.waiting) this.#letters.push(letter);
    letter.deliver = deliver;
    this.revise(others, commits);
    if (!wasBusy) this.#sendFirst();
  }

  /** Brings the letter that waits up to date. */
  revise(others: Values, commits: ReadonlyMap<string, Commit> = new Map()): void {
    const letter = this.waiting;
    if (!letter) return;
    letter.others = new Map(others);
    for (const [name, commit] of commits) {
      const account = this.#accounts.get(name) ?? new Account(commit, this.#sent.get(name));
      this.#sent.set(name, account.sent);
      this.#accounts.set(name, account);
      remember(account.sent, commit.value);
      letter.entries.set(name, { value: commit.value, account });
    }
  }

  /** @param named Whether the record is known to be the same, so that its old value cannot be another record's. */
  isEcho(name: string, matches: Matcher, named = false): boolean {
    const account = this.#accounts.get(name);
    if (account && (account.sent.some(matches) || (named && matches(account.first.previous)))) return true;
    return (
      Boolean(account ?? this.waiting) && this.#delivered.some((sent) => sent.has(name) && matches(sent.get(name)))
    );
  }

  /**
   * Takes note of a value from outside. What was still to be saved in its place runs out on its own.
   * If there was any, returns a function that takes the note back.
   */
  hear(name: string, matches: Matcher): (() => void) | undefined {
    const account = this.#accounts.get(name);
    if (!account || matches(account.latest)) return undefined;
    this.#accounts.delete(name);
    return () => void this.#accounts.set(name, account);
  }

  /** Gives news of this record to the letters that have yet to go, sealed or not. Returns a function that takes it back. */
  amend(name: string, value: unknown): () => void {
    const all = this.#letters.flatMap(({ sent, past, others }) => (sent || past || !others.has(name) ? [] : others));
    const undo = all.map((others) => others.set.bind(others, name, others.get(name)));
    for (const others of all) others.set(name, value);
    return () => {
      for (const step of undo) step();
    };
  }

  /** Lets the letters that there are go as they are. Later commits start another. */
  seal(): void {
    this.#series = {};
    this.#delivered = [];
    for (const name of this.#sent.keys()) if (!this.#accounts.has(name)) this.#sent.delete(name);
  }

  /** Seals the letters, and parts them from what is shown. */
  putAway(): void {
    this.seal();
    this.#closeAccounts();
    for (const letter of this.#letters) letter.past = true;
  }

  /** Sends what waits without waiting its turn, since the page is closing. */
  hurry(): void {
    for (const [index, letter] of this.#letters.entries()) {
      const earlier = this.#letters[index - 1];
      if (letter.sent) continue;
      if (earlier?.series === letter.series) letter.entries = new Map([...earlier.entries, ...letter.entries]);
      // Its turn reports a failure. Until then that must not count as unhandled.
      this.#send(letter, false)?.then(undefined, () => {});
    }
  }

  #closeAccounts(): void {
    this.#accounts.clear();
    this.#sent.clear();
    this.#delivered = [];
  }

  #sendFirst(): void {
    const letter = this.#letters[0] as Letter;
    const answer = letter.sent ? letter.sent.answer : this.#send(letter, true);
    if (!answer) this.#finish(letter);
    else
      void Promise.resolve(answer).then(
        () => this.#finish(letter),
        (error) => this.#finish(letter, [error]),
      );
  }

  /** @param inTurn Whether all earlier letters are answered, so that what the other side holds is known. */
  #send(letter: Letter, inTurn: boolean): PromiseLike<unknown> | undefined {
    if (letter === this.waiting) this.#owner.sending?.(this);
    const values = new Map(letter.others);
    const changes = new Map<string, unknown>();
    for (const [name, { value, account }] of letter.entries) {
      values.set(name, value);
      if (!inTurn || account.doubted || !same(value, account.held)) changes.set(name, value);
    }
    if (letter.series === this.#series) remember(this.#delivered, values);
    // Set first, because `deliver` may commit again.
    letter.sent = { values, answer: undefined };
    let answer: Partial<PromiseLike<unknown>> | undefined;
    try {
      answer = letter.deliver(values, changes) as typeof answer;
    } catch (error) {
      // As a rejection, so that a rollback never lands in the middle of its own commit.
      answer = Promise.reject(error);
    }
    letter.sent = { values, answer: typeof answer?.then === 'function' ? (answer as PromiseLike<unknown>) : undefined };
    return letter.sent.answer;
  }

  #finish(letter: Letter, failure?: [error: unknown]): void {
    this.#letters.shift();
    const [next] = this.#letters;
    const isStandIn = next?.series === letter.series;
    const entries = [...letter.entries];
    const open = entries.filter(([name, { account }]) => this.#accounts.get(name) === account);
    for (const [name, { account }] of entries) {
      const later = next?.entries.get(name)?.account ?? this.#accounts.get(name);
      if (later) later.doubted = Boolean(failure) || later !== account;
    }
    if (!failure) {
      for (const [, { value, account }] of entries) Object.assign(account, { held: value, untouched: false });
    } else if (next && (isStandIn || open.length)) {
      // What is still meant is sent again with the next letter, or rolled back with it.
      next.entries = new Map([...(isStandIn ? entries : open), ...next.entries]);
      next.mark = letter.mark;
    }
    if (!next) this.#closeAccounts();
    if (failure && !isStandIn) {
      const unsaved = new Set(next ? [] : open.map(([name]) => name));
      this.#owner.letterFailed({ outbox: this, letter, error: failure[0], unsaved });
    }
    if (next) this.#sendFirst();
    else this.#owner.settled(this);
  }
}
