import { same } from '../same.js';
import type { Commit, Matcher, Reversal } from './account.js';
import type { Link } from './binding.js';
import { type Failure, Outbox, type OutboxOwner, type Values } from './outbox.js';

/** Between the one value that a source or a `save` deals in, and values by name. */
export interface Shape {
  split(whole: unknown): Values;
  join(values: Values): unknown;
}

/** The name that a lone control's value goes by. */
export const ALONE = '';

export const lone: Shape = { split: (whole) => new Map([[ALONE, whole]]), join: (values) => values.get(ALONE) };

export interface TieOwner {
  readonly shape: Shape;
  /** Writes the source's values. */
  receive(values: Values): void;
  /** Whether the control holds what it would make of this value. */
  holds(name: string, value: unknown): boolean;
  /** Whether nothing of this value is being edited or is on its way. */
  rests(name: string): boolean;
  committedByName(): Values;
  /** The source threw, or its promise was rejected. */
  sourceFailed(error: unknown): void;
  letterFailed(failure: Failure): void;
  settled(): void;
}

/** In place of a value: puts back what lies under an adapter, which the adapter's own value could not tell. */
class Exactly {
  readonly restore: () => unknown;

  constructor(restore: () => unknown) {
    this.restore = restore;
  }
}

/** A source that is tied to a control or a group. It listens only between `start` and `stop`, and never throws. */
export class Tie implements OutboxOwner {
  readonly outbox: Outbox = new Outbox(this);
  /** What the source held when it was last read. */
  held: Values = new Map();
  /** Whether it has been untied. */
  retired = false;
  readonly #link: Link<unknown>;
  readonly #owner: TieOwner;
  #unsubscribe: (() => void) | undefined;
  /** Whether the control may differ from the source, which has the last word once all is at rest. */
  #unsettled = false;
  /** What is being handed to the control, and so must not come back. */
  #arriving: Values | undefined;
  /** What the source should hold, for the values of which it has taken an echo. */
  readonly #behind = new Map<string, unknown>();
  #catchingUp: Promise<void> | undefined;
  #doing: 'set' | 'fail' | undefined;
  /** Whether the letters under way hold a commit, as against only writes from code. */
  #carriesCommit = false;

  constructor(link: Link<unknown>, owner: TieOwner) {
    this.#link = link;
    this.#owner = owner;
  }

  /** The values that have changed at the source since it was last read. */
  news(now: Values = this.#get()): Values {
    return new Map([...now].filter(([name, value]) => !this.held.has(name) || !same(value, this.held.get(name))));
  }

  /** Hands the control what has changed at the source. What has not is no write, however it differs. */
  read(expected?: Values): void {
    if (this.retired) return;
    const now = this.#get();
    const news = new Map(this.news(now));
    for (const [name, value] of expected ?? []) if (same(value, news.get(name))) news.delete(name);
    for (const name of news.keys()) this.#behind.delete(name);
    this.held = now;
    this.#unsettled = true;
    this.#hand(news);
  }

  pull(): void {
    this.read();
    this.settle();
  }

  /** Lets the source have the last word on the values that are at rest. */
  settle(): void {
    const { caughtUp } = this.#link;
    if (!caughtUp) this.#showSource();
    else if (!this.#catchingUp && this.#differences(this.held).size)
      this.#catchingUp = caughtUp().then(() => {
        this.#catchingUp = undefined;
        this.#showSource();
      });
  }

  isEcho(name: string, matches: Matcher): boolean {
    // Code may well set again what it set a moment ago.
    return (this.#carriesCommit || Boolean(this.#arriving?.has(name))) && this.outbox.isEcho(name, matches);
  }

  /** The value that is being written has turned out to be an echo, and `value` stands. */
  overrule(name: string, value: unknown): void {
    if (this.#arriving?.has(name) && !this.outbox.busy && !this.#link.caughtUp) this.#behind.set(name, value);
  }

  /** Whether the value that is being written has come from this source. */
  gave(name: string): boolean {
    return Boolean(this.#arriving?.has(name)) && this.#owner.holds(name, this.#arriving?.get(name));
  }

  /** Writes commits. The source may refuse or round them without a word. */
  send(commits: ReadonlyMap<string, Commit>): void {
    if (!commits.size) return;
    this.#carriesCommit = true;
    this.#post(commits);
  }

  /** Writes values that code has set, unless the source holds them already. */
  update(values: Values): void {
    const now = this.#get();
    for (const name of values.keys()) this.#behind.delete(name);
    const isNeeded = ([name]: [string, unknown]): boolean =>
      this.outbox.busy || !now.has(name) || !this.#owner.holds(name, now.get(name));
    this.forward(new Map([...values].filter(isNeeded)));
  }

  /** Returns a function that gives the source back what it holds now. */
  reverter(name: string): (reversal: Reversal) => void {
    const kept = this.outbox.busy ? undefined : this.#guard(() => this.#link.keep?.());
    const exact = kept ? new Exactly(kept) : this.held.get(name);
    const isKnown = !this.outbox.busy;
    return ({ held, untouched, shown }) => {
      if (this.#doing === 'fail' || !(shown || this.retired)) return;
      // Nobody may have been listening, and what the source has been given meanwhile is newer.
      if (this.news().has(name)) this.read();
      else this.forward(new Map([[name, untouched && isKnown ? exact : held]]));
    };
  }

  /** Writes values that are no commits. */
  forward(values: Values): void {
    const writes = Array.from(values, ([name, value]) => [name, { value, previous: this.held.get(name) }] as const);
    if (writes.length) this.#post(new Map(writes));
  }

  start(): void {
    if (this.retired) return;
    this.#guard(() => {
      // A call during `subscribe` is passed over, since it could lead to a `stop` that has nothing to call yet.
      this.#unsubscribe ??= this.#link.subscribe(() => this.#unsubscribe && this.#doing !== 'set' && this.pull());
    });
    this.pull();
  }

  stop(): void {
    const unsubscribe = this.#unsubscribe;
    this.#unsubscribe = undefined;
    if (unsubscribe) this.#guard(unsubscribe);
  }

  retire(): void {
    this.retired = true;
    this.stop();
  }

  sending(): void {
    this.outbox.revise(this.#get());
  }

  letterFailed(failure: Failure): void {
    this.#owner.sourceFailed(failure.error);
    if (this.#carriesCommit) this.#do('fail', () => this.#owner.letterFailed(failure));
  }

  settled(): void {
    this.#carriesCommit = false;
    this.read(this.#owner.committedByName());
    this.#owner.settled();
  }

  readonly #set = (values: Values): unknown => {
    const whole = this.#owner.shape.join(values);
    return this.#do('set', () => (whole instanceof Exactly ? whole.restore() : this.#link.set(whole)));
  };

  #do<R>(what: 'set' | 'fail', work: () => R): R {
    const outer = this.#doing;
    this.#doing = what;
    try {
      return work();
    } finally {
      this.#doing = outer;
    }
  }

  /** The source's other values go along, as they will be once it has all that is on its way. */
  #post(commits: ReadonlyMap<string, Commit>): void {
    for (const name of commits.keys()) this.#behind.delete(name);
    const onTheirWay = Array.from(this.outbox.accounts, ([name, { latest }]) => [name, latest] as const);
    this.outbox.post(commits, this.#set, new Map([...this.#get(), ...onTheirWay]));
  }

  #get(): Values {
    return this.#guard(() => this.#owner.shape.split(this.#link.get())) ?? this.held;
  }

  #differences(values: Values): Values {
    const owner = this.#owner;
    return new Map([...values].filter(([name, value]) => owner.rests(name) && !owner.holds(name, value)));
  }

  #showSource(): void {
    if (this.retired || !(this.#unsettled || this.#link.caughtUp)) return;
    const owner = this.#owner;
    const behind = [...this.#behind].filter(([name]) => owner.rests(name) && this.#behind.delete(name));
    this.forward(new Map(behind.filter(([name, value]) => !same(value, this.held.get(name)))));
    this.#unsettled = [...this.held.keys()].some((name) => !owner.rests(name));
    this.#hand(this.#differences(this.held));
  }

  #hand(values: Values): void {
    if (!values.size || this.retired) return;
    const outer = this.#arriving;
    this.#arriving = values;
    this.#guard(() => this.#owner.receive(values));
    this.#arriving = outer;
  }

  #guard<R>(work: () => R): R | undefined {
    try {
      return work();
    } catch (error) {
      this.#owner.sourceFailed(error);
      return undefined;
    }
  }
}

/** A tie that is only ever read. */
export function watcherTie(
  link: Link<unknown>,
  holds: (value: unknown) => boolean,
  receive: (value: unknown) => void,
  sourceFailed: (error: unknown) => void,
): Tie {
  return new Tie(link, {
    shape: lone,
    receive: (values) => receive(lone.join(values)),
    holds: (_name, value) => holds(value),
    rests: () => true,
    committedByName: () => new Map(),
    sourceFailed,
    letterFailed() {},
    settled() {},
  });
}
