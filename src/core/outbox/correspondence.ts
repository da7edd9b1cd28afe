import type { Edit, EditDetail } from '../edit/edit.js';
import type { Membership } from '../edit/member.js';
import type { Round } from '../edit/round.js';
import { same } from '../same.js';
import type { Matcher } from './account.js';
import type { Sender } from './sender.js';
import { ALONE } from './tie.js';
import { Told } from './told.js';

export interface Correspondent<T> {
  readonly edit: Edit<T>;
  readonly round: Round;
  readonly sender: Sender;
  readonly madeSender: Sender | undefined;
  readonly membership: Membership | undefined;
  fit(value: T | undefined): T;
  admit(input: unknown): unknown;
}

/** One control's dealings with all who hear of its commits and write back: its listeners, its own sender and its group's. */
export class Correspondence<T> {
  readonly #control: Correspondent<T>;
  #told: Told<T> | undefined;

  constructor(control: Correspondent<T>) {
    this.#control = control;
  }

  /**
   * Notes a commit for the listeners. Gives what the application held before it, as that was given and as it was
   * shown, or undefined if it is no change.
   */
  commit(change: EditDetail<T>, given: T | undefined): readonly [given: T | undefined, shown: T] | undefined {
    const told = this.#toldNow;
    // A late echo of `input` may have moved the committed value to where the user ended. That is still a change.
    const held = told.held && same(change.value, change.previous) ? told.held.value : given;
    const previous = held === given ? change.previous : this.#control.fit(held);
    told.held = undefined;
    if (same(change.value, previous)) return undefined;
    told.commit({ ...change, previous });
    this.#control.round.after(() => told.answered());
    return [held, previous];
  }

  /** The change that the listeners are to hear of now, unless handlers of an earlier one have overruled it. */
  announce(): EditDetail<T> | undefined {
    const told = this.#toldNow;
    const change = told.unheard && { ...told.unheard, value: this.#control.edit.committed };
    told.unheard = undefined;
    return change && !same(change.value, change.previous) ? change : undefined;
  }

  /** Forgets what can no longer come back. */
  review(): void {
    const { edit } = this.#control;
    if (this.#told && !edit.open) this.#told.held = undefined;
    if (!edit.active && !this.#told?.answering) this.#told = undefined;
  }

  /** Lets `take` write a value from outside, unless that is an echo. */
  receive(input: unknown, value: T, mayBeEcho: boolean, take: () => void): void {
    const control = this.#control;
    const { edit } = control;
    const routes = this.#routes;
    const matches: Matcher = (other) => same(control.admit(other), value);
    // Every route is asked, since each takes note of the write.
    const echoes = routes.filter(([sender, name]) => sender.isEcho(name, input, matches)).length > 0;
    if (mayBeEcho && (echoes || this.#told?.isEcho(matches))) {
      for (const [sender, name] of routes) sender.ties.get('source')?.overrule(name, edit.given ?? edit.committed);
      return;
    }
    // An edit that has come back to where it began has nothing to set against the write.
    if (edit.open && !edit.gesture && !edit.pending && !this.#told?.held) edit.abandon();
    if (edit.open) {
      const told = this.#toldNow;
      const held = told.held ?? { value: edit.given };
      // State that follows `input` repeats what is shown.
      if (same(value, edit.value) && !same(value, control.fit(held.value))) return;
      told.held = held;
    }
    if (!same(value, edit.committed) && !this.#told?.answering) this.#told?.hear();
    for (const [sender, name] of routes) sender.hear(name, value, matches);
    control.round.run(() => {
      take();
      for (const [sender, name] of routes) sender.forward(name);
    });
  }

  get #toldNow(): Told<T> {
    this.#told ??= new Told();
    return this.#told;
  }

  /** The ways that its commits take, each with the name that it goes by there. */
  get #routes(): (readonly [Sender, string])[] {
    const { madeSender, membership } = this.#control;
    const routes: (readonly [Sender, string])[] = madeSender ? [[madeSender, ALONE]] : [];
    return membership ? [...routes, [membership.group.sender, membership.name]] : routes;
  }
}
